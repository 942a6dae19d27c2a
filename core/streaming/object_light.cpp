#include "core/streaming/object_light.h"

#include <algorithm>
#include <array>
#include <cstdint>
#include <cstdlib>
#include <memory>
#include <utility>

#include "core/math/transformed_bounds.h"

namespace loam {
namespace {

/// Red, green and blue in a byte each, so that one word operation serves all three.
using LampLevels = std::uint32_t;
constexpr LampLevels one_level_each = 0x010101;

constexpr LampLevels unpacked_levels(Light light) {
    return (light & 0xf) | (light & 0xf0) << 4 | (light & 0xf00) << 8;
}

constexpr Light packed_levels(LampLevels levels) {
    return static_cast<Light>((levels & 0xf) | (levels >> 4 & 0xf0) | (levels >> 8 & 0xf00));
}

/// Saturating subtraction.
constexpr LampLevels levels_minus(LampLevels a, LampLevels b) {
    const LampLevels difference = (a | 0x80 * one_level_each) - b;
    return difference & (difference >> 7 & one_level_each) * 0x7f;
}

constexpr LampLevels dimmed_by(LampLevels levels, int loss) {
    return levels_minus(levels, loss * one_level_each);
}

/// Floods the 64³ voxels around a section with the light of one object after another. Positions are relative
/// to that region.
class LampFlood {
public:
    void begin(const Neighbourhood& columns, SectionPos pos, const BlockTable& blocks) {
        columns_ = &columns;
        blocks_ = &blocks;
        section_y_ = pos.y;
        origin_ = pos.origin() - VoxelPos{margin, margin, margin};
        ground_.fill(unknown);
    }

    /// Calls `visit(local, light)` for each voxel of the section's LightVolume that the object lights.
    template <class Visit>
    void flood(const LampObject& object, Visit visit) {
        place(object);
        for (const ModelLamps::Cluster& cluster : lamps_->clusters()) {
            if (covered_by(Aabb::of(cluster.bounds)).touches(region)) {
                std::ranges::for_each(cluster.sources, [&](const auto& source) { seed(source); });
            }
        }
        // A voxel is queued again whenever one of its channels rises.
        for (std::size_t next = 0; next < queue_.size();) {
            spread(position_of(queue_[next++]));
        }
        for (const std::uint32_t index : queue_) {
            const LampLevels levels = std::exchange(levels_[index], 0);
            if (const VoxelPos pos = position_of(index); levels != 0 && distance_to_volume(pos) == 0) {
                visit(pos - VoxelPos{margin, margin, margin}, packed_levels(levels));
            }
        }
        queue_.clear();
    }

private:
    static constexpr int side = 2 * section_size;
    static constexpr int margin = section_size / 2;
    static constexpr std::size_t volume = std::size_t{side} * side * side;
    static constexpr Box region{{}, {side - 1, side - 1, side - 1}};
    static constexpr std::uint8_t unknown = 0xff;
    /// As in Stamp, this breaks the tie for a centre that lies exactly between two voxels.
    static constexpr double tie_break = 1e-5;

    static std::uint32_t index_at(VoxelPos pos) { return (pos.y * side + pos.z) * side + pos.x; }
    static VoxelPos position_of(std::uint32_t index) {
        return {static_cast<int>(index % side), static_cast<int>(index / side / side),
                static_cast<int>(index / side % side)};
    }

    /// The steps to the nearest voxel of the LightVolume. At the region's border that is `max_light`, so
    /// light there is never kept, and the fill needs no bounds checks.
    static int distance_to_volume(VoxelPos pos) {
        const auto along = [](int value) {
            return std::max({margin - 1 - value, value - margin - section_size, 0});
        };
        return along(pos.x) + along(pos.y) + along(pos.z);
    }

    void place(const LampObject& object) {
        lamps_ = object.lamps.get();
        is_shrunk_ = object.pose.scale < 1 - 1e-9;
        position_ = object.pose.position - to_vector(origin_);
        to_region_ = object.pose.basis();
        to_model_ = object.pose.inverse().basis();
        walls_ = covered_by(lamps_->model_bounds()).grown(1);
    }

    /// The voxels that a box of the model touches.
    [[nodiscard]] Box covered_by(const Aabb& box) const {
        return transformed_bounds(box, to_region_, position_).voxels();
    }

    [[nodiscard]] Vector centre_in_model(VoxelPos pos) const {
        return to_model_ * (to_vector(pos) + 0.5 - position_) + tie_break;
    }

    int ground_absorption(VoxelPos pos) {
        std::uint8_t& known = ground_[index_at(pos)];
        if (known == unknown) {
            const VoxelPos local = pos - VoxelPos{margin, margin, margin};
            const SectionPos step = section_of(local);
            const Section& section = columns_->at(step.x, step.z).voxels.section_or_air(section_y_ + step.y);
            known = blocks_->drawn_traits(section.at(local_index(local))).absorption;
        }
        return known;
    }

    /// Whether `levels` would raise a channel of the voxel, and can reach the LightVolume from there.
    [[nodiscard]] bool would_raise(VoxelPos pos, LampLevels levels) const {
        return levels_minus(levels, levels_[index_at(pos)]) != 0 &&
               dimmed_by(levels, distance_to_volume(pos)) != 0;
    }

    void raise(VoxelPos pos, LampLevels levels) {
        if (would_raise(pos, levels)) {
            LampLevels& old = levels_[index_at(pos)];
            old += levels_minus(levels, old);
            queue_.push_back(index_at(pos));
        }
    }

    void seed(const ModelLamps::Source& source) {
        if (source.is_exit && !is_shrunk_) {
            return;
        }
        const Box covered = covered_by(Aabb::of({source.pos, source.pos}));
        bool covers_a_centre = false;
        // A lamp that the region cuts off may cover a centre beyond it. Its other light would not matter.
        for_each_voxel(source.is_exit ? Box{} : covered.intersected(region.grown(2)), [&](VoxelPos pos) {
            if (voxel_at(centre_in_model(pos)) == source.pos) {
                covers_a_centre = true;
                if (region.contains(pos)) {
                    raise(pos, unpacked_levels(source.light));
                }
            }
        });
        if (!covers_a_centre || is_shrunk_) {
            seed_in_sight(source);
        }
    }

    /// Lights those of the eight voxel centres around a source that it can see.
    void seed_in_sight(const ModelLamps::Source& source) {
        const Vector from = to_vector(source.pos) + 0.5;
        const Vector point = position_ + to_region_ * from - tie_break;
        const VoxelPos home = voxel_at(point);
        // A lamp shines from within a block of the world, as it would in place of that. An exit does not.
        if (!region.contains(home) || (source.is_exit && ground_absorption(home) == max_light)) {
            return;
        }
        const VoxelPos first = voxel_at(point - 0.5);
        for_each_voxel(Box{first, first + VoxelPos{1, 1, 1}}.intersected(region), [&](VoxelPos pos) {
            const int steps = std::abs(pos.x - home.x) + std::abs(pos.y - home.y) + std::abs(pos.z - home.z);
            const LampLevels levels = dimmed_by(unpacked_levels(source.light), steps);
            if (would_raise(pos, levels)) {
                raise(pos, dimmed_by(levels, std::max(steps == 0 ? 0 : ground_absorption(pos),
                                                      lamps_->absorption_between(from, centre_in_model(pos),
                                                                                 *blocks_))));
            }
        });
    }

    void spread(VoxelPos from) {
        const LampLevels levels = dimmed_by(levels_[index_at(from)], 1);
        const auto enter = [&](VoxelPos to) {
            if (!would_raise(to, levels)) {
                return;
            }
            int absorption = ground_absorption(to);
            if (absorption < max_light && walls_.contains(to)) {
                const Vector centre = centre_in_model(to);
                absorption = std::max<int>(
                    absorption, is_shrunk_
                                    ? lamps_->absorption_between(centre_in_model(from), centre, *blocks_)
                                    : blocks_->drawn_traits(lamps_->at(voxel_at(centre))).absorption);
            }
            raise(to, dimmed_by(levels, absorption));
        };
        for (const VoxelPos step : {VoxelPos{1, 0, 0}, VoxelPos{0, 1, 0}, VoxelPos{0, 0, 1}}) {
            enter(from - step);
            enter(from + step);
        }
    }

    const Neighbourhood* columns_ = nullptr;
    const BlockTable* blocks_ = nullptr;
    int section_y_ = 0;
    VoxelPos origin_;

    const ModelLamps* lamps_ = nullptr;
    bool is_shrunk_ = false;
    Vector position_{0};
    glm::dmat3 to_region_{1};
    glm::dmat3 to_model_{1};
    /// The object absorbs no light that enters a voxel outside this box.
    Box walls_;

    /// The absorption of the world's blocks, as far as it has been looked up.
    std::array<std::uint8_t, volume> ground_{};
    /// All zero between objects.
    std::array<LampLevels, volume> levels_{};
    std::vector<std::uint32_t> queue_;
};

}  // namespace

ObjectLight light_from_objects(std::span<const LampObject* const> objects, const Neighbourhood& columns,
                               SectionPos pos, const BlockTable& blocks) {
    std::vector<const LampObject*> near(objects.begin(), objects.end());
    std::erase_if(near, [&](const LampObject* object) { return !object->reach().touches(Box::of(pos)); });
    if (near.empty()) {
        return {};
    }
    thread_local const auto flood = std::make_unique<LampFlood>();
    flood->begin(columns, pos, blocks);
    std::vector<Light> values;
    const auto probes = std::make_shared<LampProbes>();
    for (const LampObject* object : near) {
        std::array<Light, probes_per_section> brightest{};
        flood->flood(*object, [&](VoxelPos local, Light light) {
            values.resize(LightVolume::volume);
            Light& value = values[LightVolume::index_of(local)];
            value = channel_max(value, light);
            if (section_of(local) == SectionPos{}) {
                brightest[probe_index(local)] = channel_max(brightest[probe_index(local)], light);
            }
        });
        for (int index = 0; index < probes_per_section; ++index) {
            if (brightest[index] != 0) {
                probes->add(index, object->id, brightest[index]);
            }
        }
    }
    return values.empty() ? ObjectLight{} : ObjectLight{std::move(values), probes};
}

LightVolume with_object_light(LightVolume light, ObjectLight added) {
    if (added.values.empty()) {
        return light;
    }
    const std::span<const Light> values = light.values();
    for (std::size_t index = 0; index < added.values.size(); ++index) {
        added.values[index] = channel_max(added.values[index], values[light.is_uniform() ? 0 : index]);
    }
    return LightVolume(std::move(added.values));
}

}  // namespace loam
