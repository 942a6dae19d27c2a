#include "core/game/zip_archive.h"

#include <fcntl.h>
#include <fmt/format.h>
#include <sys/stat.h>

#include <algorithm>
#include <array>
#include <fstream>

#include "core/base/hash.h"
#include "core/base/text.h"
#include "core/io/files.h"

namespace loam {
namespace {

/// Region files are mostly padding, yet a world of empty chunks shrinks only some hundred times. Deflate's
/// own limit is about 1,030.
constexpr std::uint64_t max_zip_ratio = 500;
constexpr std::uint64_t always_plausible_bytes = 256 << 20;

/// The shallowest folder with a file that marks a world, or else with regions.
std::string world_root_in(const ZipArchive::Members& members) {
    std::tuple<int, std::ptrdiff_t, std::string> best{2, 0, ""};
    for (const auto& [name, member] : members) {
        std::string folder = name.substr(0, name.rfind('/') + 1);
        const std::string_view file = std::string_view(name).substr(folder.size());
        const bool marks = file == "level.dat" || file == "level.dat_old" || file == "world.mt";
        if (!marks && !file.ends_with(".mca")) {
            continue;
        }
        for (const std::string_view inner : {"/region/", "/entities/", "/poi/", "/DIM-1/", "/DIM1/"}) {
            if (!marks && ('/' + folder).ends_with(inner)) {
                folder.resize(folder.size() + 1 - inner.size());
            }
        }
        best = std::min(best, {marks ? 0 : 1, std::ranges::count(folder, '/'), folder});
    }
    return std::get<std::string>(best);
}

}  // namespace

ZipArchive::ZipArchive(std::filesystem::path path) : zip_(std::move(path)) {
    const Members all = read_directory();
    const std::string root = world_root_in(all);
    const std::uint64_t limit =
        always_plausible_bytes + max_zip_ratio * std::filesystem::file_size(zip_.path());
    std::uint64_t total = 0;
    for (const auto& [name, member] : all) {
        if (name.starts_with(root) && name != root) {
            total += std::min(member.status.size, limit + 1);
            if (total > limit) {
                throw Error(zip_.path(), "the zip claims to unpack to far more than any world of its size");
            }
            members_.emplace(name.substr(root.size()), member);
        }
    }
}

ZipArchive::Members ZipArchive::read_directory() const {
    Members all;
    for (const ZipReader::Entry& entry : zip_.entries()) {
        const std::optional<std::string> name = safe_member_name(entry.name);
        if (!name) {
            throw Error(path(), fmt::format("its member \"{}\" lies outside the zip", printable(entry.name)));
        }
        all[*name] = {&entry, {entry.size, entry.modified, hash_values(entry.size, entry.crc)}};
    }
    return all;
}

void ZipArchive::extract(const std::string& name, const std::function<void(std::string_view)>& sink) const {
    const auto member = members_.find(name);
    if (member == members_.end()) {
        throw Error(path(), fmt::format("its member {} cannot be read: it is missing", printable(name)));
    }
    zip_.extract(*member->second.entry, sink);
}

void ZipArchive::extract_to(const std::string& name, const std::filesystem::path& target,
                            Progress& progress) const {
    std::error_code ignored;
    std::filesystem::create_directories(target.parent_path(), ignored);
    std::ofstream stream(target, std::ios::binary);
    const auto check = [&] {
        if (!stream) {
            throw Error(zip_.path(), fmt::format("its member {} cannot be unpacked: {}", printable(name),
                                                 system_error_text()));
        }
    };
    check();
    extract(name, [&](std::string_view piece) {
        stream.write(piece.data(), static_cast<std::streamsize>(piece.size()));
        check();
        progress.advance(piece.size());
    });
    stream.close();
    check();
    const timespec modified{.tv_sec = members_.at(name).status.modified};
    ::utimensat(AT_FDCWD, target.c_str(), std::array{modified, modified}.data(), 0);
}

}  // namespace loam
