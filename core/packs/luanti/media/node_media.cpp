#include "core/packs/luanti/media/node_media.h"

#include <fmt/format.h>

#include <set>

#include "core/base/text.h"
#include "core/blocks/block_name.h"
#include "core/io/files.h"

namespace loam::luanti {
namespace {

constexpr std::size_t max_media_file_bytes = 16 << 20;
constexpr std::size_t max_media_bytes = 1 << 30;

/// Adds every word of a texture's name that could name a file.
void add_file_words(std::string_view expression, std::set<std::string_view>& words) {
    for (std::size_t start = 0; start < expression.size();) {
        const std::size_t end = std::min(expression.find_first_of("^[():=\\{&", start), expression.size());
        words.insert(expression.substr(start, end - start));
        start = end + 1;
    }
}

class MediaReader {
public:
    MediaReader(const MediaIndex& index, Notices& notices) : index_(index), notices_(notices) {}

    void read_texture(std::string_view word) {
        // A texture pack may replace a JPEG with a PNG.
        const bool has_extension = matches_any("*.png *.jpg *.jpeg *.tga *.bmp", word);
        const std::string file = std::string(has_extension ? word.substr(0, word.rfind('.')) : word) + ".png";
        if (const auto found = index_.find(file); found != index_.end()) {
            read(found->second, [&](std::string bytes) { media_.pngs.emplace(word, std::move(bytes)); });
        } else if (has_extension && word != "blank.png") {
            missing_.push_back(word);
        }
    }

    void read_mesh(std::string_view name) {
        const auto found = index_.find(name);
        if (found == index_.end() || !matches_any("*.obj *.b3d", name)) {
            missing_.push_back(name);
            return;
        }
        read(found->second, [&](const std::string& bytes) {
            try {
                const auto added = media_.meshes.emplace(
                    name, name.ends_with(".obj") ? read_obj_mesh(bytes) : read_b3d_mesh(bytes));
                total_bytes_ += added.first->second.faces.size() * sizeof(MeshFace);
            } catch (const Error& error) {
                throw Error(found->second, error.what());
            }
        });
    }

    NodeMedia take() {
        if (!missing_.empty()) {
            constexpr std::size_t max_listed = 3;
            const std::size_t listed = std::min(missing_.size(), max_listed);
            notices_.push_back(fmt::format(
                "Some Luanti nodes get stand-ins, because their files are missing or are not PNG, OBJ or "
                "B3D: {}{}.",
                join_names(std::span(missing_).first(listed), printable),
                listed < missing_.size() ? fmt::format(" and {} more", missing_.size() - listed) : ""));
        }
        return std::move(media_);
    }

private:
    void read(const std::filesystem::path& path, const std::function<void(std::string)>& use) {
        if (total_bytes_ > max_media_bytes) {
            return;
        }
        try {
            std::string bytes = read_file(path, max_media_file_bytes);
            total_bytes_ += bytes.size();
            use(std::move(bytes));
        } catch (const Error& error) {
            notices_.push_back(fmt::format("{}. Its nodes get stand-ins.", error.what()));
        }
        if (total_bytes_ > max_media_bytes) {
            notices_.emplace_back(
                "The Luanti packs have over 1 GiB of textures and models. The rest were skipped.");
        }
    }

    const MediaIndex& index_;
    Notices& notices_;
    NodeMedia media_;
    std::vector<std::string_view> missing_;
    std::size_t total_bytes_ = 0;
};

}  // namespace

NodeMedia read_node_media(const NodeRegistry& registry, const MediaIndex& index, Notices& notices) {
    std::set<std::string_view> words;
    std::set<std::string_view> meshes;
    for (const auto& [name, node] : registry.nodes) {
        if (node.drawtype == DrawType::airlike) {
            continue;
        }
        for (const auto* tiles : {&node.tiles, &node.overlay_tiles, &node.special_tiles}) {
            for (const TileDefinition& tile : *tiles) {
                add_file_words(tile.name, words);
            }
        }
        add_file_words(node.palette, words);
        if (node.drawtype == DrawType::mesh && !node.mesh.empty()) {
            meshes.insert(node.mesh);
        }
    }
    MediaReader reader(index, notices);
    for (const std::string_view word : words) {
        reader.read_texture(word);
    }
    for (const std::string_view mesh : meshes) {
        reader.read_mesh(mesh);
    }
    return reader.take();
}

}  // namespace loam::luanti
