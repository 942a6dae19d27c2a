#pragma once

#include <filesystem>
#include <functional>
#include <map>
#include <string>

#include "core/game/game_files.h"
#include "core/io/zip_reader.h"

namespace loam {

/// The members of a zip that belong to the world in it. Thread-safe.
class ZipArchive {
public:
    struct Member {
        const ZipReader::Entry* entry = nullptr;
        GameFiles::Status status;
    };
    /// By name, relative to the world's root. Those of folders end in a slash.
    using Members = std::map<std::string, Member, std::less<>>;

    /// Throws Error if it is damaged, if a name leads out of it, or if it unpacks to an implausible size.
    explicit ZipArchive(std::filesystem::path path);

    [[nodiscard]] const std::filesystem::path& path() const { return zip_.path(); }
    [[nodiscard]] const Members& members() const { return members_; }

    /// Passes on a member's content in pieces, never more than its stated size. Throws Error if it is
    /// damaged.
    void extract(const std::string& name, const std::function<void(std::string_view)>& sink) const;
    /// Writes a member to a new file, and makes the folders above that.
    void extract_to(const std::string& name, const std::filesystem::path& target, Progress& progress) const;

private:
    [[nodiscard]] Members read_directory() const;

    ZipReader zip_;
    Members members_;
};

}  // namespace loam
