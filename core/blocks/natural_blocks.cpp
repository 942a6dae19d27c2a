#include "core/blocks/natural_blocks.h"

#include "core/blocks/block_name.h"

namespace loam {
namespace {

std::string_view bare_name_of(std::string_view name) {
    const std::string_view base = base_name(name);
    return base.substr(base.find(':') + 1);
}

}  // namespace

bool is_soil(std::string_view name) {
    return matches_any(
        "*grass grass_* *dirt dirt_* *sand sand_with_* *snow snow_block snowblock *gravel podzol mycelium "
        "mud "
        "moss field farmland",
        bare_name_of(name));
}

bool is_landscape(std::string_view name) {
    return is_soil(name) ||
           matches_any(
               "stone deep_stone desert_stone stone_with_* granite diorite andesite deepslate tuff calcite "
               "netherrack end_stone *_ore clay sandstone red_sandstone ochre_sandstone brown_sandstone "
               "terracotta ice packed_ice cactus *leaves *needles *_log *tree",
               bare_name_of(name));
}

}  // namespace loam
