#pragma once

#include <optional>
#include <span>
#include <unordered_map>

#include "core/edit/transaction.h"
#include "core/placing/neighbours.h"

namespace loam {

struct BlockChange {
    VoxelPos pos;
    BlockId block = air;
    /// The voxel's new extra data, or empty.
    std::string extra;
};

/// The data version of the Minecraft world under the edits, if there is one. It is zero before 1.9.
[[nodiscard]] std::optional<int> base_java_version(const GroundPtr& ground);
/// The version whose rules and states the blocks of a world follow: its base's, or else the newest.
[[nodiscard]] int rules_version(const GroundPtr& ground);

/// Single blocks of the world as a transaction has made it so far. It caches what it reads, so it misses
/// later changes that do not go through `write`. Each thread needs a copy of its own.
class EditedWorld {
public:
    explicit EditedWorld(Transaction& transaction);

    [[nodiscard]] BlockTable& blocks() const { return transaction_.world().blocks(); }
    [[nodiscard]] const BlockCatalog& catalog() const { return *blocks().catalog(); }

    [[nodiscard]] const Section& section(SectionPos pos);
    [[nodiscard]] BlockId at(VoxelPos pos) { return section(section_of(pos)).at(local_index(pos)); }
    [[nodiscard]] std::string extra_at(VoxelPos pos);
    /// The reference lasts as long as this object.
    [[nodiscard]] const NamedLook& named(BlockId block);
    [[nodiscard]] const NamedLook& named_at(VoxelPos pos) { return named(at(pos)); }

    /// The edits of a section with `changes`, which must all lie in it.
    [[nodiscard]] SectionRef edits_with(SectionPos pos, std::span<const BlockChange> changes);
    /// Skips changes outside the world. Of two for one voxel, the later wins.
    void write(std::vector<BlockChange> changes);

private:
    [[nodiscard]] SectionPtr read(SectionPos pos) const;

    Transaction& transaction_;
    WorldReader ground_;
    std::unordered_map<SectionPos, SectionPtr> sections_;
    std::unordered_map<BlockId, NamedLook> names_;
};

}  // namespace loam
