#pragma once

#include "core/edit/solids.h"
#include "core/edit/style.h"
#include "core/editor/selection/selection.h"
#include "core/math/box.h"
#include "core/scene/overlay.h"
#include "core/streaming/streamer.h"
#include "core/view/raycast.h"
#include "ui/tools/overlay/pointer.h"

namespace loam {

// What tools draw in the view. Lines have a dark edge, so that they show against any ground.

namespace tool_colour {
inline constexpr Rgba adding{255, 255, 255};
inline constexpr Rgba removing{255, 110, 90};
inline constexpr Rgba choosing{255, 215, 80};
inline constexpr Rgba selected = Selection::colour;
inline constexpr std::array<Rgba, 3> axes{{{240, 85, 75}, {120, 215, 80}, {85, 140, 255}}};
}  // namespace tool_colour

[[nodiscard]] constexpr Rgba faded(Rgba colour, std::uint8_t alpha) {
    return {colour.red, colour.green, colour.blue, alpha};
}

/// The colour of a gesture that changes the selection.
[[nodiscard]] constexpr Rgba colour_of(Selection::Mode mode) {
    constexpr std::array colours{tool_colour::adding, tool_colour::selected, tool_colour::removing,
                                 tool_colour::choosing};
    return colours[static_cast<int>(mode)];
}

void outline(Overlay& overlay, const Box& box, Rgba colour);

/// The outline of the voxel that is hit, with its face tinted.
void mark_hit(Overlay& overlay, const Hit& hit, Rgba colour);

/// A line through `points`.
void draw_polyline(Overlay& overlay, std::span<const Vector> points, Rgba colour, float width = 1.5F);

/// The outline of a sphere, a cube or an upright cylinder in `box`.
void outline(Overlay& overlay, const Box& box, Solid solid, Rgba colour);

/// A circle that lies on the loaded ground around `centre`.
void draw_ground_ring(Overlay& overlay, const Streamer& streamer, VoxelPos centre, double radius,
                      Rgba colour);

/// A handle: a square billboard of constant size on the screen.
void mark_handle(Overlay& overlay, const Pointer& pointer, Vector place, Rgba colour, bool lit);
[[nodiscard]] bool is_on_handle(const Pointer& pointer, Vector place);

void draw_selection(Overlay& overlay, const Selection& selection);

/// Draws the mirror planes, and the mirror images of the overlay's lines.
void draw_mirrors(Overlay& overlay, const Symmetry& symmetry, Vector near);

}  // namespace loam
