#include "core/edit/placing.h"

#include "core/edit/connect.h"
#include "core/edit/solids.h"
#include "core/placing/block_facts.h"
#include "core/placing/halves.h"
#include "core/placing/stacking.h"
#include "core/settings/declarations.h"

namespace loam {

std::span<const Setting> placing_options() {
    static const std::vector<Setting> all = [] {
        Declarations list;
        list.toggle("exact", "Exact block only", "off",
                    "Nothing turns, connects, or gains or loses its other half.");
        return list.take();
    }();
    return all;
}

BlockPlacer::BlockPlacer(Transaction& transaction, Style style, PlacementContext click,
                         InitialExtra initial_extra)
    : transaction_(transaction),
      style_(std::move(style)),
      click_(std::move(click)),
      initial_extra_(std::move(initial_extra)) {
    click_.version = rules_version(transaction.world().ground());
}

int BlockPlacer::place(std::span<const Segment> path, Progress& progress) {
    EditedWorld world(transaction_);
    int refused = 0;
    for (const GridTransform& image : style_.symmetry.images()) {
        const std::vector<BlockId> choices = style_.weighted_blocks(world.blocks(), image.turn);
        for (const Segment& segment : path) {
            for (const VoxelPos pos : allowed_voxels({image(segment.from), image(segment.to)}, progress)) {
                if (visited_.insert(pos).second) {
                    const std::string& name = world.named(style_.draw(choices, pos)).name;
                    refused += place_one(world, pos, name, click_.mirrored(image.turn)) ? 0 : 1;
                }
            }
        }
    }
    std::vector<BlockChange> changes;
    std::unordered_map<SectionPos, Mask> placed;
    for (auto& [pos, change] : std::exchange(pending_, {})) {
        placed[section_of(pos)].set(local_index(pos));
        changes.push_back(std::move(change));
    }
    world.write(std::move(changes));
    connect_blocks(transaction_, Region::listed(std::move(placed)), progress);
    return refused;
}

std::vector<VoxelPos> BlockPlacer::allowed_voxels(Segment segment, Progress& progress) const {
    std::vector<VoxelPos> voxels;
    std::mutex mutex;
    const Region line = swept(Solid::ellipsoid, 0, segment.from, segment.to);
    for_each_part(style_.allowed(line, transaction_.original()), progress,
                  [&](SectionPos pos, const Mask& part) {
                      const std::scoped_lock lock(mutex);
                      part.for_each([&](int index) { voxels.push_back(pos.origin() + local_pos(index)); });
                  });
    std::ranges::sort(voxels, {}, [&](VoxelPos pos) {
        const VoxelPos way = pos - segment.from;
        return std::pair(std::abs(way.x) + std::abs(way.y) + std::abs(way.z), pos);
    });
    return voxels;
}

bool BlockPlacer::place_one(EditedWorld& world, VoxelPos pos, const std::string& name,
                            PlacementContext click) {
    // Blocks stack only on what was there before the stroke.
    click.around = [&](VoxelPos offset) -> const NamedLook& {
        return world.named(transaction_.original().at(pos + offset));
    };
    if (const std::optional<StackedBlock> stacked = stack_on_same(world.catalog(), name, click)) {
        set(world, pos + stacked->offset, stacked->name);
        return true;
    }
    click.around = [&](VoxelPos offset) -> const NamedLook& {
        const auto placed = pending_.find(pos + offset);
        return placed != pending_.end() ? world.named(placed->second.block) : world.named_at(pos + offset);
    };
    const std::string state = orient(world.catalog(), name, click);
    if (const std::optional<OtherHalf> other = other_half(state, world.catalog());
        other && other->is_second) {
        const VoxelPos at = pos + other->offset;
        const NamedLook& there = click.around(other->offset);
        const std::optional<OtherHalf> its_own = other_half(there.name, world.catalog());
        // The rest of the block that is being replaced is not in the way.
        const bool has_room = is_replaceable(there) || (its_own && its_own->offset == -other->offset);
        if (!has_room || !style_.limit.contains(at) || !visited_.insert(at).second) {
            return false;
        }
        const bool may_be_wet = !property_of(other->name, "waterlogged").empty();
        set(world, at, may_be_wet ? with_flag(other->name, "waterlogged", holds_water(there)) : other->name);
    }
    set(world, pos, state);
    // The next chest of a row must find this one's partner taken.
    if (const std::string_view type = property_of(state, "type"); type == "left" || type == "right") {
        const VoxelPos side = step_toward(heading_of(state) + (type == "left" ? 1 : 3));
        if (base_name(click.around(side).name) == base_name(state)) {
            set(world, pos + side,
                with_property(click.around(side).name, "type", type == "left" ? "right" : "left"));
        }
    }
    return true;
}

void BlockPlacer::set(EditedWorld& world, VoxelPos pos, const std::string& name) {
    if (world_box.contains(pos)) {
        const std::string kept =
            base_name(world.named_at(pos).name) == base_name(name) ? world.extra_at(pos) : "";
        pending_[pos] = {pos, world.blocks().intern(name), kept.empty() ? initial_extra_(name) : kept};
    }
}

}  // namespace loam
