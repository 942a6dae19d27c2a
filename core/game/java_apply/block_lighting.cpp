#include "core/game/java_apply/block_lighting.h"

#include <algorithm>

#include "core/blocks/block.h"
#include "core/blocks/block_name.h"
#include "core/blocks/java_states.h"
#include "core/game/java_encode/heightmaps.h"

namespace loam::java {
namespace {

/// Those that lie on their whole lower side.
constexpr std::string_view floor_blocks =
    "farmland *_path snow daylight_detector enchanting_table end_portal_frame lectern stonecutter "
    "*sculk_sensor "
    "sculk_shrieker";

std::uint8_t closed_faces_of(std::string_view state, std::string_view name) {
    const bool is_stairs = name.ends_with("_stairs");
    if (!is_stairs && !name.ends_with("_slab") && !matches_any(floor_blocks, name)) {
        return 0;
    }
    const bool is_top = property_of(state, is_stairs ? "half" : "type") == "top";
    const bool has_back = is_stairs && !property_of(state, "shape").starts_with("outer");
    return face_bit(is_top ? Facing::pos_y : Facing::neg_y) |
           (has_back ? face_bit(compass_facings[heading_of(state)]) : 0);
}

/// Before 1.14 light did not depend on the direction, so partial blocks stopped all of it.
int old_opacity_of(const Block& block, bool is_wet, ChunkLayout layout) {
    if (matches_any(once_opaque_blocks, block.name)) {
        return max_light;
    }
    if (is_wet || matches_any("water ice frosted_ice", block.name)) {
        return layout.is_numeric() ? 3 : 1;
    }
    if (layout.is_numeric() && block.name.ends_with("piston")) {
        return 0;
    }
    const bool dims = !layout.is_numeric() || matches_any("*_leaves cobweb", block.name);
    return block.opacity == 1 && !dims ? 0 : block.opacity;
}

}  // namespace

BlockLighting lighting_of(std::string_view state, ChunkLayout layout) {
    const std::span<const Block> versions = history(path_of(state));
    if (versions.empty()) {
        return {.opacity = static_cast<std::uint8_t>(state == "air" ? 0 : max_light)};
    }
    const Block& block = versions.front();
    const bool is_wet = property_of(state, "waterlogged") == "true";
    BlockLighting lighting{.emission = static_cast<std::uint8_t>(emission_of_state(state, block))};
    if (!layout.relights()) {
        lighting.opacity = old_opacity_of(block, is_wet, layout);
    } else if (property_of(state, "type") == "double") {
        lighting.opacity = max_light;
    } else {
        lighting.opacity = std::max(block.opacity, is_wet ? 1 : 0);
        lighting.closed = closed_faces_of(state, block.name);
    }
    return lighting;
}

}  // namespace loam::java
