#include "core/edit/terrain/tree_finder.h"

#include <algorithm>
#include <functional>
#include <limits>
#include <utility>

#include "core/blocks/block_name.h"

namespace loam {
namespace {

enum class TreePart : std::uint8_t { none, log, foliage, unread };

/// Breadth-first searches through the voxels around the foot of one tree. Diagonal neighbours count, since
/// branches and the fringes of crowns are joined only by their edges.
class TreeSearch {
public:
    static constexpr int unreached = std::numeric_limits<std::uint8_t>::max();
    /// No leaf is further from its log.
    static constexpr int crown_depth = 10;

    TreeSearch(VoxelPos foot, std::function<TreePart(VoxelPos)> read)
        : box_{foot - VoxelPos{16, 4, 16}, foot + VoxelPos{16, 48, 16}},
          read_(std::move(read)),
          parts_(box_.volume(), TreePart::unread),
          steps_(box_.volume(), unreached) {}

    /// Returns `starts` and the voxels of `part` within `most` steps of them. Logs that are only met are
    /// added to `logs_met`.
    std::vector<VoxelPos> spread(std::vector<VoxelPos> starts, TreePart part, int most,
                                 std::vector<VoxelPos>* logs_met = nullptr) {
        std::ranges::fill(steps_, unreached);
        for (const VoxelPos start : starts) {
            steps_[index(start)] = 0;
        }
        std::vector<VoxelPos> reached = std::move(starts);
        for (std::size_t next = 0; next < reached.size(); ++next) {
            const VoxelPos from = reached[next];
            const int step = steps_to(from) + 1;
            for_each_voxel(Box{from, from}.grown(1).intersected(box_), [&](VoxelPos pos) {
                if (step > most || steps_to(pos) != unreached) {
                    return;
                }
                if (part_at(pos) == part) {
                    steps_[index(pos)] = static_cast<std::uint8_t>(step);
                    reached.push_back(pos);
                } else if (logs_met != nullptr && part_at(pos) == TreePart::log) {
                    steps_[index(pos)] = static_cast<std::uint8_t>(step);
                    logs_met->push_back(pos);
                }
            });
        }
        return reached;
    }

    /// By the last search.
    [[nodiscard]] int steps_to(VoxelPos pos) const { return steps_[index(pos)]; }

private:
    [[nodiscard]] std::size_t index(VoxelPos pos) const {
        const VoxelPos at = pos - box_.min;
        return (static_cast<std::size_t>(at.y) * box_.size().z + at.z) * box_.size().x + at.x;
    }

    TreePart part_at(VoxelPos pos) {
        TreePart& part = parts_[index(pos)];
        part = part == TreePart::unread ? read_(pos) : part;
        return part;
    }

    Box box_;
    std::function<TreePart(VoxelPos)> read_;
    std::vector<TreePart> parts_;
    std::vector<std::uint8_t> steps_;
};

}  // namespace

TreeFinder::TreeFinder(WorldReader reader)
    : reader_(std::move(reader)), parts_([&blocks = reader_.blocks()](BlockId block) {
          const std::string name = blocks.name(block);
          const bool is_foliage = matches_any("*leaves *needles *:vine *:cocoa *:apple", base_name(name));
          const TreePart other = blocks.look(block).form == Form::log ? TreePart::log : TreePart::none;
          return static_cast<std::uint8_t>(is_foliage ? TreePart::foliage : other);
      }) {}

std::vector<VoxelPos> TreeFinder::take(VoxelPos foot) {
    const auto part_at = [this](VoxelPos pos) {
        const TreePart part{parts_(reader_.at(pos))};
        return part == TreePart::none || is_taken(pos) ? TreePart::none : part;
    };
    if (part_at(foot) == TreePart::none) {
        return {};
    }
    const bool has_trunk = part_at(foot) == TreePart::log;
    TreeSearch search(foot, part_at);
    const std::vector<VoxelPos> logs =
        has_trunk ? search.spread({foot}, TreePart::log, TreeSearch::unreached - 1) : std::vector{foot};
    constexpr int thickest_trunk = 9;
    if (std::ranges::count(logs, foot.y, &VoxelPos::y) > thickest_trunk) {
        return {};
    }
    std::vector<VoxelPos> other_logs;
    const std::vector<VoxelPos> near =
        search.spread(logs, TreePart::foliage, TreeSearch::crown_depth, &other_logs);
    // Leaves on the ground that lead to a log are part of a crown, and no bush.
    if (has_trunk ? near.size() < 2 * logs.size() : !other_logs.empty()) {
        return {};
    }
    std::vector<int> own_steps(near.size());
    std::ranges::transform(near, own_steps.begin(), [&](VoxelPos pos) { return search.steps_to(pos); });
    search.spread(other_logs, TreePart::foliage, TreeSearch::crown_depth);
    std::vector<VoxelPos> tree;
    for (std::size_t index = 0; index < near.size(); ++index) {
        if (own_steps[index] < search.steps_to(near[index])) {
            tree.push_back(near[index]);
        }
    }
    taken_.insert(tree.begin(), tree.end());
    return tree;
}

}  // namespace loam
