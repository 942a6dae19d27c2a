-- The registration of nodes and other items. The host is told of each node and alias.

local host = ...

local items, aliases = {}, {}
local registries = {node = {}, craft = {}, tool = {}}
core.registered_items, core.registered_aliases = items, aliases
core.registered_nodes, core.registered_craftitems, core.registered_tools =
    registries.node, registries.craft, registries.tool

-- An alias finds its target's definition.
for _, registry in ipairs({items, registries.node, registries.craft, registries.tool}) do
    setmetatable(registry, {__index = function(_, name) return rawget(registry, aliases[name]) end})
end

local function item_defaults(kind, stack_max)
    return {
        type = kind, description = "", groups = {}, inventory_image = "", wield_image = "", stack_max = stack_max,
        wield_scale = vector.new(1, 1, 1), liquids_pointable = false,
        on_place = core.item_place, on_drop = core.item_drop, on_secondary_use = core.item_secondary_use,
    }
end

local defaults = {
    node = item_defaults("node", 99), craft = item_defaults("craft", 99), tool = item_defaults("tool", 1),
    none = item_defaults("none", 99),
}
for key, value in pairs({
    drawtype = "normal", visual_scale = 1, paramtype = "none", paramtype2 = "none", is_ground_content = true,
    sunlight_propagates = false, walkable = true, pointable = true, diggable = true, climbable = false,
    buildable_to = false, floodable = false, liquidtype = "none", liquid_alternative_flowing = "",
    liquid_alternative_source = "", liquid_viscosity = 0, drowning = 0, light_source = 0, damage_per_second = 0,
    selection_box = {type = "regular"}, post_effect_color = {a = 0, r = 0, g = 0, b = 0},
    on_punch = core.node_punch, on_dig = core.node_dig,
}) do
    defaults.node[key] = value
end
core.nodedef_default, core.craftitemdef_default, core.tooldef_default, core.noneitemdef_default =
    defaults.node, defaults.craft, defaults.tool, defaults.none

function core.unregister_item(name)
    items[name] = nil
    for _, registry in pairs(registries) do
        registry[name] = nil
    end
    host.set_node(name, nil)
end

function core.register_item(name, definition)
    -- A leading colon lets a mod use another's namespace.
    name = name:sub(1, 1) == ":" and name:sub(2) or name
    local kind = defaults[definition.type] and definition.type or "none"
    core.unregister_item(name)
    definition.name, definition.mod_origin = name, core.get_current_modname()
    setmetatable(definition, {__index = defaults[kind]})
    items[name], aliases[name] = definition, nil
    host.set_alias(name, nil)
    if registries[kind] then
        registries[kind][name] = definition
    end
    if kind == "node" then
        if definition.liquidtype == "flowing" then
            definition.paramtype2 = "flowingliquid"
        end
        definition.light_source = math.min(tonumber(definition.light_source) or 0, core.LIGHT_MAX)
        host.set_node(name, definition)
    end
end

for suffix, kind in pairs({node = "node", craftitem = "craft", tool = "tool"}) do
    core["register_" .. suffix] = function(name, definition)
        definition.type = kind
        core.register_item(name, definition)
    end
end

function core.override_item(name, changes, removed_keys)
    local definition = items[name] or error("cannot override " .. tostring(name) .. ", which is not registered", 2)
    for key, value in pairs(changes) do
        definition[key] = value
    end
    for _, key in ipairs(removed_keys or {}) do
        definition[key] = nil
    end
    if definition.type == "node" then
        host.set_node(aliases[name] or name, definition)
    end
end

function core.register_alias(name, target)
    if not rawget(items, name) then
        aliases[name] = target
        host.set_alias(name, target)
    end
end

function core.register_alias_force(name, target)
    core.unregister_item(name)
    core.register_alias(name, target)
end

function core.get_item_group(name, group)
    return items[name] and items[name].groups[group] or 0
end

core.get_node_group = core.get_item_group

-- Returns a function that gives each name a number, from `first` on, and the table of names by number.
local function numbering(first, numbers)
    local names, free = table.key_value_swap(numbers), first
    return function(name)
        if not numbers[name] then
            numbers[name], names[free], free = free, name, free + 1
        end
        return numbers[name]
    end, names
end

core.raillike_group = numbering(1, {})
local content_id, content_names = numbering(128, {air = core.CONTENT_AIR, ignore = core.CONTENT_IGNORE})

function core.get_content_id(name)
    return content_id(aliases[name] or name)
end

function core.get_name_from_content_id(id)
    return content_names[id] or "unknown"
end

-- What the engine registers itself. Loam has its own air, so the host is not told.
for _, name in ipairs({"air", "ignore"}) do
    items[name] = setmetatable({
        name = name, drawtype = "airlike", paramtype = name == "air" and "light" or "none", walkable = false,
        sunlight_propagates = name == "air", pointable = false, diggable = false, buildable_to = true,
        groups = {not_in_creative_inventory = 1}, drop = "", mod_origin = "*builtin*",
    }, {__index = defaults.node})
    registries.node[name] = items[name]
end
for _, name in ipairs({"", "unknown"}) do
    items[name] = setmetatable({name = name, groups = {not_in_creative_inventory = 1}}, {__index = defaults.none})
end
for _, name in ipairs({"item", "falling_node"}) do
    core.register_entity("__builtin:" .. name, {initial_properties = {}})
end
