#pragma once

#include <Qt>
#include <glm/glm.hpp>

#include "core/view/camera.h"
#include "core/view/raycast.h"

namespace loam {

/// Where the mouse is, in the world.
struct Pointer {
    Ray ray;
    /// While the button is held, this is on the world as it was at the press, so that a stroke never climbs
    /// on its own output.
    std::optional<Hit> hit;
    Qt::KeyboardModifiers modifiers;
    Camera camera;
    /// The height of the view, in pixels.
    double pixels = 1;

    /// How many blocks wide a pixel is at `place`.
    [[nodiscard]] double pixel_at(Vector place) const {
        const double ahead = std::max(glm::dot(place - camera.position(), camera.forward()), Camera::near);
        return 2 * camera.extent().y / pixels * (camera.is_orthographic() ? 1 : ahead);
    }

    /// Whether the mouse has slipped over a ridge onto far ground, so that a stroke must not bridge the gap.
    /// `spacing` is the usual length of its segments.
    [[nodiscard]] bool leaps(VoxelPos from, VoxelPos to, int spacing) const {
        return glm::distance(to_vector(from), to_vector(to)) >
               12 + 2 * spacing + 40 * pixel_at(to_vector(to));
    }

    [[nodiscard]] bool is_on_block() const { return hit && hit->block != air; }
    [[nodiscard]] bool has_shift() const { return modifiers.testFlag(Qt::ShiftModifier); }
};

}  // namespace loam
