#include "core/inspect/contents_edit.h"

#include "core/edit/edited_world.h"

namespace loam {

void edit_block_data(Transaction& transaction, VoxelPos pos,
                     const std::function<void(BlockWithData&)>& change) {
    EditedWorld world(transaction);
    BlockWithData block{world.named_at(pos).name, world.extra_at(pos),
                        base_java_version(transaction.world().ground())};
    change(block);
    if (block.name != world.named_at(pos).name || block.extra != world.extra_at(pos)) {
        world.write({{pos, world.blocks().intern(block.name), block.extra}});
    }
}

}  // namespace loam
