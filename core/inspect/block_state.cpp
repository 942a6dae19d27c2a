#include "core/inspect/block_state.h"

#include <fmt/format.h>

#include "core/base/text.h"
#include "core/blocks/forms.h"
#include "core/blocks/luanti_node.h"
#include "core/placing/block_facts.h"
#include "core/placing/halves.h"

namespace loam {
namespace {

std::vector<StateProperty> catalogued_properties(const java::Block& block) {
    std::vector<StateProperty> properties;
    properties.reserve(block.properties.size());
    for (const java::Property& property : block.properties) {
        properties.push_back({std::string(property.key),
                              std::string(property.initial),
                              {property.values.begin(), property.values.end()}});
    }
    return properties;
}

StateProperty param2_property(std::string_view name, const BlockCatalog& catalog) {
    StateProperty property{"param2", std::to_string(node_for(name, catalog).param2)};
    for (int value = 0; value <= std::numeric_limits<std::uint8_t>::max(); ++value) {
        property.values.push_back(std::to_string(value));
    }
    return property;
}

std::string with_assignment(const std::string& name, std::string_view assignment, const BlockCatalog& catalog,
                            std::optional<int> world_version) {
    const auto [key, value] = key_and_value(assignment);
    const std::vector<StateProperty> properties = state_properties(name, catalog, world_version);
    const auto property = std::ranges::find(properties, key, &StateProperty::key);
    if (property == properties.end()) {
        throw Error(properties.empty()
                        ? fmt::format("{} has no properties", name)
                        : fmt::format("{} has no property \"{}\"; it has {}", base_name(name), printable(key),
                                      join_names(properties, std::mem_fn(&StateProperty::key))));
    }
    const std::vector<std::string>& values = property->values;
    if (!values.empty() && std::ranges::count(values, value) == 0) {
        throw Error(fmt::format("{} cannot be \"{}\"; valid values: {}", key, printable(value),
                                key == "param2" ? "0 to 255" : fmt::format("{}", fmt::join(values, ", "))));
    }
    if (key != "param2") {
        return value == property->value && catalog.look(name).form != Form::stick
                   ? name
                   : with_property(name, key, value);
    }
    LuantiNode node = node_for(name, catalog);
    node.param2 = static_cast<std::uint8_t>(parse_integer(value).value_or(0));
    return value == property->value ? name : block_for(node, catalog);
}

/// The changes that make the other half of the block at `pos` follow its new state.
std::vector<BlockChange> changes_to_other_half(EditedWorld& world, VoxelPos pos, const std::string& state) {
    const std::optional<OtherHalf> before = other_half(world.named_at(pos).name, world.catalog());
    const std::optional<OtherHalf> after = other_half(state, world.catalog());
    if (!before || !after || after->name.empty() ||
        !before->matches(world.named_at(pos + before->offset).name)) {
        return {};
    }
    const VoxelPos from = pos + before->offset;
    const VoxelPos to = pos + after->offset;
    if (to != from && (!world_box.contains(to) || !is_replaceable(world.named_at(to)))) {
        throw Error(fmt::format("there is no room for the other half at {}", to_string(to)));
    }
    // Each half stands in its own water.
    const std::string name = property_of(after->name, "waterlogged").empty()
                                 ? after->name
                                 : with_flag(after->name, "waterlogged", holds_water(world.named_at(to)));
    return {{from, air}, {to, world.blocks().intern(name), world.extra_at(from)}};
}

}  // namespace

std::vector<StateProperty> state_properties(std::string_view name, const BlockCatalog& catalog,
                                            std::optional<int> world_version) {
    std::vector<StateProperty> properties;
    const BlockDefinition* definition = catalog.find(name);
    const bool may_be_node = definition == nullptr && !world_version && base_name(name) == name &&
                             name.find(':') != std::string_view::npos && !name.starts_with(java::name_prefix);
    if (const java::Block* entry = catalogue_entry(name, world_version.value_or(java::newest_version()))) {
        properties = catalogued_properties(*entry);
    } else if (is_luanti_node(name, catalog) || may_be_node) {
        // Its other properties only say how it is drawn.
        return {param2_property(name, catalog)};
    } else if (definition != nullptr) {
        for (const auto& [key, values] : properties_of_form(definition->look.form)) {
            properties.push_back({key, values.front(), values});
        }
    }
    for (const std::string_view spelled : properties_of(name)) {
        const auto [key, value] = key_and_value(spelled);
        if (const auto known = std::ranges::find(properties, key, &StateProperty::key);
            known != properties.end()) {
            known->value = value;
        } else {
            properties.push_back({std::string(key), std::string(value)});
        }
    }
    return properties;
}

void set_block_state(Transaction& transaction, VoxelPos pos, std::span<const std::string> assignments) {
    EditedWorld world(transaction);
    std::string state = world.named_at(pos).name;
    for (const std::string& assignment : assignments) {
        state = with_assignment(state, assignment, world.catalog(),
                                base_java_version(transaction.world().ground()));
    }
    if (state != world.named_at(pos).name) {
        std::vector<BlockChange> changes = changes_to_other_half(world, pos, state);
        changes.push_back({pos, world.blocks().intern(state), world.extra_at(pos)});
        world.write(std::move(changes));
    }
}

}  // namespace loam
