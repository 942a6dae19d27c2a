#include "core/formats/minecraft/legacy_ids.h"

#include <fmt/format.h>

#include <utility>

#include "core/base/text.h"
#include "core/blocks/block_name.h"
#include "core/blocks/java_catalog.h"
#include "core/formats/minecraft/block_states.h"
#include "core/formats/upgrade/numeric_states.h"
#include "core/placing/neighbour_rules.h"

namespace loam {
namespace {

/// Before 1.11 a mod's names could hold any characters, as in `BuildCraft|Core:engine`.
std::string block_name_of_mod(std::string_view name) {
    const std::size_t colon = name.find(':');
    return is_block_name(name) && base_name(name) == name
               ? std::string(name)
               : plain_word(name.substr(0, colon)) + ':' + plain_word(name.substr(colon + 1));
}

}  // namespace

void LegacyIds::assign(std::int64_t id, std::string_view name) {
    if (id > 0 && std::cmp_less(id, ids)) {
        assigned_[static_cast<int>(id)] =
            name.find(':') == std::string_view::npos ? java::full_name(name) : name;
    }
}

BlockId LegacyIds::look_up(int id, int data) {
    if (const auto entry = assigned_.find(id); entry != assigned_.end()) {
        const java::NumericId* own =
            java::find_numeric_id(java::Registry::block, java::path_of(entry->second));
        if (own == nullptr) {
            const std::string name = block_name_of_mod(entry->second);
            return block_from_text(data == 0 ? name : with_property(name, "data", std::to_string(data)),
                                   blocks_);
        }
        id = own->id;
    }
    const std::string state = java::state_of_id({id, data});
    if (state.empty()) {
        ++unknown_;
        return blocks_.intern(fmt::format("legacy:id_{}[data={}]", id, data));
    }
    return block_from_text(without_derived_properties(state), blocks_);
}

void LegacyIds::report(Notices& notices) const {
    notice_count(notices, "Kinds of block with ids that Minecraft itself does not use were named legacy:id_N",
                 unknown_);
}

}  // namespace loam
