#include "core/view/raycast.h"

#include <glm/glm.hpp>

#include "core/blocks/shape.h"

namespace loam {
namespace {

/// Slab test against each box. Returns the nearest hit.
std::optional<Hit> hit_boxes(const Ray& ray, VoxelPos voxel, BlockId block, std::span<const Box> boxes) {
    std::optional<Hit> nearest;
    // The epsilon keeps a ray that runs along the side of a box from dividing zero by zero.
    const Vector origin = (ray.origin - to_vector(voxel)) * double{shape_units} + 1e-9;
    const Vector direction = ray.direction * double{shape_units};
    for (const Box& box : boxes) {
        const Vector to_low = (to_vector(box.min) - origin) / direction;
        const Vector to_high = (to_vector(box.max) + 1.0 - origin) / direction;
        const Vector enter = glm::min(to_low, to_high);
        const Vector leave = glm::max(to_low, to_high);
        const int axis = enter.x > std::max(enter.y, enter.z) ? 0 : (enter.y > enter.z ? 1 : 2);
        if (enter[axis] > 0 && enter[axis] <= std::min({leave.x, leave.y, leave.z}) &&
            (!nearest || enter[axis] < nearest->distance)) {
            nearest = Hit{voxel, facing_along(axis, direction[axis] < 0), block, enter[axis]};
        }
    }
    return nearest;
}

bool is_inside_quad(const ModelQuad& quad, glm::vec3 point) {
    for (std::size_t corner = 0; corner < quad.corners.size(); ++corner) {
        const glm::vec3 edge = quad.corners[(corner + 1) % quad.corners.size()] - quad.corners[corner];
        if (glm::dot(glm::cross(edge, point - quad.corners[corner]), quad.normal) < -1e-6F) {
            return false;
        }
    }
    return true;
}

/// The nearest hit on the front of a model's quads. Plants and liquids are hit by their boxes.
std::optional<Hit> hit_model(const Ray& ray, VoxelPos voxel, BlockId block, const ColumnLookup& columns,
                             const BlockTable& blocks) {
    const Appearance& model = blocks.appearance(block);
    if (model.traits.material == Material::plant || model.quads.empty()) {
        return hit_boxes(ray, voxel, block, model.boxes);
    }
    const FacingBits connected = model.connections([&](Facing side) -> const Appearance& {
        const VoxelPos next = voxel + normal_of(side);
        const std::shared_ptr<const SkyColumn> column = columns(section_of(next).column());
        return blocks.appearance(column ? column->voxels.at(next) : air);
    });
    const Vector origin = ray.origin - to_vector(voxel);
    std::optional<Hit> nearest;
    for (const ModelQuad& quad : model.quads_of(model.variant_at(local_index(voxel)))) {
        const double approach = glm::dot(ray.direction, Vector(quad.normal));
        if (approach >= 0 || !quad.is_drawn(connected)) {
            continue;
        }
        const double distance = glm::dot(Vector(quad.corners[0]) - origin, Vector(quad.normal)) / approach;
        if (distance > 0 && (!nearest || distance < nearest->distance) &&
            is_inside_quad(quad, origin + ray.direction * distance)) {
            nearest = Hit{voxel, quad.facing, block, distance};
        }
    }
    return nearest;
}

}  // namespace

std::optional<Hit> raycast(const ColumnLookup& columns, const BlockTable& blocks, const Ray& ray,
                           double reach, bool sees_plants) {
    VoxelPos voxel = voxel_at(ray.origin);
    ColumnPos column_pos = section_of(voxel).column();
    std::shared_ptr<const SkyColumn> column = columns(column_pos);
    const auto block_here = [&] {
        if (const ColumnPos pos = section_of(voxel).column(); pos != column_pos) {
            column_pos = pos;
            column = columns(pos);
        }
        return column ? column->voxels.at(voxel) : air;
    };

    // By axis, the distance along the ray between voxel boundaries, and to the next boundary.
    const Vector t_delta = glm::abs(1.0 / ray.direction);
    Vector t_max;
    for (int axis = 0; axis < 3; ++axis) {
        const double within = ray.origin[axis] - voxel[axis];
        const double gap = ray.direction[axis] > 0 ? 1 - within : within;
        t_max[axis] = ray.direction[axis] == 0 ? t_delta[axis] : gap * t_delta[axis];
    }
    // The eye may be in the open part of a door's or a ladder's voxel.
    if (const BlockTraits& around = blocks.drawn_traits(block_here());
        around.shape != cube_shape && around.collidable()) {
        if (const std::optional<Hit> hit = hit_model(ray, voxel, block_here(), columns, blocks);
            hit && hit->distance <= reach) {
            return hit;
        }
    }
    for (BlockId previous = block_here();;) {
        const int axis = t_max.x < std::min(t_max.y, t_max.z) ? 0 : (t_max.y < t_max.z ? 1 : 2);
        const double distance = t_max[axis];
        if (distance > reach) {
            return std::nullopt;
        }
        const bool forward = ray.direction[axis] > 0;
        voxel[axis] += forward ? 1 : -1;
        t_max[axis] += t_delta[axis];
        const BlockId block = block_here();
        const BlockTraits& traits = blocks.drawn_traits(block);
        const BlockTraits& behind = blocks.drawn_traits(previous);
        if (traits.shape != cube_shape) {
            const bool stays_in_liquid = traits.liquid && (behind.liquid || behind.waterlogged);
            if (const std::optional<Hit> hit = hit_model(ray, voxel, block, columns, blocks);
                hit && !stays_in_liquid && (sees_plants || traits.material != Material::plant)) {
                return hit;
            }
        } else if (block != air && block != previous && !behind.solid() &&
                   !(traits.liquid && behind.waterlogged)) {
            return Hit{voxel, facing_along(axis, !forward), block, distance};
        }
        previous = block;
    }
}

std::optional<Hit> hit_building_plane(const Ray& ray, double reach) {
    const double distance = -ray.origin.y / ray.direction.y;
    if (!(distance > 0 && distance <= reach)) {
        return std::nullopt;
    }
    const VoxelPos crossing = voxel_at(ray.at(distance));
    return Hit{{crossing.x, -1, crossing.z}, Facing::pos_y, air, distance};
}

}  // namespace loam
