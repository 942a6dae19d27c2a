#include "core/edit/fill.h"

#include <tuple>
#include <unordered_set>
#include <utility>

#include "core/blocks/block_name.h"
#include "core/edit/bake.h"
#include "core/edit/connect.h"
#include "core/edit/entity_edits.h"
#include "core/edit/rewrite.h"

namespace loam {
namespace {

/// Fills parts of sections with one block. Results are memoised by the old edits and the filled box, so the
/// faces of a large box share a handful of sections.
class SectionFiller {
public:
    SectionFiller(Transaction& transaction, BlockId block) : transaction_(transaction), block_(block) {}

    SectionRef filled(const SectionRef& before, const Mask& part) {
        if (part.all()) {
            require_readable(before);
            return whole_;
        }
        const Box box = part.bounds();
        if (key_of(before) > 0 || part != Mask::of(box)) {
            return compute(before, part);
        }
        const std::scoped_lock lock(mutex_);
        const auto [entry, is_new] = results_.try_emplace({key_of(before), box.min, box.max});
        if (is_new) {
            entry->second = compute(before, part);
        }
        return entry->second;
    }

private:
    /// Throws Error if the section is damaged, so that damage is never overwritten silently.
    void require_readable(const SectionRef& edits) {
        if (key_of(edits) <= 0) {
            return;
        }
        std::unique_lock lock(mutex_);
        const bool is_new = checked_.insert(edits->key()).second;
        lock.unlock();
        if (is_new) {
            std::ignore = edits->load();
        }
    }

    SectionRef compute(const SectionRef& before, const Mask& part) {
        const SectionPtr old = load(before);
        const SectionPtr result = rewritten(*old, [&](Voxels& edits) {
            part.for_each_run([&](int first, int count) { std::fill_n(&edits[first], count, block_); });
        });
        return *result == *old ? before : transaction_.keep(result);
    }

    Transaction& transaction_;
    BlockId block_;
    SectionRef whole_ = transaction_.keep(Section::uniform(block_));
    std::mutex mutex_;
    std::map<std::tuple<SectionKey, VoxelPos, VoxelPos>, SectionRef> results_;
    std::unordered_set<SectionKey> checked_;
};

bool is_orientable(Form form) {
    return form == Form::log || form == Form::slab || form == Form::stairs;
}

/// Returns `block` with the properties of `old`, if they have the same form and `block` has no properties.
BlockId oriented_like(BlockId block, BlockId old, BlockTable& blocks) {
    const std::string name = blocks.name(block);
    if (base_name(name) != name || blocks.look(block).form != blocks.look(old).form) {
        return block;
    }
    const std::string old_name = blocks.name(old);
    return blocks.intern(name + old_name.substr(base_name(old_name).size()));
}

/// The bounds of a curve or a flood are loose, and would leave a gradient's end bands outside it.
Style style_fitted_to_voxels(const Style& style, const Region& region, Progress& progress) {
    const bool needs_bounds =
        style.pattern.kind == Pattern::Kind::gradient && style.pattern.bounds.empty() && style.mix.size() > 1;
    return needs_bounds ? style.fitted_to(tight_bounds(region, progress)) : style;
}

void fill_with_mix(Transaction& transaction, const Region& region, const Style& style,
                   std::span<const BlockId> choices, Progress& progress) {
    if (choices.size() == 1) {
        fill(transaction, region, choices.front(), progress);
        return;
    }
    rewrite(transaction, region, progress,
            [&](SectionPos pos, const Mask& part, Voxels& edits) { style.draw(choices, pos, part, edits); });
}

void repaint(Transaction& transaction, const Region& region, const Filter& filter, const Style& style,
             Progress& progress) {
    const WorldReader& before = transaction.original();
    BlockTable& blocks = before.blocks();
    std::vector<Region> targets;
    for (const GridTransform& image : style.symmetry.images()) {
        const Region target = style.allowed(region.moved(image), before) & filter.region(before);
        targets.push_back(target);
        const std::vector<BlockId> choices = style.weighted_blocks(blocks, image.turn);
        if (std::ranges::none_of(choices,
                                 [&](BlockId block) { return is_orientable(blocks.look(block).form); })) {
            fill_with_mix(transaction, target, style, choices, progress);
            continue;
        }
        rewrite(transaction, target, progress, [&](SectionPos pos, const Mask& part, Voxels& edits) {
            const SectionPtr old = before.section(pos);
            std::map<std::pair<BlockId, BlockId>, BlockId> oriented;
            style.draw(choices, pos, part, edits);
            part.for_each([&](int index) {
                const std::pair change(edits[index], old->at(index));
                if (!oriented.contains(change)) {
                    oriented[change] = is_orientable(blocks.look(change.first).form)
                                           ? oriented_like(change.first, change.second, blocks)
                                           : change.first;
                }
                edits[index] = oriented[change];
            });
        });
    }
    if (style.connects) {
        connect_blocks(transaction, Region::union_of(std::move(targets)), progress);
    }
}

}  // namespace

void fill(Transaction& transaction, const Region& region, BlockId block, Progress& progress,
          VoxelChannel channel) {
    // Only this has to read the ground.
    if (channel == VoxelChannel::blocks && may_have_base_extras(transaction.world(), block)) {
        rewrite(transaction, region, progress, [&](SectionPos, const Mask& part, Voxels& edits) {
            part.for_each_run([&](int first, int count) { std::fill_n(&edits[first], count, block); });
        });
        return;
    }
    SectionFiller filler(transaction, block);
    for_each_part(region, progress, [&](SectionPos pos, const Mask& part) {
        transaction.put(pos, filler.filled(transaction.edits(pos, channel), part), channel);
    });
}

void fill(Transaction& transaction, const Region& region, const Style& style, Progress& progress) {
    const Style fitted = style_fitted_to_voxels(style, region, progress);
    for (const GridTransform& image : style.symmetry.images()) {
        fill_with_mix(transaction, style.allowed(region.moved(image), transaction.original()), fitted,
                      style.weighted_blocks(transaction.world().blocks(), image.turn), progress);
    }
    connect_as_styled(transaction, region, style, progress);
}

void erase(Transaction& transaction, const Region& region, const Style& style, Progress& progress) {
    // Without ground, air needs no edit, and would only widen the bounds of a model.
    if (transaction.world().ground()->generator->is_empty()) {
        revert_blocks(transaction, region, style, progress);
        connect_as_styled(transaction, region, style, progress);
    } else {
        fill(transaction, region, style.with_block("air"), progress);
    }
}

void delete_contents(Transaction& transaction, const Region& region, const Style& style, Progress& progress) {
    erase(transaction, region, style, progress);
    for (const GridTransform& image : style.symmetry.images()) {
        const Region target = style.allowed(region.moved(image), transaction.original());
        remove_entities(transaction, original_entities(transaction, target, progress));
    }
}

void paint(Transaction& transaction, const Region& region, const Style& style, Progress& progress) {
    repaint(transaction, region, {Filter::Kind::solid}, style_fitted_to_voxels(style, region, progress),
            progress);
}

void replace(Transaction& transaction, const Region& region, const BlockCounts& from, const Style& style,
             Progress& progress) {
    repaint(transaction, region, {Filter::Kind::blocks, from},
            style_fitted_to_voxels(style, region, progress), progress);
}

void hollow(Transaction& transaction, const Region& region, int thickness, const Style& style,
            Progress& progress) {
    const WorldReader& before = transaction.original();
    for (const GridTransform& image : style.symmetry.images()) {
        const Region interior =
            (region.moved(image) & before.where(&BlockTraits::collidable)).eroded(thickness);
        fill(transaction, style.allowed(interior, before), air, progress);
        if (style.connects) {
            connect_blocks(transaction, style.allowed(interior, before), progress);
        }
    }
}

}  // namespace loam
