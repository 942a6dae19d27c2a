#include "core/light/lighting.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/light/lighting.cpp"
#include <hwy/foreach_target.h>

#include "core/light/bit_region-inl.h"
#include "core/world/row_bits-inl.h"

// Light propagation is a flood fill: Dijkstra's algorithm with a bucket queue (Dial, 1969), one bucket per
// level, brightest first. Each bucket is a bit set, so one step advances the whole frontier with a few shifts
// per row of 64 voxels.

HWY_BEFORE_NAMESPACE();
namespace loam::HWY_NAMESPACE {
namespace {

/// The offset of the output volume within the region.
constexpr int output_offset = region_margin - 1;

struct Scratch {
    /// By absorption, the voxels that light can enter at that cost.
    std::array<BitRegion, max_light> passable;
    /// By level, the voxels that light has been found to reach with at least that level.
    std::array<BitRegion, max_light + 1> buckets;
    /// The voxels whose level is settled, and the four bits of those levels.
    BitRegion settled;
    std::array<BitRegion, 4> level_bits;
};

/// Bit sets of the absorption and emission levels that occur among the blocks near a section.
struct LevelSets {
    std::uint32_t absorptions = 0;
    std::array<std::uint32_t, 3> emissions{};
};

LevelSets find_level_sets(const Neighbourhood& columns, int section_y, const BlockTable& blocks) {
    LevelSets found;
    for (const auto& column : columns.all()) {
        for (int y = section_y - 1; y <= section_y + 1; ++y) {
            for (const BlockId block : column->voxels.section_or_air(y).palette()) {
                const BlockTraits& traits = blocks.drawn_traits(block);
                found.absorptions |= 1U << traits.absorption & ~(1U << max_light);
                for (int channel = 0; channel < 3; ++channel) {
                    found.emissions[channel] |= 1U << traits.emission[channel] & ~1U;
                }
            }
        }
    }
    return found;
}

/// The layers from which light of `level` can still reach the result.
std::uint64_t layers_in_reach(int level) {
    const int unreachable = region_margin - level;
    return ~std::uint64_t{0} >> (2 * unreachable) << unreachable;
}

/// The x and z positions of the region where nothing absorbs light at or above `top`.
Layer open_sky_at(const Neighbourhood& columns, int top) {
    Layer open{};
    for (int z = 0; z < region_size; ++z) {
        const int offset_z = z - region_margin;
        std::array<std::uint64_t, 3> parts{};
        for (int dx = -1; dx <= 1; ++dx) {
            const SkyHeightmap& sky = columns.at(dx, offset_z >> section_shift).sky;
            const std::int16_t* heights = &sky.heights[(offset_z & (section_size - 1)) * section_size];
            std::array<std::int16_t, section_size> below;
            for (int x = 0; x < section_size; ++x) {
                below[x] = heights[x] < top ? 1 : 0;
            }
            parts[dx + 1] = bits_equal_to(below.data(), std::int16_t{1});
        }
        open.rows[z] = parts[0] >> region_margin | parts[1] << region_margin |
                       parts[2] << (region_margin + section_size);
    }
    return open;
}

void add_direct_daylight(const Neighbourhood& columns, int section_y, Scratch& scratch) {
    Layer open = open_sky_at(columns, section_y * section_size - region_margin + region_size);
    const BitRegion& clear = scratch.passable[0];
    for (int y = region_size - 1; y >= 0 && clear.has(y); --y) {
        std::uint64_t any = 0;
        for (int z = 0; z < region_size; ++z) {
            open.rows[z] &= clear.layers[y].rows[z];
            any |= open.rows[z];
        }
        if (any == 0) {
            return;
        }
        scratch.buckets[max_light].open(y) = open;
    }
}

/// Leaves in the bucket only the voxels that no brighter light has reached, and records their level.
void settle(int level, Scratch& scratch) {
    BitRegion& frontier = scratch.buckets[level];
    frontier.used &= layers_in_reach(level);
    for (std::uint64_t remaining = frontier.used; remaining != 0; remaining &= remaining - 1) {
        const int y = std::countr_zero(remaining);
        Layer& reached = frontier.layers[y];
        Layer& settled = scratch.settled.open(y);
        std::uint64_t any = 0;
        for (int z = 0; z < region_size; ++z) {
            reached.rows[z] &= ~settled.rows[z];
            settled.rows[z] |= reached.rows[z];
            any |= reached.rows[z];
        }
        if (any == 0) {
            frontier.used &= ~(std::uint64_t{1} << y);
        } else if (y >= output_offset && y < output_offset + LightVolume::size) {
            for (unsigned bits = level; bits != 0; bits &= bits - 1) {
                Layer& out = scratch.level_bits[std::countr_zero(bits)].open(y);
                for (int z = 0; z < region_size; ++z) {
                    out.rows[z] |= reached.rows[z];
                }
            }
        }
    }
}

/// The voxels of layer `y` that have one of `frontier` among their six neighbours.
HWY_INLINE Layer dilated_layer(const BitRegion& frontier, int y) {
    static constexpr Layer nothing{};
    const auto& below = (frontier.has(y - 1) ? frontier.layers[y - 1] : nothing).rows;
    const auto& level = (frontier.has(y) ? frontier.layers[y] : nothing).rows;
    const auto& above = (frontier.has(y + 1) ? frontier.layers[y + 1] : nothing).rows;
    std::array<std::uint64_t, region_size + 2> padded;
    padded.front() = 0;
    padded.back() = 0;
    std::copy(level.begin(), level.end(), padded.begin() + 1);
    Layer result;
    for (int z = 0; z < region_size; ++z) {
        result.rows[z] = level[z] << 1 | level[z] >> 1 | padded[z] | padded[z + 2] | below[z] | above[z];
    }
    return result;
}

void advance(int level, std::uint32_t absorptions, Scratch& scratch) {
    const BitRegion& frontier = scratch.buckets[level];
    const std::uint64_t layers =
        (frontier.used | frontier.used << 1 | frontier.used >> 1) & layers_in_reach(level - 1);
    const std::uint32_t affordable = absorptions & ((1U << (level - 1)) - 1);
    for (std::uint64_t remaining = layers; remaining != 0; remaining &= remaining - 1) {
        const int y = std::countr_zero(remaining);
        const Layer touched = dilated_layer(frontier, y);
        for (std::uint32_t kinds = affordable; kinds != 0; kinds &= kinds - 1) {
            const int absorption = std::countr_zero(kinds);
            const BitRegion& passable = scratch.passable[absorption];
            if (passable.has(y)) {
                Layer& out = scratch.buckets[level - 1 - absorption].open(y);
                for (int z = 0; z < region_size; ++z) {
                    out.rows[z] |= touched.rows[z] & passable.layers[y].rows[z];
                }
            }
        }
    }
}

/// Adds `value` to the light values of one layer of the result wherever `layer` has a bit.
void add_layer(const Layer& layer, Light value, Light* out) {
    const hn::CappedTag<Light, section_size> tag;
    const auto added = hn::Set(tag, value);
    for (int z = 0; z < LightVolume::size; ++z, out += LightVolume::size) {
        const std::uint64_t row = layer.rows[output_offset + z] >> output_offset;
        for (std::size_t x = 0; x < section_size; x += hn::Lanes(tag)) {
            const auto bits = hn::IfThenElseZero(lanes_from_bits(tag, row >> x), added);
            hn::StoreU(hn::Or(hn::LoadU(tag, out + x), bits), tag, out + x);
        }
        for (int x = section_size; x < LightVolume::size; ++x) {
            out[x] |= (row >> x & 1) * value;
        }
    }
}

/// Propagates the light in the buckets, which it empties, and adds the resulting levels to `values`.
void propagate(Channel channel, std::uint32_t absorptions, Scratch& scratch, std::vector<Light>& values) {
    for (int level = max_light; level > 0; --level) {
        settle(level, scratch);
        advance(level, absorptions, scratch);
        scratch.buckets[level].used = 0;
    }
    scratch.settled.used = 0;
    for (int bit = 0; bit < 4; ++bit) {
        BitRegion& bits = scratch.level_bits[bit];
        for (; bits.used != 0; bits.used &= bits.used - 1) {
            const int y = std::countr_zero(bits.used);
            values.resize(LightVolume::volume);
            add_layer(bits.layers[y], 1 << (shift_of(channel) + bit),
                      &values[(y - output_offset) * LightVolume::size * LightVolume::size]);
        }
    }
}

}  // namespace

LightVolume light_region(const Neighbourhood& columns, int section_y, const BlockTable& blocks) {
    const LevelSets level_sets = find_level_sets(columns, section_y, blocks);
    const int bottom = section_y * section_size;
    bool all_day = true;
    bool any_day = false;
    for (const auto& column : columns.all()) {
        all_day = all_day && column->sky.highest < bottom - 1;
        any_day = any_day || column->sky.lowest < bottom + section_size + max_light;
    }
    if (level_sets.emissions == std::array<std::uint32_t, 3>{} && (all_day || !any_day)) {
        return LightVolume(all_day ? full_daylight : 0);
    }

    thread_local const auto scratch = std::make_unique<Scratch>();
    for (int absorption = 0; absorption < max_light; ++absorption) {
        scratch->passable[absorption].used = 0;
    }
    for_each_bit(level_sets.absorptions, [&](int absorption) {
        const auto wanted = [&](BlockId block) {
            return blocks.drawn_traits(block).absorption == absorption;
        };
        add_voxels(columns, section_y, wanted, scratch->passable[absorption]);
    });
    std::vector<Light> values;
    for (int channel = 0; channel < 3; ++channel) {
        for_each_bit(level_sets.emissions[channel], [&](int level) {
            const auto wanted = [&](BlockId block) {
                return blocks.drawn_traits(block).emission[channel] == level;
            };
            add_voxels(columns, section_y, wanted, scratch->buckets[level]);
        });
        propagate(static_cast<Channel>(channel), level_sets.absorptions, *scratch, values);
    }
    if (any_day) {
        add_direct_daylight(columns, section_y, *scratch);
        propagate(Channel::day, level_sets.absorptions, *scratch, values);
    }
    return values.empty() ? LightVolume() : LightVolume(std::move(values));
}

}  // namespace loam::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace loam {

HWY_EXPORT(light_region);

LightVolume light_section(const Neighbourhood& columns, int section_y, const BlockTable& blocks) {
    return HWY_DYNAMIC_DISPATCH(light_region)(columns, section_y, blocks);
}

}  // namespace loam
#endif
