#include "ui/tools/overlay/marks.h"

#include <numbers>

#include "core/view/dragging.h"

namespace loam {
namespace {

constexpr Rgba line_edge_colour{0, 0, 0, 170};
constexpr int circle_steps = 64;
constexpr int tallest_tree = 40;

std::vector<Vector> circle_points(Vector centre, double radius, int axis) {
    std::vector<Vector> points(circle_steps + 1, centre);
    for (int step = 0; step <= circle_steps; ++step) {
        const double angle = 2 * std::numbers::pi * step / circle_steps;
        points[step][width_axis[axis]] += radius * std::cos(angle);
        points[step][height_axis[axis]] += radius * std::sin(angle);
    }
    return points;
}

}  // namespace

void outline(Overlay& overlay, const Box& box, Rgba colour) {
    overlay.add_edges(box, line_edge_colour, 3.5F);
    overlay.add_edges(box, colour, 1.5F);
}

void mark_hit(Overlay& overlay, const Hit& hit, Rgba colour) {
    overlay.add_face({hit.voxel, hit.voxel}, hit.facing, faded(colour, 100));
    if (hit.block != air) {
        outline(overlay, {hit.voxel, hit.voxel}, colour);
    }
}

void draw_polyline(Overlay& overlay, std::span<const Vector> points, Rgba colour, float width) {
    for (const bool under : {true, false}) {
        for (std::size_t index = 1; index < points.size(); ++index) {
            overlay.lines.push_back({points[index - 1], points[index], under ? line_edge_colour : colour,
                                     under ? width + 2 : width});
        }
    }
}

void outline(Overlay& overlay, const Box& box, Solid solid, Rgba colour) {
    const Vector centre = centre_of(box);
    const double radius = box.size().x / 2.0;
    if (solid == Solid::box || box.volume() == 1) {
        outline(overlay, box, colour);
    } else if (solid == Solid::ellipsoid) {
        for (int axis = 0; axis < 3; ++axis) {
            draw_polyline(overlay, circle_points(centre, radius, axis), colour);
        }
    } else {
        const std::vector<Vector> low = circle_points(centre - Vector(0, radius, 0), radius, 1);
        const std::vector<Vector> high = circle_points(centre + Vector(0, radius, 0), radius, 1);
        draw_polyline(overlay, low, colour);
        draw_polyline(overlay, high, colour);
        for (int step = 0; step < circle_steps; step += circle_steps / 4) {
            draw_polyline(overlay, std::array{low[step], high[step]}, colour);
        }
    }
}

void draw_ground_ring(Overlay& overlay, const Streamer& streamer, VoxelPos centre, double radius,
                      Rgba colour) {
    const ColumnLookup columns = streamer.columns();
    const int range = static_cast<int>(2 * radius) + tallest_tree;
    const BlockTable& blocks = streamer.world().blocks();
    // The ground near the height of `pos`, at its x and z. As for the tools, trunks are no ground.
    const auto ground_at = [&](VoxelPos pos) {
        const int start = pos.y;
        const std::shared_ptr<const SkyColumn> column = columns(section_of(pos).column());
        const auto solid = [&](int y) {
            const BlockId block = column ? column->voxels.at({pos.x, y, pos.z}) : air;
            return blocks.traits(block).solid() && blocks.look(block).form != Form::log;
        };
        while (pos.y < start + range && solid(pos.y + 1)) {
            ++pos.y;
        }
        while (pos.y > start - range && !solid(pos.y)) {
            --pos.y;
        }
        return solid(pos.y) ? pos.y : start;
    };
    centre.y = ground_at(centre);
    std::vector<Vector> points = circle_points(centre_of({centre, centre}), radius, 1);
    for (Vector& point : points) {
        point.y = ground_at(voxel_at(point)) + 1.3;
    }
    const std::size_t first = overlay.lines.size();
    draw_polyline(overlay, points, colour, 2);
    // Otherwise a wood would hide it.
    for (Overlay::Line& line : std::span(overlay.lines).subspan(first)) {
        line.shows_through = true;
    }
}

void mark_handle(Overlay& overlay, const Pointer& pointer, Vector place, Rgba colour, bool lit) {
    // The handle is drawn just ahead of the eye, so that nothing occludes it.
    const Camera& camera = pointer.camera;
    const double ahead = glm::dot(place - camera.position(), camera.forward());
    if (ahead <= 0) {
        return;
    }
    const double shown = 4 * Camera::near;
    const Vector front = camera.is_orthographic() ? place - camera.forward() * (ahead - shown)
                                                  : glm::mix(camera.position(), place, shown / ahead);
    for (const bool under : {true, false}) {
        const double size = ((lit ? 13 : 9) + (under ? 3 : 0)) * pointer.pixel_at(front);
        overlay.quads.push_back({front - (camera.right() + camera.up()) * size / 2.0, camera.right() * size,
                                 camera.up() * size,
                                 under ? (lit ? white : faded(line_edge_colour, 200)) : colour});
    }
}

bool is_on_handle(const Pointer& pointer, Vector place) {
    constexpr double reach_pixels = 10;
    return distance_to(pointer.ray, place) < reach_pixels * pointer.pixel_at(place);
}

void draw_selection(Overlay& overlay, const Selection& selection) {
    if (selection.empty()) {
        return;
    }
    const Box bounds = selection.region().bounds();
    if (selection.region().is_box()) {
        outline(overlay, bounds, tool_colour::selected);
        for (const Facing facing : all_facings) {
            overlay.add_face(bounds, facing, faded(tool_colour::selected, 26));
        }
    } else {
        overlay.add_edges(bounds, faded(tool_colour::selected, 150), 1);
        selection.proxy().draw({}, 110, overlay);
    }
}

void draw_mirrors(Overlay& overlay, const Symmetry& symmetry, Vector near) {
    constexpr Rgba colour{220, 130, 255};
    constexpr double half_size = 48;
    for (const int axis : {0, 2}) {
        const std::optional<int> sum = symmetry.sums[axis];
        if (!sum) {
            continue;
        }
        for (Overlay::Line line : std::vector(overlay.lines)) {
            line.from[axis] = *sum + 1 - line.from[axis];
            line.to[axis] = *sum + 1 - line.to[axis];
            overlay.lines.push_back(line);
        }
        Vector corner = glm::round(near / 16.0) * 16.0 - half_size;
        corner[axis] = (*sum + 1) / 2.0;
        overlay.quads.push_back({corner, Vector(0, 2 * half_size, 0),
                                 to_vector(unit_along(2 - axis)) * 2.0 * half_size, faded(colour, 50)});
    }
}

}  // namespace loam
