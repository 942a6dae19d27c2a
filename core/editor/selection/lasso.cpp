#include "core/editor/selection/lasso.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <limits>
#include <utility>

#include "core/editor/selection/snapshot.h"

namespace loam {
namespace {

/// A camera's projection, with its axes worked out once.
class ScreenProjection {
public:
    explicit ScreenProjection(const Camera& camera)
        : eye_(camera.position()),
          forward_(camera.forward()),
          right_(camera.right() / camera.extent().x),
          up_(camera.up() / camera.extent().y),
          is_orthographic_(camera.is_orthographic()) {}

    [[nodiscard]] double ahead(Vector point) const { return glm::dot(point - eye_, forward_); }
    [[nodiscard]] glm::dvec2 operator()(Vector point) const {
        return glm::dvec2(glm::dot(point - eye_, right_), glm::dot(point - eye_, up_)) /
               (is_orthographic_ ? 1 : ahead(point));
    }
    /// From a point back to where its view ray starts.
    [[nodiscard]] Vector to_eye(Vector point) const {
        return is_orthographic_ ? -forward_ * ahead(point) : eye_ - point;
    }

private:
    Vector eye_;
    Vector forward_;
    Vector right_;
    Vector up_;
    bool is_orthographic_;
};

/// What lies behind a polygon on the screen. The polygon's edges are sorted into horizontal bands, so that a
/// winding number costs a few of them.
class LassoVolume {
public:
    explicit LassoVolume(const Lasso& lasso) : projection_(lasso.camera) {
        for (const glm::dvec2 point : lasso.outline) {
            low_ = glm::min(low_, point);
            high_ = glm::max(high_, point);
        }
        glm::dvec2 from = lasso.outline.back();
        for (const glm::dvec2 to : lasso.outline) {
            for (int band = band_of(std::min(from.y, to.y)); band <= band_of(std::max(from.y, to.y));
                 ++band) {
                bands_[band].emplace_back(from, to);
            }
            from = to;
        }
    }

    [[nodiscard]] bool contains(Vector place) const {
        if (projection_.ahead(place) <= 0) {
            return false;
        }
        const glm::dvec2 point = projection_(place);
        int winding = 0;
        for (const auto& [from, to] : bands_[band_of(point.y)]) {
            if ((from.y <= point.y) != (to.y <= point.y) &&
                point.x < from.x + (point.y - from.y) / (to.y - from.y) * (to.x - from.x)) {
                winding += to.y > from.y ? 1 : -1;
            }
        }
        return winding != 0;
    }

    /// Conservative.
    [[nodiscard]] bool touches(const Box& box) const {
        glm::dvec2 low(infinity);
        glm::dvec2 high(-infinity);
        int behind = 0;
        for_each_voxel({{}, {1, 1, 1}}, [&](VoxelPos corner) {
            const Vector place = to_vector(box.min) + to_vector(corner) * to_vector(box.size());
            behind += projection_.ahead(place) <= 0 ? 1 : 0;
            low = glm::min(low, projection_(place));
            high = glm::max(high, projection_(place));
        });
        return behind > 0 ? behind < 8
                          : low.x <= high_.x && low.y <= high_.y && high.x >= low_.x && high.y >= low_.y;
    }

    /// The voxels of `region` whose middles are inside.
    [[nodiscard]] Region clipped(const Region& region) const {
        return {{region.cover().begin(), region.cover().end()}, [this, region](VoxelPos origin) {
                    Mask inside{};
                    (touches(Box::window(origin)) ? region.window(origin) : Mask{}).for_each([&](int index) {
                        inside.set(index, contains(to_vector(origin + local_pos(index)) + 0.5));
                    });
                    return inside;
                }};
    }

private:
    static constexpr int band_count = 256;
    static constexpr double infinity = std::numeric_limits<double>::infinity();

    [[nodiscard]] int band_of(double y) const {
        return static_cast<int>(
            std::clamp((y - low_.y) / (high_.y - low_.y + 1e-9) * band_count, 0.0, band_count - 1.0));
    }

    ScreenProjection projection_;
    glm::dvec2 low_{infinity};
    glm::dvec2 high_{-infinity};
    std::array<std::vector<std::pair<glm::dvec2, glm::dvec2>>, band_count> bands_;
};

bool hides_from_lasso(const BlockTraits& traits) {
    return traits.collidable() && traits.material != Material::transparent && traits.shape == cube_shape;
}

/// Whether no block within `bounds` hides `start`, by DDA voxel traversal along `way` to the eye.
bool has_line_of_sight(const WorldReader& reader, const Box& bounds, Vector start, Vector way) {
    VoxelPos voxel = voxel_at(start);
    const Vector t_delta = glm::abs(1.0 / way);
    Vector t_max;
    for (int axis = 0; axis < 3; ++axis) {
        const double within = start[axis] - voxel[axis];
        t_max[axis] = (way[axis] < 0 ? within : 1 - within) * t_delta[axis];
    }
    SectionPos pos = section_of(voxel);
    SectionPtr section = reader.section(pos);
    while (bounds.contains(voxel)) {
        if (section_of(voxel) != pos) {
            pos = section_of(voxel);
            section = reader.section(pos);
        }
        if (hides_from_lasso(reader.blocks().traits(section->at(local_index(voxel))))) {
            return false;
        }
        const int axis = t_max.x < std::min(t_max.y, t_max.z) ? 0 : (t_max.y < t_max.z ? 1 : 2);
        if (t_max[axis] > 1) {
            break;
        }
        voxel[axis] += way[axis] < 0 ? -1 : 1;
        t_max[axis] += t_delta[axis];
    }
    return true;
}

/// Whether the middle of a face is seen, or a place near one of its corners.
bool is_face_seen(const WorldReader& reader, const Box& bounds, const ScreenProjection& projection,
                  VoxelPos voxel, Facing facing) {
    constexpr std::array<std::pair<double, double>, 5> samples{
        {{0.01, 0.02}, {-0.4, -0.41}, {0.41, -0.4}, {-0.41, 0.4}, {0.4, 0.41}}};
    const Vector normal = to_vector(normal_of(facing));
    const Vector middle = centre_of({voxel, voxel}) + normal * 0.501;
    // A face that is seen edge-on is not seen.
    return glm::dot(glm::normalize(projection.to_eye(middle)), normal) > 1e-3 &&
           std::ranges::any_of(samples, [&](std::pair<double, double> sample) {
               Vector place = middle;
               place[width_axis[axis_of(facing)]] += sample.first;
               place[height_axis[axis_of(facing)]] += sample.second;
               return has_line_of_sight(reader, bounds, place, projection.to_eye(place));
           });
}

/// The voxels of `enclosed` that are seen. Only blocks within `bounds` hide any.
Region seen_part(const Region& enclosed, const WorldReader& reader, const Box& bounds, const Camera& camera) {
    const Region hiding = Region(bounds) & reader.where([&blocks = reader.blocks()](BlockId block) {
        return hides_from_lasso(blocks.traits(block));
    });
    return {{enclosed.cover().begin(), enclosed.cover().end()},
            [enclosed, hiding, reader, bounds, projection = ScreenProjection(camera)](VoxelPos origin) {
                const Mask part = enclosed.window(origin);
                Mask seen{};
                for (const Facing facing : all_facings) {
                    Mask exposed = part;
                    if ((exposed -= seen).any()) {
                        (exposed -= hiding.window(origin + normal_of(facing))).for_each([&](int index) {
                            seen.set(index, is_face_seen(reader, bounds, projection,
                                                         origin + local_pos(index), facing));
                        });
                    }
                }
                return seen;
            }};
}

/// Morphological dilation, as the complement of the complement's erosion.
Region dilated_region(const Region& region, int depth) {
    std::vector<Box> cover;
    for (const Box& box : region.cover()) {
        cover.push_back(box.grown(depth));
    }
    const Region outside = (Region(region.bounds().grown(4 * section_size)) - region).eroded(depth);
    return {std::move(cover), [outside, bounds = region.bounds().grown(depth)](VoxelPos origin) {
                return Mask::of(bounds.moved(-origin)) -= outside.window(origin);
            }};
}

}  // namespace

glm::dvec2 seen_at(const Camera& camera, Vector point) {
    return ScreenProjection(camera)(point);
}

Region Lasso::region(const WorldReader& reader, std::span<const ColumnPos> columns,
                     Progress& progress) const {
    if (outline.size() < 3) {
        return {};
    }
    const LassoVolume volume(*this);
    std::vector<Box> cover;
    Box bounds;
    progress.start(columns.size());
    for (const ColumnPos pos : columns) {
        const std::shared_ptr<const Column> column = reader.column(pos);
        for_each_section(pos, limit, [&](SectionPos section) {
            if (const Box box = Box::of(section).intersected(limit);
                !box.empty() && !(*column)[section.y]->is_all(air)) {
                bounds = bounds.merged(box);
                cover.push_back(volume.touches(box) ? box : Box{});
            }
        });
        progress.advance();
    }
    const Region solid = reader.where(&BlockTraits::collidable) & limit;
    const Region enclosed =
        volume.clipped({std::move(cover), [&solid](VoxelPos origin) { return solid.window(origin); }});
    if (!depth) {
        return snapshot_of(enclosed, progress);
    }
    Region seen = snapshot_of(seen_part(enclosed, reader, bounds, camera), progress);
    if (*depth == 0 || seen.bounds().empty()) {
        return seen;
    }
    return snapshot_of(volume.clipped(dilated_region(seen, *depth) & bounds & solid), progress);
}

}  // namespace loam
