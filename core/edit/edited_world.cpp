#include "core/edit/edited_world.h"

namespace loam {

std::optional<int> base_java_version(const GroundPtr& ground) {
    const Base* base = base_of(ground);
    return base != nullptr && base->info().game == Game::minecraft ? std::optional(base->info().data_version)
                                                                   : std::nullopt;
}

int rules_version(const GroundPtr& ground) {
    return base_java_version(ground).value_or(java::newest_version());
}

EditedWorld::EditedWorld(Transaction& transaction)
    : transaction_(transaction),
      ground_(transaction.world().blocks(), [ground = transaction.world().ground()](ColumnPos pos) {
          return ground->generator->read(pos, VoxelChannel::blocks);
      }) {}

SectionPtr EditedWorld::read(SectionPos pos) const {
    SectionPtr edits = load(transaction_.edits(pos));
    if (!edits->contains(unedited)) {
        return edits;
    }
    // The original is likely to be cached, and it shows the ground except where an edit has since been
    // removed.
    Mask reverted = edits->mask_of(unedited);
    reverted -= load(transaction_.original_edits(pos))->mask_of(unedited);
    return overlay((reverted.any() ? ground_ : transaction_.original()).section(pos), edits);
}

const Section& EditedWorld::section(SectionPos pos) {
    SectionPtr& known = sections_[pos];
    if (!known) {
        known = read(pos);
    }
    return *known;
}

std::string EditedWorld::extra_at(VoxelPos pos) {
    const Extras& extras = section(section_of(pos)).extras();
    const auto found = extras.find(local_index(pos));
    return found == extras.end() ? std::string() : found->second;
}

const NamedLook& EditedWorld::named(BlockId block) {
    const auto [entry, is_new] = names_.try_emplace(block);
    if (is_new) {
        entry->second = {blocks().name(block), blocks().look(block)};
    }
    return entry->second;
}

SectionRef EditedWorld::edits_with(SectionPos pos, std::span<const BlockChange> changes) {
    // Without ground, air needs no edit, and would only widen the bounds of a model.
    const BlockId nothing = transaction_.world().ground()->generator->is_empty() ? unedited : air;
    const SectionPtr old = load(transaction_.edits(pos));
    Voxels voxels;
    old->unpack(voxels);
    Extras extras = old->extras();
    for (const BlockChange& change : changes) {
        const int index = local_index(change.pos);
        voxels[index] = change.block == air ? nothing : change.block;
        extras.erase(index);
        if (!change.extra.empty()) {
            extras[index] = change.extra;
        }
    }
    const SectionPtr result = with_extras(Section::pack(voxels), std::move(extras));
    return *result == *old ? transaction_.edits(pos) : transaction_.keep(result);
}

void EditedWorld::write(std::vector<BlockChange> changes) {
    std::map<SectionPos, std::vector<BlockChange>> by_section;
    for (BlockChange& change : changes) {
        if (world_box.contains(change.pos)) {
            by_section[section_of(change.pos)].push_back(std::move(change));
        }
    }
    for (const auto& [pos, own] : by_section) {
        transaction_.put(pos, edits_with(pos, own));
        sections_.erase(pos);
    }
}

}  // namespace loam
