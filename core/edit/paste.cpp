#include "core/edit/paste.h"

#include <functional>
#include <iterator>

#include "core/base/parallel.h"
#include "core/edit/biome_edits.h"
#include "core/edit/block_remapper.h"
#include "core/edit/connect.h"
#include "core/edit/entity_edits.h"
#include "core/edit/fill.h"
#include "core/edit/rewrite.h"
#include "core/edit/solids.h"
#include "core/entities/entity_transform.h"
#include "core/world/queries.h"

namespace loam {
namespace {

void paste_once(Transaction& transaction, const Piece& piece, const GridTransform& transform,
                const Style& style, Progress& progress) {
    BlockRemapper remap(*piece.blocks, transaction.world().blocks(), transform.turn);
    const Region target = style.allowed(piece.region.moved(transform), transaction.original());
    const auto write = [&](SectionPos pos, const Mask& part, Voxels& edits) {
        Voxels source;
        piece.read(transform.inverse()(Box::of(pos)).min, source);
        for_each_turned_index(transform.turn, [&](int to, int from) {
            if (part.test(to)) {
                edits[to] = remap(source[from]);
            }
        });
    };
    const auto read_extras = [&](SectionPos pos) {
        const VoxelPos origin = transform.inverse()(Box::of(pos)).min;
        Extras moved;
        for (auto& [index, data] : piece.read_extras(origin)) {
            moved[local_index(transform(origin + local_pos(index)))] = std::move(data);
        }
        return moved;
    };
    rewrite(transaction, target, progress, write, piece.read_extras ? ExtrasSource(read_extras) : nullptr);
}

void paste_blocks(Transaction& transaction, const Piece& piece, const GridTransform& transform,
                  const Style& style, Progress& progress) {
    if (piece.region.bounds().empty()) {
        return;
    }
    require_inside_world(transform(piece.region.bounds()));
    for (const GridTransform& image : style.symmetry.images()) {
        paste_once(transaction, piece, transform.then(image), style, progress);
    }
}

void paste_piece_biomes(Transaction& transaction, const Piece& piece, const GridTransform& transform,
                        const Style& style, Progress& progress) {
    if (!piece.biomes) {
        return;
    }
    for (const GridTransform& image : style.symmetry.images()) {
        const GridTransform whole = transform.then(image);
        paste_biomes(transaction, piece.biomes->reader, piece.biomes->region & whole.inverse()(style.limit),
                     whole, progress);
    }
}

std::vector<Entity> entities_of_piece(const Piece& piece, Progress& progress) {
    return piece.entities ? entities_within(piece.entities->reader, piece.entities->region, progress)
                          : std::vector<Entity>();
}

/// Leaves out those that would land outside `limit`. Throws Error for one that would leave the world.
std::vector<Entity> transformed_entities(std::span<const Entity> entities, const Piece& piece,
                                         const GridTransform& transform, const Box& limit) {
    const auto moves_along = [&](VoxelPos pos) {
        return piece.whole.bounds().contains(pos) && piece.whole.in(section_of(pos)).test(local_index(pos));
    };
    std::vector<Entity> landed;
    for (const Entity& entity : entities) {
        const VoxelPos target = transform(entity.voxel());
        require_inside_world({target, target});
        if (limit.contains(target)) {
            landed.push_back(transformed(entity, transform, moves_along));
        }
    }
    return landed;
}

/// `images` are those of a symmetry.
void paste_entities(Transaction& transaction, std::span<const Entity> entities, const Piece& piece,
                    const GridTransform& transform, std::span<const GridTransform> images, const Box& limit) {
    for (const GridTransform& image : entities.empty() ? images.first(0) : images) {
        add_copies(transaction, transformed_entities(entities, piece, transform.then(image), limit),
                   unused_seed(transaction));
    }
}

Piece with_channels(Piece piece, const World& world, const Region& chosen, Carried carried,
                    const std::function<WorldReader(VoxelChannel)>& reader_for) {
    const Region reach = carried.beyond_region && world.ground()->generator->is_empty() ? world_box : chosen;
    const auto part_of = [&](VoxelChannel channel, bool is_carried) -> std::optional<Piece::Part> {
        Region region = is_carried ? occupied_part(world, channel, reach) : Region();
        return region.bounds().empty() ? std::nullopt
                                       : std::optional(Piece::Part{reader_for(channel), std::move(region)});
    };
    piece.whole = chosen;
    piece.biomes = part_of(VoxelChannel::biomes, carried.biomes);
    piece.entities = part_of(VoxelChannel::entities, carried.entities);
    return piece;
}

}  // namespace

Piece Piece::of(const WorldReader& reader, const Region& region, bool with_air) {
    return {&reader.blocks(),
            with_air ? region : region & reader.where([](BlockId block) { return block != air; }),
            [reader](VoxelPos origin, Voxels& voxels) { reader.read(origin, voxels); },
            [reader](VoxelPos origin) { return reader.extras(origin); }};
}

Piece Piece::contents(const World& world, const Box& box) {
    return of(WorldReader(world), world.ground()->generator->is_empty() ? edited_sections(world, box) : box,
              false);
}

Piece Piece::carrying(const World& world, const Region& chosen, Carried carried) const {
    return with_channels(*this, world, chosen, carried,
                         [&](VoxelChannel channel) { return WorldReader(world, channel); });
}

Piece Piece::carrying(const Transaction& transaction, const Region& chosen, Carried carried) const {
    return with_channels(*this, transaction.world(), chosen, carried,
                         [&](VoxelChannel channel) { return transaction.original(channel); });
}

void paste(Transaction& transaction, const Piece& piece, const GridTransform& transform, const Style& style,
           Progress& progress) {
    paste_blocks(transaction, piece, transform, style, progress);
    paste_piece_biomes(transaction, piece, transform, style, progress);
    paste_entities(transaction, entities_of_piece(piece, progress), piece, transform, style.symmetry.images(),
                   style.limit);
    connect_as_styled(transaction, piece.region.moved(transform), style, progress);
}

void move_piece(Transaction& transaction, const Piece& piece, const GridTransform& transform,
                const Style& style, Progress& progress) {
    move_changed_piece(transaction, piece, piece, std::identity(), transform, style, progress);
}

void move_changed_piece(Transaction& transaction, const Piece& piece, const Piece& arriving,
                        const std::function<Region(const Region&)>& source_of, const GridTransform& transform,
                        const Style& style, Progress& progress) {
    Region leaving = piece.region;
    Piece moving = arriving;
    if (style.is_masked()) {
        // Voxels whose destination the mask forbids stay where they are, and so are not lost.
        const Region landed = arriving.region.moved(transform);
        const Region blocked = (landed - style.allowed(landed, transaction.original()) - piece.region)
                                   .moved(transform.inverse());
        leaving = leaving - source_of(blocked);
        moving.region = arriving.region - blocked;
    }
    const Style unmasked{.symmetry = style.symmetry};
    erase(transaction, leaving, unmasked, progress);
    paste_blocks(transaction, moving, transform, unmasked, progress);
    paste_piece_biomes(transaction, arriving, transform, unmasked, progress);
    connect_as_styled(transaction, leaving | moving.region.moved(transform),
                      {.symmetry = style.symmetry, .connects = style.connects}, progress);
    if (!piece.entities) {
        return;
    }
    // The identity is the last image. There the entities move, and in the others they are replaced by copies.
    std::vector<GridTransform> mirrors = style.symmetry.images();
    mirrors.pop_back();
    for (const GridTransform& mirror : mirrors) {
        remove_entities(transaction, original_entities(transaction, piece.whole.moved(mirror), progress));
    }
    remove_entities(transaction, entities_of_piece(piece, progress));
    const std::vector<Entity> entities = entities_of_piece(arriving, progress);
    add_entities(transaction, transformed_entities(entities, arriving, transform, world_box));
    paste_entities(transaction, entities, arriving, transform, mirrors, world_box);
}

void stack(Transaction& transaction, const Piece& piece, VoxelPos step, int count, const Style& style,
           Progress& progress) {
    // The copies connect together, once all are there.
    Style unconnected = style;
    unconnected.connects = false;
    std::vector<Region> copies;
    for (int copy = 1; copy <= count; ++copy) {
        paste(transaction, piece, {{}, step * copy}, unconnected, progress);
        copies.push_back(piece.region.moved({{}, step * copy}));
    }
    connect_as_styled(transaction, Region::union_of(std::move(copies)), style, progress);
}

void extrude(Transaction& transaction, const Region& face, Facing facing, int distance, const Style& style,
             Progress& progress) {
    if (distance == 0 || face.bounds().empty()) {
        return;
    }
    const int axis = axis_of(facing);
    const auto layer = [&](int offset) { return face.bounds().moved(normal_of(facing) * offset); };
    if (distance < 0) {
        erase(transaction, extruded(face, axis, layer(0).merged(layer(distance + 1))), style, progress);
        return;
    }
    const auto read = [&](VoxelPos origin, Voxels& voxels) {
        origin[axis] = face.bounds().min[axis];
        transaction.original().read(origin, voxels);
        const int others = ~local_index(unit_along(axis) * (section_size - 1));
        for (int index = 0; index < section_volume; ++index) {
            voxels[index] = voxels[index & others];
        }
    };
    const Region region = extruded(face, axis, layer(1).merged(layer(distance))) & world_box;
    paste(transaction, {&transaction.world().blocks(), region, read}, {}, style, progress);
}

void copy_edits(Transaction& transaction, const World& source, Progress& progress) {
    std::vector<PlacedSection> edits;
    for (const VoxelChannel channel : all_voxel_channels) {
        std::ranges::move(source.all_edits(channel), std::back_inserter(edits));
    }
    BlockRemapper remap(source.blocks(), transaction.world().blocks(), {});
    progress.start(edits.size());
    parallel_for(edits.size(), [&](std::size_t index) {
        transaction.put(edits[index].pos,
                        transaction.keep(renumbered(*edits[index].edits->load(), std::ref(remap))),
                        edits[index].channel);
        progress.advance();
    });
}

}  // namespace loam
