#include "core/stamps/stamp_library.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <utility>

#include "core/base/embedded.h"
#include "core/base/hash.h"
#include "core/base/text.h"
#include "core/formats/source.h"
#include "core/gen/generators.h"
#include "core/io/files.h"
#include "core/stamps/blueprint.h"
#include "core/text/utf8.h"
#include "core/world/queries.h"

namespace loam {

namespace fs = std::filesystem;

namespace {

/// The name becomes that of a file.
void check_stamp_name(std::string_view name) {
    constexpr std::size_t longest = 60;
    const std::u32string letters = decode_utf8(name);
    const auto is_forbidden = [](char32_t letter) { return letter < ' ' || letter == '/' || letter == 0x7f; };
    if (letters.empty() || letters.size() > longest) {
        throw UsageError(fmt::format("a stamp's name must have 1 to {} characters", longest));
    }
    if (std::ranges::any_of(letters, is_forbidden) || name.starts_with('.') || trim(name) != name) {
        throw UsageError(
            "a stamp's name cannot begin with a dot, begin or end with a space, or hold a slash or "
            "a control character");
    }
}

bool is_stamp_file(const fs::path& path) {
    const std::string extension = ascii_lower(path.extension().string());
    const auto reads_it = [&](const Format& format) {
        return format.detect != nullptr && !format.is_game_world &&
               std::ranges::count(format.extensions, extension) > 0;
    };
    std::error_code ignored;
    return !extension.empty() && !path.filename().string().starts_with('.') &&
           std::ranges::any_of(formats(), reads_it) && fs::is_regular_file(path, ignored);
}

std::uint64_t stamp_file_version(const fs::path& path) {
    std::error_code ignored;
    return hash_values(hash_text(path.string()), fs::file_size(path, ignored),
                       fs::last_write_time(path, ignored).time_since_epoch().count());
}

/// SQLite finds a world's log by its name, so one that is left over must go wherever the world goes.
constexpr std::array stamp_file_suffixes{"", "-wal", "-shm"};

}  // namespace

bool same_stamp_name(std::string_view a, std::string_view b) {
    return ascii_lower(a) == ascii_lower(b);
}

OpenedStamp open_stamp(const LibraryStamp& stamp, const CatalogPtr& catalog, Progress& progress) {
    if (stamp.is_built_in()) {
        const auto document = std::make_shared<Document>(make_spec("empty"), catalog);
        Transaction transaction(*document, stamp.name);
        VoxelWriter voxels(transaction);
        build_blueprint(stamp.drawing, voxels);
        transaction.commit();
        return {document, edited_voxels(document->world()), edit_bounds(document->world())};
    }
    Source source = open_source(stamp.file, progress, catalog);
    const World& world = source.document->world();
    const Box bounds = bounds_to_import(source, stamp.file);
    const bool has_ground = !world.ground()->generator->is_empty();
    const Region region = has_ground || edit_bounds(world).empty() ? bounds : edited_voxels(world);
    // A saved selection has its air as edits, and may have any shape.
    const Region with_air = source.is_world() ? region : bounds;
    Notices notices = import_notices(source);
    return {std::move(source.document), region, with_air, std::move(notices)};
}

std::vector<LibraryStamp> StampLibrary::list() const {
    std::vector<LibraryStamp> stamps;
    const auto is_listed = [&](const std::string& name) {
        return std::ranges::any_of(
            stamps, [&](const LibraryStamp& other) { return same_stamp_name(other.name, name); });
    };
    for (const fs::path& path : list_folder(folder_)) {
        if (is_stamp_file(path)) {
            stamps.push_back({.name = is_listed(path.stem()) ? path.filename() : path.stem(),
                              .file = path,
                              .version = stamp_file_version(path)});
        }
    }
    std::ranges::stable_sort(stamps, {}, [](const LibraryStamp& stamp) { return ascii_lower(stamp.name); });
    for (const EmbeddedFile& file : embedded_resources()) {
        if (!file.path.starts_with("stamps/")) {
            continue;
        }
        // lamp_post.txt is "Lamp post".
        std::string name = fs::path(file.path).stem();
        std::ranges::replace(name, '_', ' ');
        name.front() = static_cast<char>(name.front() - 'a' + 'A');
        if (!is_listed(name)) {
            stamps.push_back({.name = name, .drawing = file.bytes, .version = hash_text(file.bytes)});
        }
    }
    return stamps;
}

LibraryStamp StampLibrary::find(std::string_view name) const {
    for (const LibraryStamp& stamp : list()) {
        if (same_stamp_name(stamp.name, name)) {
            return stamp;
        }
    }
    throw Error(fmt::format("there is no stamp \"{}\"; `loam stamps` lists them", printable(name)));
}

std::optional<LibraryStamp> StampLibrary::file_named(std::string_view name) const {
    for (const LibraryStamp& stamp : list()) {
        if (!stamp.is_built_in() && same_stamp_name(stamp.name, name)) {
            return stamp;
        }
    }
    return std::nullopt;
}

LibraryStamp StampLibrary::changeable(std::string_view name) const {
    LibraryStamp stamp = find(name);
    if (stamp.is_built_in()) {
        throw Error(fmt::format("\"{}\" comes with Loam, and cannot be renamed or deleted", stamp.name));
    }
    return stamp;
}

void StampLibrary::require_free(std::string_view name) const {
    if (const std::optional<LibraryStamp> other = file_named(name)) {
        throw Error(fmt::format("there is already a stamp \"{}\"", other->name));
    }
}

void StampLibrary::save(std::string_view name, const Document& source, const Region& region, bool replace,
                        Progress& progress) const {
    check_stamp_name(name);
    if (!replace) {
        require_free(name);
    }
    const World& world = source.world();
    const WorldReader reader(world);
    if (tight_bounds(Piece::of(reader, region, false).region, progress).empty()) {
        throw Error("there is nothing but air to make a stamp of");
    }
    Document copy(make_spec("empty"), world.blocks().catalog());
    Transaction transaction(copy, "Copy");
    paste(transaction, Piece::of(reader, region).carrying(world, region), {}, {}, progress);
    transaction.commit();
    copy.forget_history();
    inherit_notes(copy, source);

    const std::optional<LibraryStamp> old = file_named(name);
    const bool in_place = old && old->file.extension() == ".loam";
    const fs::path target = in_place ? old->file : folder_ / (std::string(name) + ".loam");
    // Where files share a stem, this one is another stamp, which is listed with its extension.
    if (!in_place && fs::exists(target)) {
        throw Error(target, "it is there already");
    }
    fs::create_directories(folder_);
    copy.save_as(target, progress);
    if (old && !in_place) {
        fs::remove(old->file);
    }
}

Notices StampLibrary::add_file(std::string_view name, const fs::path& file, const std::optional<Box>& part,
                               const SettingValues& options, const CatalogSource& catalog, bool replace,
                               Progress& progress) const {
    // The air in a larger box would cost more than a sparse model's voxels.
    constexpr std::uint64_t most_voxels_with_air = 1 << 30;
    check_stamp_name(name);
    const Source source = (part ? open_in_place : open_source)(file, progress, catalog, options);
    const World& world = source.document->world();
    const Box box = part ? *part : bounds_to_import(source, file);
    const bool is_sparse = world.ground()->generator->is_empty() && box.volume() > most_voxels_with_air;
    save(name, *source.document, is_sparse ? edited_sections(world, box) : box, replace, progress);
    return import_notices(source);
}

void StampLibrary::rename(std::string_view name, std::string_view new_name) const {
    check_stamp_name(new_name);
    const LibraryStamp stamp = changeable(name);
    if (!same_stamp_name(name, new_name)) {
        require_free(new_name);
    }
    const fs::path target = folder_ / (std::string(new_name) + stamp.file.extension().string());
    if (target != stamp.file && fs::exists(target)) {
        throw Error(target, "it is there already");
    }
    for (const char* suffix : stamp_file_suffixes) {
        if (fs::exists(stamp.file.string() + suffix)) {
            fs::rename(stamp.file.string() + suffix, target.string() + suffix);
        }
    }
}

void StampLibrary::remove(std::string_view name) const {
    const LibraryStamp stamp = changeable(name);
    for (const char* suffix : stamp_file_suffixes) {
        fs::remove(stamp.file.string() + suffix);
    }
}

}  // namespace loam
