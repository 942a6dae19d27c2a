#pragma once

#include "core/formats/minecraft/stored_entity.h"
#include "core/inspect/contents.h"

namespace loam {

/// The block's own, or else an empty one of its world's version. Throws Error if its data is damaged.
[[nodiscard]] StoredEntity block_entity_of(const BlockWithData& block);

/// The data version whose layout a block entity has. Where it does not say, its members do.
[[nodiscard]] int layout_version(const StoredEntity& entity, const BlockWithData& block);

}  // namespace loam
