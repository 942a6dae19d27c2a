#include "core/scene/overlay.h"

namespace loam {
namespace {

/// The edge of `box` that runs along `axis`, counted modulo three.
Vector edge_of(const Box& box, int axis) {
    Vector edge(0);
    edge[axis % 3] = box.size()[axis % 3];
    return edge;
}

}  // namespace

void Overlay::add_edges(const Box& box, Rgba colour, float width) {
    for (int axis = 0; axis < 3; ++axis) {
        const Vector across = edge_of(box, axis + 1);
        const Vector along = edge_of(box, axis + 2);
        for (const Vector offset : {Vector(0), across, along, across + along}) {
            const Vector from = to_vector(box.min) + offset;
            lines.push_back({from, from + edge_of(box, axis), colour, width});
        }
    }
}

Overlay::Sheet Overlay::Sheet::of(const Box& box, Facing facing, Rgba colour) {
    const int axis = axis_of(facing);
    const Vector corner = to_vector(box.min) + (is_positive(facing) ? edge_of(box, axis) : Vector(0));
    return {corner, edge_of(box, axis + 1), edge_of(box, axis + 2), colour};
}

}  // namespace loam
