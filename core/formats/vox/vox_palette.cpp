#include "core/formats/vox/vox_palette.h"

#include <fmt/format.h>

#include <glm/glm.hpp>

#include "core/formats/format.h"

namespace loam {
namespace {

struct ColourSample {
    /// Red, green, blue and the finish. Finishes are spaced so far apart that they are split first.
    glm::ivec4 value;
    std::uint64_t count;
    BlockId block;
};

constexpr int finish_step = 1000;

/// The channel in which the samples differ most, and by how much.
std::pair<int, int> widest_channel(std::span<const ColourSample> samples) {
    glm::ivec4 low = samples.front().value;
    glm::ivec4 high = low;
    for (const ColourSample& sample : samples) {
        low = glm::min(low, sample.value);
        high = glm::max(high, sample.value);
    }
    int widest = 0;
    for (int channel = 1; channel < 4; ++channel) {
        widest = (high - low)[channel] > (high - low)[widest] ? channel : widest;
    }
    return {widest, (high - low)[widest]};
}

VoxPalette::Entry mean_palette_entry(std::span<const ColourSample> samples) {
    glm::dvec4 sum(0);
    for (const ColourSample& sample : samples) {
        sum += glm::dvec4(glm::dvec3(sample.value), 1) * static_cast<double>(sample.count);
    }
    const glm::u8vec3 mean(glm::round(glm::dvec3(sum) / sum.w));
    return {{mean.r, mean.g, mean.b}, static_cast<VoxPalette::Finish>(samples.front().value.w / finish_step)};
}

}  // namespace

VoxPalette VoxPalette::of(std::span<const std::pair<BlockId, std::uint64_t>> histogram,
                          const BlockTable& blocks, Notices& notices) {
    std::vector<ColourSample> samples;
    std::uint64_t textured = 0;
    for (const auto& [block, count] : histogram) {
        const std::string name = blocks.name(block);
        const Rgba colour = blocks.colour(block);
        const BlockTraits& traits = blocks.traits(block);
        const Finish finish =
            traits.emits() ? Finish::glowing
                           : (traits.material == Material::transparent ? Finish::glass : Finish::plain);
        if (block != air) {
            samples.push_back(
                {{colour.red, colour.green, colour.blue, static_cast<int>(finish) * finish_step},
                 count,
                 block});
            textured += name.starts_with('#') ? 0 : 1;
        }
    }
    std::multimap<int, std::span<ColourSample>, std::greater<>> groups;
    const auto add = [&](std::span<ColourSample> group) {
        groups.emplace(widest_channel(group).second, group);
    };
    if (!samples.empty()) {
        add(samples);
    }
    while (!groups.empty() && groups.size() < capacity && groups.begin()->first > 0) {
        const std::span<ColourSample> group = groups.extract(groups.begin()).mapped();
        const int channel = widest_channel(group).first;
        const auto value_of = [channel](const ColourSample& sample) { return sample.value[channel]; };
        std::ranges::sort(group, {}, value_of);
        const int median = std::max(value_of(group[group.size() / 2]), value_of(group.front()) + 1);
        const std::size_t cut = std::ranges::lower_bound(group, median, {}, value_of) - group.begin();
        add(group.first(cut));
        add(group.subspan(cut));
    }
    VoxPalette palette{.index_of_block = std::vector<std::uint8_t>(blocks.size())};
    for (const auto& [range, group] : groups) {
        palette.entries.push_back(mean_palette_entry(group));
        for (const ColourSample& sample : group) {
            palette.index_of_block[sample.block] = palette.entries.size();
        }
    }
    notice_count(notices, "Kinds of block with a texture or a shape became cubes of one colour", textured);
    if (!groups.empty() && groups.begin()->first > 0) {
        notices.push_back(
            fmt::format("The colours of {} kinds of block were quantised to {}.", samples.size(), capacity));
    }
    return palette;
}

}  // namespace loam
