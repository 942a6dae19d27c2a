#include <fmt/format.h>

#include <algorithm>
#include <map>

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/io/encoding.h"
#include "core/packs/luanti/meshes/node_mesh.h"

namespace loam::luanti {
namespace {

void split_obj_words(std::string_view line, std::vector<std::string_view>& words) {
    words.clear();
    for (std::size_t start = line.find_first_not_of(" \t");
         start != std::string_view::npos && line[start] != '#';) {
        const std::size_t end = std::min(line.find_first_of(" \t", start), line.size());
        words.push_back(line.substr(start, end - start));
        start = line.find_first_not_of(" \t", end);
    }
}

float obj_number(std::span<const std::string_view> words, std::size_t index) {
    if (index >= words.size()) {
        return 0;
    }
    const std::optional<double> number =
        parse_real(words[index].substr(words[index].starts_with('+') ? 1 : 0));
    if (!number) {
        throw Error(fmt::format("\"{}\" is not a number", printable(words[index])));
    }
    return static_cast<float>(std::clamp(*number, -1e9, 1e9));
}

/// Indices count from 1, or back from the end if they are negative.
template <class Value>
const Value* obj_element(const std::vector<Value>& values, std::string_view text) {
    const std::int64_t number = parse_integer(text).value_or(0);
    const std::int64_t index = number < 0 ? number + std::ssize(values) : number - 1;
    return index >= 0 && index < std::ssize(values) ? &values[index] : nullptr;
}

class ObjMeshReader {
public:
    void read(std::span<const std::string_view> words) {
        if (words[0] == "v") {
            // Luanti mirrors x on loading, and Loam mirrors Luanti's z.
            positions_.emplace_back(-obj_number(words, 1), obj_number(words, 2), -obj_number(words, 3));
        } else if (words[0] == "vt") {
            uvs_.emplace_back(obj_number(words, 1), 1 - obj_number(words, 2));
        } else if (words[0] == "g") {
            group_ = words.size() > 1 ? words[1] : "default";
            starts_part_ = true;
        } else if (words[0] == "usemtl") {
            material_ = words.size() > 1 ? words[1] : "";
            starts_part_ = !group_.empty();
        } else if (words[0] == "f") {
            read_face(words.subspan(1));
        }
    }

    NodeMesh take() { return std::move(mesh_); }

private:
    /// Luanti reads no material library. Each group takes the next tile, and so does each `usemtl` within a
    /// group.
    int next_tile() {
        if (!material_.empty()) {
            return tile_count_++;
        }
        const auto [entry, is_new] = tiles_of_groups_.try_emplace(group_, tile_count_);
        tile_count_ += is_new ? 1 : 0;
        return entry->second;
    }

    void read_face(std::span<const std::string_view> words) {
        if (starts_part_ || tile_count_ == 0) {
            tile_ = next_tile();
            starts_part_ = false;
        }
        std::vector<MeshCorner> corners;
        for (const std::string_view word : words) {
            const std::size_t slash = std::min(word.find('/'), word.size());
            const std::string_view rest = word.substr(std::min(slash + 1, word.size()));
            const glm::vec3* position = obj_element(positions_, word.substr(0, slash));
            const glm::vec2* uv = obj_element(uvs_, rest.substr(0, rest.find('/')));
            if (position == nullptr) {
                throw Error(fmt::format("there is no vertex \"{}\"", printable(word)));
            }
            corners.push_back({*position, uv != nullptr ? *uv : glm::vec2(0)});
        }
        mesh_.add_polygon(corners, tile_);
    }

    NodeMesh mesh_;
    std::vector<glm::vec3> positions_;
    std::vector<glm::vec2> uvs_;
    std::string_view group_;
    std::string_view material_;
    std::map<std::string_view, int> tiles_of_groups_;
    bool starts_part_ = false;
    int tile_ = 0;
    int tile_count_ = 0;
};

}  // namespace

NodeMesh read_obj_mesh(std::string_view bytes) {
    std::string text = to_utf8(bytes);
    if (text.find('\n') == std::string::npos) {
        std::ranges::replace(text, '\r', '\n');
    }
    ObjMeshReader reader;
    std::vector<std::string_view> words;
    int number = 0;
    for (const std::string_view line : split(text, '\n')) {
        ++number;
        split_obj_words(line, words);
        try {
            if (!words.empty()) {
                reader.read(words);
            }
        } catch (const Error& error) {
            throw Error(fmt::format("line {}: {}", number, error.what()));
        }
    }
    NodeMesh mesh = reader.take();
    if (mesh.faces.empty()) {
        throw Error("it has no faces");
    }
    return mesh;
}

}  // namespace loam::luanti
