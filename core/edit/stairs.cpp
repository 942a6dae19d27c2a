#include "core/edit/stairs.h"

#include <algorithm>
#include <string>
#include <vector>

#include "core/blocks/block_name.h"
#include "core/edit/connect.h"
#include "core/edit/edited_world.h"
#include "core/edit/fill.h"
#include "core/placing/orient.h"

namespace loam {
namespace {

/// The cube that stairs are cut from, by the games' naming conventions, or else the stairs themselves.
std::string full_block_of(std::string_view stairs, const BlockCatalog& catalog) {
    constexpr std::string_view suffix = "_stairs";
    constexpr std::string_view luanti_prefix = "stairs:stair_";
    const std::string_view base = base_name(stairs);
    if (base.starts_with(luanti_prefix)) {
        const std::string node = "default:" + std::string(base.substr(luanti_prefix.size()));
        return catalog.find_in_packs(node) != nullptr ? node : std::string(stairs);
    }
    if (base.ends_with(suffix)) {
        const std::vector<BlockEntry> entries = catalog.entries();
        for (const char* ending : {"_planks", "s", "_block", ""}) {
            std::string name = std::string(base.substr(0, base.size() - suffix.size())) + ending;
            if (std::ranges::find(entries, name, &BlockEntry::name) != entries.end()) {
                return name;
            }
        }
    }
    return std::string(stairs);
}

/// The voxels of `region` whose neighbour at `offset` is outside it.
Region open_toward(const Region& region, VoxelPos offset) {
    return region - region.moved(GridTransform{.shift = -offset});
}

}  // namespace

void fill_with_slopes(Transaction& transaction, const Region& region, const Style& style,
                      Progress& progress) {
    const BlockCatalog& catalog = *transaction.world().blocks().catalog();
    if (style.mix.size() != 1 || catalog.look(style.mix.front().block).form != Form::stairs) {
        fill(transaction, region, style, progress);
        return;
    }
    const std::string& stairs = style.mix.front().block;
    const Box bounds = tight_bounds(region, progress);
    const Box ridge = tight_bounds(region & bounds.layer(1, bounds.max), progress);
    const Region top = open_toward(region, {0, 1, 0});
    Style part_style = style;
    part_style.connects = false;
    fill(transaction, region, part_style.with_block(full_block_of(stairs, catalog)), progress);
    for (const double yaw : {0, 90, 180, 270}) {
        const PlacementContext click{.yaw = yaw, .version = rules_version(transaction.world().ground())};
        const VoxelPos rising = step_toward(click.heading());
        const int axis = rising.x != 0 ? 0 : 2;
        // A gable is as wide at the ridge as below it, and has no slope.
        if (ridge.size()[axis] == bounds.size()[axis]) {
            continue;
        }
        Box half = bounds;
        (rising[axis] > 0 ? half.max : half.min)[axis] -= rising[axis] * ((bounds.size()[axis] + 1) / 2);
        fill(transaction, top & open_toward(region, -rising) & half,
             part_style.with_block(orient(catalog, stairs, click)), progress);
    }
    // This also gives the stairs at hips their corners.
    part_style.connects = true;
    connect_as_styled(transaction, style.connects ? region : top, part_style, progress);
}

}  // namespace loam
