#include "core/inspect/java_block_entity.h"

#include "core/formats/upgrade/upgrade.h"
#include "core/game/java_encode/block_entity_encoder.h"

namespace loam {

StoredEntity block_entity_of(const BlockWithData& block) {
    if (!block.extra.empty()) {
        return StoredEntity::decode(block.extra);
    }
    const int version = block.world_version.value_or(java::default_version);
    return {nbt::make_compound({{"id", nbt::make_text(java::block_entity_id_in(block.name, version))}}),
            version};
}

int layout_version(const StoredEntity& entity, const BlockWithData& block) {
    if (entity.version > 0) {
        return entity.version;
    }
    const int version = block.world_version.value_or(java::default_version);
    if (entity.data["Text1"]) {
        return std::min(version, java::changed::sign_sides - 1);
    }
    for (const nbt::Value& item : entity.data["Items"].children) {
        if (item["Count"]) {
            return std::min(version,
                            item["Damage"] ? java::last_numeric_version : java::changed::components - 1);
        }
    }
    return entity.data["front_text"] ? std::max(version, java::changed::sign_sides) : version;
}

}  // namespace loam
