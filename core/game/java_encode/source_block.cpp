#include "core/game/java_encode/source_block.h"

#include "core/base/text.h"
#include "core/blocks/block_name.h"
#include "core/formats/counterparts.h"
#include "core/formats/upgrade/lasting_state.h"

namespace loam::java {
namespace {

/// Sets `seen` and `rule` from `given`.
void find_neighbour_rule(SourceBlock& source, const BlockCatalog& catalog, bool is_numeric) {
    const std::string complete = lasting_state(source.given, newest_version());
    const std::string open = with_properties_of(without_derived_properties(complete), source.given);
    const std::string seen = matches_any("air cave_air void_air", path_of(complete)) ? "air" : complete;
    source.seen = {seen, catalog.look(seen)};
    // Persistent leaves need no distance to a log. Before 1.13 the game applied the rules itself.
    const bool needs_rule = open != complete && property_of(complete, "persistent") != "true" &&
                            (!is_numeric || path_of(complete).ends_with("_door"));
    if (needs_rule) {
        source.rule = neighbour_rule_for({open, source.seen.look});
        source.seen.name = source.rule != nullptr ? open : complete;
    }
}

}  // namespace

SourceBlock describe_source_block(std::string name, std::string given, const BlockCatalog& catalog,
                                  ChunkLayout layout) {
    SourceBlock source{std::move(name), std::move(given)};
    find_neighbour_rule(source, catalog, layout.is_numeric());
    const Block* entry = find_block(path_of(source.given), newest_version());
    source.lacks_half =
        entry != nullptr && entry->allows("half", "upper") && property_of(source.given, "half").empty();
    // The user's mapping may have overruled the counterpart.
    source.is_incomplete_node =
        needs_neighbours(source.name) &&
        base_name(java_counterpart(source.name, catalog).value_or("")) == base_name(source.given);
    return source;
}

}  // namespace loam::java
