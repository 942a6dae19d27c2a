#pragma once

#include <map>
#include <string>
#include <vector>

#include "core/blocks/appearance.h"
#include "core/blocks/param2.h"

namespace loam {

class BlockCatalog;

/// A block as the palette and `loam blocks` list it.
struct BlockEntry {
    /// Without properties.
    std::string name;
    std::string label;
    /// The heading that it is listed under.
    std::string group;
    /// The values of each property, the default first.
    std::map<std::string, std::vector<std::string>> properties;
};

/// Says how the blocks of one game look. Loading has read all its files, so no member waits on the disk or
/// throws. Thread-safe.
class BlockPack {
public:
    virtual ~BlockPack() = default;

    /// Bakes the model of a block state. Null if the pack does not know the block.
    [[nodiscard]] virtual AppearancePtr appearance(std::string_view name,
                                                   const BlockCatalog& catalog) const = 0;
    [[nodiscard]] virtual std::vector<BlockEntry> blocks() const = 0;

    /// The colours of a biome such as `minecraft:swamp`.
    [[nodiscard]] virtual std::optional<BiomeColours> biome_colours(std::string_view /*biome*/) const {
        return std::nullopt;
    }
    /// What the `param2` of a node of Luanti means.
    [[nodiscard]] virtual std::optional<ParamType2> paramtype2(std::string_view /*name*/) const {
        return std::nullopt;
    }
};

using PackPtr = std::shared_ptr<const BlockPack>;

}  // namespace loam
