#include "core/edit/connect.h"

#include "core/base/parallel.h"
#include "core/edit/edited_world.h"
#include "core/placing/halves.h"
#include "core/placing/update_rules.h"

namespace loam {
namespace {

/// Works out the block updates of one column, from the top down, and changes nothing. Every rule sees the
/// world as the edit left it, so the order of columns does not matter. Only a wall sees the update above it.
class ColumnUpdater {
public:
    ColumnUpdater(Transaction& transaction, EditedWorld world, const Region& edited)
        : transaction_(transaction),
          world_(std::move(world)),
          edited_(edited),
          has_base_(base_of(transaction.world().ground()) != nullptr),
          update_{[this](VoxelPos offset) -> const NamedLook& { return look_now(offset); },
                  [this](VoxelPos offset) -> const NamedLook& { return look_before(offset); },
                  world_.catalog(), rules_version(transaction.world().ground())} {}
    ColumnUpdater(const ColumnUpdater&) = delete;
    ColumnUpdater& operator=(const ColumnUpdater&) = delete;

    void run(const Region::Stack& stack) {
        bool falls_through = false;
        for (int y = top_section; y >= bottom_section; --y) {
            if (falls_through || (stack.sections & section_bit(y)) != 0) {
                falls_through = update_section({stack.pos.x, y, stack.pos.z});
            }
        }
    }

    std::vector<PlacedSection> sections;
    /// New second halves that lie in another section than their first.
    std::vector<BlockChange> strays;

private:
    /// A block and its six neighbours.
    using Stencil = std::array<BlockId, 7>;

    const UpdateRule& rule_of(BlockId block) {
        const auto [entry, is_new] = rules_.try_emplace(block);
        if (is_new && block != unedited) {
            entry->second = update_rule_for(world_.named(block), world_.catalog());
        }
        return entry->second;
    }

    /// Returns whether a block in the lowest layer changed.
    bool update_section(SectionPos pos) {
        const SectionPtr edits = has_base_ ? nullptr : load(transaction_.edits(pos));
        const Section& section = has_base_ ? world_.section(pos) : *edits;
        const auto has_rule = [this](BlockId block) { return rule_of(block).apply != nullptr; };
        if (!section.any_of(has_rule)) {
            return false;
        }
        Mask candidates{};
        section.select(has_rule, candidates);
        changes_.clear();
        for (int row = section_area - 1; row >= 0; --row) {
            for_each_bit(candidates.rows[row], [&](int x) {
                const int index = row * section_size + x;
                update_voxel(pos.origin() + local_pos(index), section.at(index));
            });
        }
        if (!changes_.empty()) {
            sections.push_back({pos, world_.edits_with(pos, changes_)});
        }
        return std::ranges::any_of(changes_,
                                   [&](const BlockChange& change) { return change.pos.y == pos.origin().y; });
    }

    void update_voxel(VoxelPos pos, BlockId block) {
        const UpdateRule& rule = rule_of(block);
        auto& [changed_y, changed_block] = last_change_[local_index(pos) % section_area];
        const bool follows_above = changed_y == pos.y + 1 && world_.named(block).look.form == Form::wall;
        if (!follows_above && !is_near_edit(pos, rule.reaches_far)) {
            return;
        }
        centre_ = pos;
        above_ = follows_above ? changed_block : world_.at(pos + overhead);
        const BlockId updated = apply_rule(rule, block);
        if (updated != block) {
            changed_y = pos.y;
            changed_block = updated;
            const bool is_gone = rule.apply == update_half &&
                                 base_name(world_.named(updated).name) != base_name(world_.named(block).name);
            changes_.push_back({pos, updated, is_gone ? std::string() : world_.extra_at(pos)});
        }
        if (rule.apply != update_half) {
            return;
        }
        if (const std::optional<OtherHalf> half = missing_half(world_.named(updated).name, update_)) {
            const VoxelPos at = pos + half->offset;
            (section_of(at) == section_of(pos) ? changes_ : strays)
                .push_back({at, world_.blocks().intern(half->name)});
        }
    }

    /// Rules work on names, so a result is memoised if it depended on the stencil alone.
    BlockId apply_rule(const UpdateRule& rule, BlockId block) {
        constexpr std::size_t most_results = 1 << 14;
        Stencil stencil{};
        for (const Facing side : all_facings) {
            stencil[index_of(side)] = side == Facing::pos_y ? above_ : world_.at(centre_ + normal_of(side));
        }
        stencil.back() = block;
        if (const auto known = results_.find(stencil); known != results_.end()) {
            return known->second;
        }
        left_stencil_ = false;
        const BlockId updated = world_.blocks().intern(rule.apply(update_));
        if (!left_stencil_ && results_.size() < most_results) {
            results_.emplace(stencil, updated);
        }
        return updated;
    }

    const NamedLook& look_now(VoxelPos offset) {
        left_stencil_ |= std::abs(offset.x) + std::abs(offset.y) + std::abs(offset.z) > 1;
        return world_.named(offset == overhead ? above_ : world_.at(centre_ + offset));
    }

    const NamedLook& look_before(VoxelPos offset) {
        left_stencil_ = true;
        return world_.named(transaction_.original().at(centre_ + offset));
    }

    bool is_edited(VoxelPos pos) {
        if (!edited_.bounds().contains(pos)) {
            return false;
        }
        const auto [entry, is_new] = masks_.try_emplace(section_of(pos));
        if (is_new) {
            entry->second = edited_.in(section_of(pos));
        }
        return entry->second.test(local_index(pos));
    }

    bool is_near_edit(VoxelPos pos, bool reaches_far) {
        if (!reaches_far) {
            return is_edited(pos) || std::ranges::any_of(all_facings, [&](Facing side) {
                       return is_edited(pos + normal_of(side));
                   });
        }
        constexpr VoxelPos reach{1, update_reach, 1};
        bool is_near = false;
        for_each_voxel({pos - reach, pos + reach},
                       [&](VoxelPos other) { is_near = is_near || is_edited(other); });
        return is_near;
    }

    Transaction& transaction_;
    EditedWorld world_;
    const Region& edited_;
    bool has_base_;
    BlockUpdate update_;

    std::unordered_map<BlockId, UpdateRule> rules_;
    std::unordered_map<SectionPos, Mask> masks_;
    std::map<Stencil, BlockId> results_;
    /// For each x and z, the height and the block of the latest change.
    std::vector<std::pair<int, BlockId>> last_change_{section_area, {world_bottom, air}};
    std::vector<BlockChange> changes_;

    VoxelPos centre_;
    BlockId above_ = air;
    bool left_stencil_ = false;
};

}  // namespace

void connect_blocks(Transaction& transaction, const Region& edited, Progress& progress) {
    std::vector<Box> cover;
    for (const Box& box : edited.cover()) {
        if (!box.empty()) {
            cover.push_back(box.grown(update_reach));
        }
    }
    const std::vector<Region::Stack> stacks = Region(cover, [](VoxelPos) { return Mask{}; }).stacks();
    const EditedWorld world(transaction);
    std::mutex mutex;
    std::vector<PlacedSection> sections;
    std::map<SectionPos, std::vector<BlockChange>> strays;
    progress.start(stacks.size());
    parallel_for(stacks.size(), [&](std::size_t index) {
        ColumnUpdater updater(transaction, world, edited);
        updater.run(stacks[index]);
        const std::scoped_lock lock(mutex);
        sections.insert(sections.end(), updater.sections.begin(), updater.sections.end());
        for (const BlockChange& stray : updater.strays) {
            strays[section_of(stray.pos)].push_back(stray);
        }
        progress.advance();
    });
    for (const PlacedSection& section : sections) {
        transaction.put(section.pos, section.edits);
    }
    for (auto& [pos, changes] : strays) {
        // Two beds may reach for one voxel, and the order of the threads must not decide which has it.
        std::ranges::sort(changes, {},
                          [&](const BlockChange& change) { return world.blocks().name(change.block); });
        EditedWorld(transaction).write(std::move(changes));
    }
}

void connect_as_styled(Transaction& transaction, const Region& region, const Style& style,
                       Progress& progress) {
    if (!style.connects) {
        return;
    }
    std::vector<Region> images;
    for (const GridTransform& image : style.symmetry.images()) {
        images.push_back(style.allowed(region.moved(image), transaction.original()));
    }
    connect_blocks(transaction, Region::union_of(std::move(images)), progress);
}

}  // namespace loam
