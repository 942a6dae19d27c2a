#include "core/stamps/stamp_thumbnail.h"

#include <fmt/format.h>

#include <algorithm>

#include "core/base/hash.h"
#include "core/base/version.h"
#include "core/io/files.h"
#include "core/objects/model.h"
#include "core/streaming/model_build.h"

namespace loam {
namespace {

// A cached thumbnail is a line with the size, and then a PNG.

std::optional<StampThumbnail> read_cached_thumbnail(const std::filesystem::path& path) {
    try {
        const std::string bytes = read_file(path, 1 << 20);
        const std::size_t end = bytes.find('\n');
        return StampThumbnail{parse_voxel_pos(bytes.substr(0, end)),
                              decode_png(bytes.substr(end + 1), path, StampThumbnail::side)};
    } catch (const Error&) {
        return std::nullopt;
    }
}

void cache_thumbnail(const StampThumbnail& thumbnail, const std::filesystem::path& path) {
    constexpr std::size_t most_kept = 4000;
    std::error_code ignored;
    if (list_folder(path.parent_path()).size() > most_kept) {
        std::filesystem::remove_all(path.parent_path(), ignored);
    }
    std::filesystem::create_directories(path.parent_path(), ignored);
    try {
        OutputFile file(path);
        file.write(to_string(thumbnail.size) + '\n' + encode_png(thumbnail.picture));
        file.commit();
    } catch (const Error&) {
        // It is drawn again next time.
        return;
    }
}

/// The smallest square around what is drawn, since a model's picture leaves room for any shape.
Image without_margin(const Image& image) {
    Box drawn;
    for (int index = 0; index < std::ssize(image.pixels); ++index) {
        if (const VoxelPos at{index % image.width, index / image.width, 0}; image.pixels[index].alpha > 0) {
            drawn = drawn.merged({at, at});
        }
    }
    const int side = std::max({drawn.size().x, drawn.size().y, 1});
    const auto start = [&](int axis) {
        return std::clamp(drawn.min[axis] - (side - drawn.size()[axis]) / 2, 0, image.width - side);
    };
    return cropped(image, start(0), start(1), side, side);
}

}  // namespace

StampThumbnail stamp_thumbnail(const LibraryStamp& stamp, const CatalogPtr& catalog, const WorldPacks& looks,
                               Progress& progress, const std::filesystem::path& cache) {
    std::uint64_t key =
        hash_values(stamp.version, hash_text(version()), hash_text(looks.game_world.string()));
    for (const std::filesystem::path& pack : looks.packs) {
        key = hash_values(key, hash_text(pack.string()));
    }
    const std::filesystem::path cached = cache / fmt::format("{:016x}", key);
    if (std::optional<StampThumbnail> known = read_cached_thumbnail(cached)) {
        return std::move(*known);
    }
    const OpenedStamp opened = open_stamp(stamp, catalog, progress);
    StampThumbnail thumbnail{opened.region.bounds().size()};
    if (std::max({thumbnail.size.x, thumbnail.size.y, thumbnail.size.z}) > VoxelModel::max_side) {
        return thumbnail;
    }
    const World& world = opened.document->world();
    const ModelPtr model =
        VoxelModel::of(stamp.name, Piece::of(WorldReader(world), opened.region), progress).model;
    constexpr int oversampled = 2 * StampThumbnail::side;
    const Image drawn = without_margin(ModelColumns(*model, world.blocks()).thumbnail(oversampled));
    thumbnail.picture = halved(resampled(drawn, oversampled, oversampled), {});
    cache_thumbnail(thumbnail, cached);
    return thumbnail;
}

}  // namespace loam
