#include "core/edit/style.h"

#include <fmt/format.h>

#include <utility>

#include "core/blocks/block_memo.h"
#include "core/blocks/block_name.h"
#include "core/blocks/oriented_block.h"
#include "core/settings/declarations.h"

namespace loam {
namespace {

bool block_matches(std::string_view pattern, std::string_view name) {
    const std::vector<std::string_view> properties = properties_of(name);
    return base_name(pattern) == base_name(name) &&
           std::ranges::all_of(properties_of(pattern), [&](std::string_view wanted) {
               return std::ranges::count(properties, wanted) > 0;
           });
}

Region region_of_blocks(const BlockCounts& patterns, const WorldReader& reader) {
    const BlockMemo wanted([patterns, &blocks = reader.blocks()](BlockId block) {
        const std::string name = blocks.name(block);
        return std::ranges::any_of(
            patterns, [&](const BlockCount& pattern) { return block_matches(pattern.block, name); });
    });
    return reader.where([wanted](BlockId block) { return wanted(block) != 0; });
}

Setting& declare_block_list(Declarations& list, Setting::Kind kind, std::string_view key,
                            std::string_view initial, std::string_view help) {
    Setting& setting = list.toggle(key, "Blocks", initial, help);
    setting.kind = kind;
    setting.max = Style::max_weight;
    setting.check = [](std::string_view text) { std::ignore = parse_block_counts(text, Style::max_weight); };
    return setting;
}

}  // namespace

Region Filter::region(const WorldReader& reader) const {
    Region solid = reader.where(&BlockTraits::collidable);
    switch (kind) {
    case Kind::vacant:
        return reader.where(&BlockTraits::vacant);
    case Kind::solid:
        return solid;
    case Kind::blocks:
        return region_of_blocks(blocks, reader);
    case Kind::surface:
        return solid - solid.eroded(1);
    case Kind::any:
        break;
    }
    return world_box;
}

Style Style::with_block(std::string block) const {
    Style plain = *this;
    plain.mix = {{std::move(block)}};
    return plain;
}

Style Style::fitted_to(const Box& bounds) const {
    Style fitted = *this;
    if (pattern.bounds.empty()) {
        fitted.pattern.bounds = bounds;
    }
    return fitted;
}

Region Style::allowed(const Region& region, const WorldReader& reader) const {
    return masks.narrowed(region & limit & filter.region(reader), reader, symmetry);
}

BlockId Style::draw(std::span<const BlockId> choices, VoxelPos pos) const {
    if (pattern.kind == Pattern::Kind::random) {
        const VoxelPos canonical = symmetry.canonical(pos);
        return choices[(hash_values(seed, canonical.x, canonical.y, canonical.z) >> 32) * choices.size() >>
                       32];
    }
    return choices[pattern.indices({pos}, mix, choices.size(), symmetry).front()];
}

void Style::draw(std::span<const BlockId> choices, SectionPos pos, const Mask& part, Voxels& voxels) const {
    if (pattern.kind == Pattern::Kind::random) {
        part.for_each([&](int index) { voxels[index] = draw(choices, pos.origin() + local_pos(index)); });
        return;
    }
    std::vector<VoxelPos> places;
    places.reserve(part.count());
    part.for_each([&](int index) { places.push_back(pos.origin() + local_pos(index)); });
    const std::vector<int> drawn = pattern.indices(std::move(places), mix, choices.size(), symmetry);
    part.for_each([&, next = drawn.begin()](int index) mutable { voxels[index] = choices[*next++]; });
}

std::vector<BlockId> Style::weighted_blocks(BlockTable& blocks, Orientation turn) const {
    std::vector<BlockId> choices;
    for (const BlockCount& entry : mix) {
        choices.insert(choices.end(), mix.size() == 1 ? 1 : entry.count,
                       blocks.intern(oriented_block(*blocks.catalog(), entry.block, turn)));
    }
    return choices;
}

std::span<const Setting> style_options() {
    static const std::vector<Setting> all = [] {
        constexpr Range anywhere{"0.5", -world_radius, world_radius};
        constexpr std::string_view plane_help =
            "A whole number lies between two blocks, for even widths. A half runs through a block, for odd "
            "widths.";
        Declarations list;
        list.choice("mask", "Change only", "anything",
                    {"anything", "air", "solid", "these_blocks", "surface"},
                    "What may be changed. Plants count as air.");
        Setting& blocks = declare_block_list(list, Setting::Kind::blocks, "mask_blocks", "loam:grass",
                                             "The blocks that may be changed.");
        blocks.parent = "mask";
        blocks.parent_values = {"these_blocks"};
        list.add(mask_options());
        list.toggle("mix", "Mix blocks", "off", "Builds with several blocks, in place of the chosen one.");
        declare_block_list(list, Setting::Kind::mix, "mix_blocks",
                           "loam:cobblestone*3; loam:mossy_cobblestone",
                           "Each block, and how often it comes.")
            .parent = "mix";
        list.add(pattern_options());
        list.toggle("connect", "Connect blocks", "off",
                    "Fences, walls, panes, stairs, rails and wire in and beside the edit connect, and doors, "
                    "beds and tall plants stay whole.");
        list.toggle("mirror_x", "Mirror x", "off", "Repeats each edit across a plane between west and east.");
        list.real("plane_x", "At x", anywhere, plane_help).parent = "mirror_x";
        list.toggle("mirror_z", "Mirror z", "off",
                    "Repeats each edit across a plane between north and south.");
        list.real("plane_z", "At z", anywhere, plane_help).parent = "mirror_z";
        std::vector<Setting> settings = list.take();
        for (Setting& setting : settings) {
            setting.group = "All tools";
        }
        return settings;
    }();
    return all;
}

Symmetry make_symmetry(const Settings& options) {
    Symmetry symmetry;
    for (const int axis : {0, 2}) {
        if (options.enabled(fmt::format("mirror_{}", axis_names[axis]))) {
            symmetry.set_plane(axis, options.real(fmt::format("plane_{}", axis_names[axis])));
        }
    }
    return symmetry;
}

Style make_style(const Settings& options, const std::string& block) {
    const auto blocks = [&](std::string_view key) {
        return parse_block_counts(options.text(key), Style::max_weight);
    };
    return {.mix = options.enabled("mix") ? blocks("mix_blocks") : BlockCounts{{block}},
            .filter = {static_cast<Filter::Kind>(options.choice("mask")), blocks("mask_blocks")},
            .symmetry = make_symmetry(options),
            .connects = options.enabled("connect"),
            .masks = make_masks(options),
            .pattern = options.enabled("mix") ? make_pattern(options) : Pattern{}};
}

}  // namespace loam
