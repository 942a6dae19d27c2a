#pragma once

#include "core/image/image.h"
#include "core/math/aabb.h"
#include "core/objects/pose.h"
#include "core/view/camera.h"

namespace loam {

/// Unlit geometry that the editor draws over the world, without fog: outlines, gizmos and previews.
struct Overlay {
    struct Line {
        Vector from;
        Vector to;
        Rgba colour;
        /// In logical pixels.
        float width = 1;
        /// Whether it stays plain to see where the scene occludes it.
        bool shows_through = false;

        friend bool operator==(const Line&, const Line&) = default;
    };

    /// A double-sided parallelogram.
    struct Quad {
        Vector corner;
        Vector across;
        Vector along;
        Rgba colour;

        [[nodiscard]] static Quad of(const Box& box, Facing facing, Rgba colour);

        friend bool operator==(const Quad&, const Quad&) = default;
    };

    std::vector<Line> lines;
    std::vector<Quad> quads;
    /// The faces of a translucent preview, of which only the nearest is drawn at each pixel.
    std::vector<Quad> ghost;
    /// Whether to draw a grid on the plane y = 0.
    bool grid = false;

    void add_edges(const Box& box, Rgba colour, float width);
    /// Adds the edges of `bounds` transformed by `pose`.
    void add_edges(const Aabb& bounds, const Pose& pose, Rgba colour, float width);
    void add_face(const Box& box, Facing facing, Rgba colour) {
        quads.push_back(Quad::of(box, facing, colour));
    }

    friend bool operator==(const Overlay&, const Overlay&) = default;
};

}  // namespace loam
