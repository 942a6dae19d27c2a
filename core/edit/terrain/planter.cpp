#include "core/edit/terrain/planter.h"

#include <iterator>

#include "core/blocks/oriented_block.h"

namespace loam {
namespace {

struct PlantKind {
    std::string_view name;
    int spacing;
    std::vector<TreeKind> trees;
    /// A mix. With neither trees nor plants, the style's own mix is used.
    std::string_view plants;
};

const std::vector<PlantKind>& plant_kinds() {
    using enum TreeKind;
    static const std::vector<PlantKind> all{
        {"mixed_trees", 7, {oak, oak, birch, conifer, autumn}},
        {"oak", 7, {oak}},
        {"great_oak", 14, {great_oak}},
        {"birch", 5, {birch}},
        {"pine", 6, {conifer}},
        {"autumn", 7, {autumn}},
        {"blossom", 7, {blossom}},
        {"acacia", 9, {acacia}},
        {"palm", 7, {palm}},
        {"bush", 5, {bush}},
        {"grass", 1, {}, "tall_grass*7; fern"},
        {"flowers", 2, {}, "flower_red; flower_yellow; flower_blue; flower_white"},
        {"chosen_block", 2}};
    return all;
}

ScatterPattern scatter_pattern(const Settings& options, const Style& style) {
    const PlantKind& kind = plant_kinds()[options.choice("what")];
    const int radius = options.integer("radius");
    const int cell_size = radius == 0 ? 1 : kind.spacing;
    return {.radius = radius,
            .cell_size = cell_size,
            // Trees keep away from two sides of their cell, so that no two trunks touch.
            .jitter = kind.trees.empty() ? cell_size - 1 : std::max(cell_size - 3, 0),
            .density = radius == 0 ? 1 : percent(options.integer("density")),
            .seed = style.seed,
            .symmetry = style.symmetry};
}

}  // namespace

std::span<const Setting> scatter_options() {
    static const std::vector<Setting> all = [] {
        std::vector<std::string_view> names;
        std::ranges::transform(plant_kinds(), std::back_inserter(names), &PlantKind::name);
        Declarations list;
        list.choice("what", "Scatter", names.front(), names, "Trees, plants, or the chosen block or mix.");
        list.whole("radius", "Radius", {"12", 0, 64, "blocks"},
                   "How far it reaches from the middle. At 0, a click plants one.");
        list.whole("density", "Density", {"50", 1, 100, "%"}, "How close together they stand.");
        return list.take();
    }();
    return all;
}

Planter::Planter(Transaction& transaction, const Settings& options, Style style, VoxelPos start)
    : transaction_(transaction),
      style_(std::move(style)),
      trees_(plant_kinds()[options.choice("what")].trees),
      radius_(options.integer("radius")),
      scatterer_(scatter_pattern(options, style_)),
      ground_(transaction.original(), start, style_.limit),
      // Plants always go into air, so a filter for air does not apply to the ground under them.
      allowed_(style_.filter.kind == Filter::Kind::vacant
                   ? style_.masks.narrowed(world_box, transaction.original(), style_.symmetry)
                   : style_.allowed(world_box, transaction.original())),
      writer_(transaction) {
    if (const std::string_view plants = plant_kinds()[options.choice("what")].plants; !plants.empty()) {
        style_.mix = parse_block_counts(plants, Style::max_weight);
        style_.pattern = {};
    }
}

std::optional<VoxelPos> Planter::foot_at(VoxelPos pos) {
    const std::optional<int> y = ground_.find(pos);
    if (!y && !transaction_.world().ground()->generator->is_empty()) {
        return std::nullopt;
    }
    pos.y = y.value_or(-1);
    const auto [entry, is_new] = allowed_sections_.try_emplace(section_of(pos));
    if (is_new) {
        entry->second = allowed_.in(entry->first);
    }
    const bool allowed = entry->second.test(local_index(pos));
    return allowed && ground_.has_headroom(pos, trees_.empty() ? 1 : GroundFinder::open_headroom)
               ? std::optional(pos + VoxelPos{0, 1, 0})
               : std::nullopt;
}

void Planter::plant_tree(VoxelPos foot, Orientation turn, std::uint64_t seed) {
    constexpr int roots = 3;
    constexpr VoxelPos drawn_at{section_size / 2, ground_bottom + roots, section_size / 2};
    BlockTable& blocks = writer_.blocks();
    Column tree;
    {
        Canvas canvas(drawn_at.y + Trees::max_height, ground_bottom - 1);
        Trees({seed, Settings({}), blocks}).draw(trees_[seed % trees_.size()], drawn_at, seed, canvas);
        tree = canvas.finish();
    }
    for_each_section({}, {drawn_at, drawn_at + VoxelPos{0, Trees::max_height, 0}}, [&](SectionPos section) {
        for (const BlockId block : tree[section.y]->palette()) {
            const BlockId turned = blocks.intern(oriented_block(*blocks.catalog(), blocks.name(block), turn));
            (block == air ? Mask{} : tree[section.y]->mask_of(block)).for_each([&](int index) {
                const VoxelPos pos = foot + turn(section.origin() + local_pos(index) - drawn_at);
                if (world_box.contains(pos) && !trunks_.contains(pos) &&
                    blocks.traits(transaction_.original().at(pos)).vacant()) {
                    writer_.set(pos, turned);
                    if (blocks.traits(turned).solid()) {
                        trunks_.insert(pos);
                    }
                }
            });
        }
    });
}

void Planter::dab(VoxelPos centre) {
    const std::vector<BlockId> weighted_blocks = style_.weighted_blocks(writer_.blocks());
    scatterer_.dab(centre, [&](VoxelPos pos, Rng& rng) {
        const std::uint64_t seed = rng.next();
        for (const GridTransform& image : style_.symmetry.images()) {
            if (const std::optional<VoxelPos> foot = foot_at(image(pos)); foot && trees_.empty()) {
                const bool is_random = style_.pattern.kind == Pattern::Kind::random;
                writer_.set(*foot, style_.draw(weighted_blocks, is_random ? pos : *foot));
            } else if (foot) {
                plant_tree(*foot, image.turn, seed);
            }
        }
    });
}

void Planter::stroke(std::span<const Segment> path, Progress& progress) {
    for (const Segment& segment : path) {
        for (const VoxelPos centre :
             steps_between(segment.from, segment.to,
                           radius_ == 0 && !trees_.empty() ? section_size / 4 : 1 + radius_ / 4)) {
            progress.advance(0);
            dab(centre);
        }
    }
    writer_.flush();
}

}  // namespace loam
