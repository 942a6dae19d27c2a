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

std::vector<GridTransform> Symmetry::images() const {
    std::vector<GridTransform> images{GridTransform{}};
    for (int axis = 0; axis < 3; ++axis) {
        if (const std::optional<int> sum = sums[axis]) {
            GridTransform mirror{Orientation::mirror(axis)};
            mirror.shift[axis] = *sum;
            for (const GridTransform& image : std::vector(images)) {
                images.insert(images.begin(), image.then(mirror));
            }
        }
    }
    return images;
}

VoxelPos Symmetry::canonical(VoxelPos pos) const {
    for (int axis = 0; axis < 3; ++axis) {
        if (const std::optional<int> sum = sums[axis]) {
            pos[axis] = std::min(pos[axis], *sum - pos[axis]);
        }
    }
    return pos;
}

Style Style::with_block(std::string block) const {
    Style plain = *this;
    plain.mix = {{std::move(block)}};
    return plain;
}

Region Style::allowed(const Region& region, const WorldReader& reader) const {
    return region & limit & filter.region(reader);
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
        list.group("All tools");
        list.choice("mask", "Change only", "anything",
                    {"anything", "air", "solid", "these_blocks", "surface"},
                    "What may be changed. Plants count as air.");
        Setting& blocks = declare_block_list(list, Setting::Kind::blocks, "mask_blocks", "loam:grass",
                                             "The blocks that may be changed.");
        blocks.parent = "mask";
        blocks.parent_values = {"these_blocks"};
        list.toggle("mix", "Mix blocks", "off",
                    "Builds with several blocks at random, in place of the chosen one.");
        declare_block_list(list, Setting::Kind::mix, "mix_blocks",
                           "loam:cobblestone*3; loam:mossy_cobblestone",
                           "Each block, and how often it comes.")
            .parent = "mix";
        list.toggle("connect", "Connect blocks", "off",
                    "Fences, walls, panes, stairs, rails and wire in and beside the edit connect, and doors, "
                    "beds and tall plants stay whole.");
        list.toggle("mirror_x", "Mirror x", "off", "Repeats each edit across a plane between west and east.");
        list.real("plane_x", "At x", anywhere, plane_help).parent = "mirror_x";
        list.toggle("mirror_z", "Mirror z", "off",
                    "Repeats each edit across a plane between north and south.");
        list.real("plane_z", "At z", anywhere, plane_help).parent = "mirror_z";
        return list.take();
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
            .connects = options.enabled("connect")};
}

}  // namespace loam
