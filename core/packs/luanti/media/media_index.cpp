#include "core/packs/luanti/media/media_index.h"

#include <fmt/format.h>

#include "core/base/text.h"
#include "core/io/files.h"
#include "core/packs/luanti/mods/confined_folders.h"

namespace loam::luanti {
namespace {

class MediaIndexer {
public:
    explicit MediaIndexer(const LoadPlan& plan) {
        for (const Mod& mod : plan.mods) {
            folders_.allow(mod.folder);
        }
        for (const std::filesystem::path& folder : plan.texture_folders) {
            folders_.allow(folder);
        }
    }

    /// Only links need resolving, since `path` is a plain name in a resolved folder.
    void add(const std::filesystem::path& path) {
        std::error_code ignored;
        std::filesystem::file_status status = std::filesystem::symlink_status(path, ignored);
        std::optional<std::filesystem::path> resolved = path;
        if (std::filesystem::is_symlink(status)) {
            resolved = folders_.resolve(path);
            status = std::filesystem::status(path, ignored);
        }
        if (!resolved && std::filesystem::exists(status)) {
            escapes_.push_back(path);
        } else if (resolved && std::filesystem::is_regular_file(status)) {
            index_[path.filename()] = *resolved;
        } else if (resolved && std::filesystem::is_directory(status) && visited_.insert(*resolved).second) {
            add_children(*resolved);
        }
    }

    MediaIndex take(Notices& notices) {
        if (!escapes_.empty()) {
            notices.push_back(
                fmt::format("The link \"{}\"{} leads out of the packs, and was not followed.",
                            printable(escapes_[0].filename().string()),
                            escapes_.size() > 1 ? fmt::format(", like {} more,", escapes_.size() - 1) : ""));
        }
        return std::move(index_);
    }

private:
    /// Luanti skips subfolders that start with a dot or an underscore, and prefers a folder's own files to
    /// theirs.
    void add_children(const std::filesystem::path& folder) {
        std::vector<std::filesystem::path> files;
        for (std::filesystem::path& child : list_folder(folder)) {
            if (std::error_code ignored; !std::filesystem::is_directory(child, ignored)) {
                files.push_back(std::move(child));
            } else if (child.filename().string().find_first_of("._") != 0) {
                add(child);
            }
        }
        for (const std::filesystem::path& file : files) {
            add(file);
        }
    }

    ConfinedFolders folders_;
    std::set<std::filesystem::path> visited_;
    std::vector<std::filesystem::path> escapes_;
    MediaIndex index_;
};

}  // namespace

MediaIndex index_media(const LoadPlan& plan, Notices& notices) {
    MediaIndexer indexer(plan);
    for (const Mod& mod : plan.mods) {
        for (const char* name : {"media", "models", "textures"}) {
            indexer.add(mod.folder / name);
        }
    }
    for (const std::filesystem::path& folder : plan.texture_folders) {
        indexer.add(folder);
    }
    return indexer.take(notices);
}

}  // namespace loam::luanti
