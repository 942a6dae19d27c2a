#pragma once

#include "core/edit/transaction.h"

namespace loam {

/// Sets voxels one at a time, in any order, in bounded memory. It is fastest when one voxel is near the last.
class VoxelWriter {
public:
    explicit VoxelWriter(Transaction& transaction) : transaction_(transaction) {}

    [[nodiscard]] BlockTable& blocks() const { return transaction_.world().blocks(); }

    /// Throws Error for a place outside the world.
    void set(VoxelPos pos, BlockId block) {
        if (!window_.contains(pos)) {
            move_window(pos);
        }
        (*current_)[local_index(pos)] = block;
    }

    /// Hands what has been set to the transaction. It must be called before that commits.
    void flush();

private:
    void move_window(VoxelPos pos);

    Transaction& transaction_;
    std::unordered_map<SectionPos, std::unique_ptr<Voxels>> layers_;
    /// The part of the world that `current_` covers.
    Box window_;
    Voxels* current_ = nullptr;
};

}  // namespace loam
