#include "core/packs/files/pack_stack.h"

#include <fmt/format.h>

#include <utility>

#include "core/base/text.h"
#include "core/io/files.h"

namespace loam {
namespace fs = std::filesystem;
namespace {

constexpr std::size_t max_listed_problems = 12;
constexpr std::size_t max_meta_bytes = 1 << 20;
/// JSON shrinks some twenty times at best, and PNG not at all.
constexpr std::uint64_t max_pack_ratio = 100;
constexpr std::uint64_t always_plausible_pack_bytes = 64 << 20;
constexpr std::uint64_t max_pack_bytes = 4ULL << 30;

/// A zip is often made of the pack's folder, and not of its content.
std::string assets_root_in(const ZipReader& zip) {
    std::string root;
    for (const ZipReader::Entry& entry : zip.entries()) {
        const std::string name = '/' + safe_member_name(entry.name).value_or("");
        if (const std::size_t at = name.find("/assets/");
            at != std::string::npos && (root.empty() || at + 7 < root.size())) {
            root = name.substr(1, at + 7);
        }
        if (root == "assets/") {
            break;
        }
    }
    return root;
}

bool is_asset_file(std::string_view name) {
    return name.ends_with(".json") || name.ends_with(".png") || name.ends_with(".mcmeta");
}

constexpr const char* no_assets = "it has no folder \"assets\", so it is no resource pack or jar";

}  // namespace

PackStack::PackStack(std::span<const fs::path> packs, Notices& notices) : notices_(notices) {
    for (const fs::path& path : packs) {
        try {
            std::error_code error;
            const fs::file_status status = fs::status(path, error);
            if (error || (!fs::is_directory(status) && !fs::is_regular_file(status))) {
                throw Error(path, error ? error.message() : "it is neither a file nor a folder");
            }
            Pack& pack = packs_.emplace_back(Pack{.path = path, .budget = max_pack_bytes});
            fs::is_directory(status) ? add_folder(pack) : add_zip(pack);
        } catch (const std::runtime_error& error) {
            notices_.push_back(describe(error) + ". The pack was left out.");
        }
    }
}

PackStack::~PackStack() {
    if (problem_count_ > max_listed_problems) {
        notices_.push_back("Other files of the packs that were left out: " +
                           std::to_string(problem_count_ - max_listed_problems) + ".");
    }
}

void PackStack::add_zip(Pack& pack) {
    pack.zip = std::make_unique<ZipReader>(pack.path);
    pack.budget =
        std::min(always_plausible_pack_bytes + max_pack_ratio * fs::file_size(pack.path), max_pack_bytes);
    const std::string root = assets_root_in(*pack.zip);
    if (root.empty()) {
        throw Error(pack.path, no_assets);
    }
    bool has_stray = false;
    for (const ZipReader::Entry& entry : pack.zip->entries()) {
        const std::optional<std::string> name = safe_member_name(entry.name);
        if (!name && !std::exchange(has_stray, true)) {
            notice(fmt::format("{}: its member \"{}\" lies outside the pack. All such were left out.",
                               pack.path.string(), printable(entry.name)));
        } else if (name && name->starts_with(root) && is_asset_file(*name)) {
            files_[name->substr(root.size())].push_back({&pack, &entry});
        }
    }
}

void PackStack::add_folder(Pack& pack) {
    std::error_code error;
    const std::string root = fs::canonical(pack.path).string() + '/';
    const auto stays_inside = [&](const fs::path& path) {
        return fs::canonical(path, error).string().starts_with(root);
    };
    const fs::path assets = pack.path / "assets";
    if (!fs::is_directory(assets, error) || !stays_inside(assets)) {
        throw Error(pack.path, no_assets);
    }
    bool has_stray = false;
    for (const fs::directory_entry& entry :
         fs::recursive_directory_iterator(assets, fs::directory_options::skip_permission_denied)) {
        const std::string name = entry.path().string().substr(assets.string().size() + 1);
        if (entry.is_symlink(error) && !stays_inside(entry.path())) {
            if (!std::exchange(has_stray, true)) {
                notice(fmt::format("{}: the link assets/{} leads out of the pack. All such were left out.",
                                   pack.path.string(), printable(name)));
            }
        } else if (is_asset_file(name) && entry.is_regular_file(error)) {
            files_[name].push_back({&pack});
        }
    }
}

std::vector<std::string> PackStack::names() const {
    std::vector<std::string> all;
    all.reserve(files_.size());
    for (const auto& entry : files_) {
        all.push_back(entry.first);
    }
    return all;
}

std::optional<std::string> PackStack::content(const std::string& name, File file, std::size_t max_bytes) {
    Pack& pack = *file.pack;
    std::error_code error;
    const fs::path on_disk = file.entry != nullptr ? fs::path() : pack.path / "assets" / name;
    const std::uint64_t size = file.entry != nullptr ? file.entry->size : fs::file_size(on_disk, error);
    if (size > max_bytes && !error) {
        throw Error(fmt::format("it unpacks to {} MiB, and the limit is {}", size >> 20, max_bytes >> 20));
    }
    std::unique_lock lock(mutex_);
    if (!error && size > pack.budget) {
        if (!std::exchange(pack.is_exhausted, true)) {
            notices_.push_back(
                pack.path.string() +
                ": it unpacks to far more than any pack of its size, so only a part of it was read.");
        }
        return std::nullopt;
    }
    pack.budget -= error ? 0 : size;
    lock.unlock();
    if (file.entry == nullptr) {
        return read_file(on_disk, max_bytes);
    }
    std::string bytes;
    pack.zip->extract(*file.entry, [&](std::string_view piece) { bytes += piece; });
    return bytes;
}

bool PackStack::read(const std::string& name, std::size_t max_bytes, const Reader& use) {
    const auto found = files_.find(name);
    const auto metas = files_.find(name + ".mcmeta");
    for (std::size_t index = found == files_.end() ? 0 : found->second.size(); index-- > 0;) {
        const File file = found->second[index];
        try {
            std::string meta;
            for (const File other : metas == files_.end() ? std::span<const File>() : metas->second) {
                meta = other.pack == file.pack ? content(metas->first, other, max_meta_bytes).value_or("")
                                               : meta;
            }
            if (std::optional<std::string> bytes = content(name, file, max_bytes)) {
                use(std::move(*bytes), meta);
                return true;
            }
        } catch (const Error& error) {
            const bool names_file = std::string_view(error.what()).starts_with(file.pack->path.native());
            notice(names_file ? fmt::format("{}. It was left out.", error.what())
                              : fmt::format("{}: assets/{}: {}. It was left out.", file.pack->path.string(),
                                            printable(name), error.what()));
        }
    }
    return false;
}

void PackStack::report(const std::string& name, const std::string& cause) {
    notice(fmt::format("{}: assets/{}: {}. It was left out.", files_.at(name).back().pack->path.string(),
                       printable(name), cause));
}

void PackStack::notice(std::string text) {
    const std::scoped_lock lock(mutex_);
    if (++problem_count_ <= max_listed_problems) {
        notices_.push_back(std::move(text));
    }
}

}  // namespace loam
