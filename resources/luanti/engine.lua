-- Stand-ins for the parts of Luanti's API that concern a running game. They answer as a single-player game with
-- an empty map would, and keep nothing.

local function nothing() end

local function constant(value)
    return function() return value end
end

INIT, DIR_DELIM = "game", "/"
core.LIGHT_MAX, core.MAP_BLOCKSIZE = 14, 16
core.CONTENT_UNKNOWN, core.CONTENT_AIR, core.CONTENT_IGNORE = 125, 126, 127
core.PLAYER_MAX_HP_DEFAULT, core.PLAYER_MAX_BREATH_DEFAULT = 20, 10
core.features = setmetatable({}, {__index = constant(true)})
core.env, core.luaentities, core.object_refs = core, {}, {}

core.has_feature, core.is_singleplayer, core.mkdir = constant(true), constant(true), constant(true)
core.get_worldpath, core.get_mod_data_path = constant("/dev/null/world"), constant("/dev/null/data")
core.get_us_time, core.get_timeofday, core.get_day_count = constant(0), constant(0.5), constant(0)

function core.get_version()
    return {project = "Luanti", string = "5.10.0", proto_min = 37, proto_max = 46, is_dev = false}
end

function core.get_game_info()
    return {id = "", title = "", author = "", path = "/dev/null/game"}
end

function core.get_node()
    return {name = "ignore", param1 = 0, param2 = 0}
end

function core.get_craft_result(input)
    return {item = ItemStack(), time = 0, replacements = {}}, input
end

-- Recipes by output, without their ingredients. Mods ask for those that they know to exist.
local recipes = {}

function core.register_craft(recipe)
    local output = type(recipe.output) == "string" and recipe.output:match("%S+") or ""
    local method = recipe.type == "cooking" and "cooking" or "normal"
    recipes[output] = recipes[output] or {}
    table.insert(recipes[output], {method = method, type = method, width = 3, items = {}, output = recipe.output})
end

function core.get_all_craft_recipes(output)
    return output ~= "" and recipes[output] and table.copy(recipes[output]) or nil
end

function core.get_craft_recipe(output)
    return table.remove(core.get_all_craft_recipes(output) or {}) or {width = 0}
end

function core.after()
    return {cancel = nothing}
end

function core.item_eat()
    return nothing
end

-- World generation

local mapgen_settings = {
    mg_name = "v7", seed = "0", water_level = "1", chunksize = "5", mapgen_limit = "31007",
    mg_flags = "caves, dungeons, light, decorations, biomes, ores",
}

function core.get_mapgen_setting(name)
    return mapgen_settings[name]
end

function core.get_mapgen_params()
    return {mgname = "v7", seed = 0, water_level = 1, chunksize = 5, flags = mapgen_settings.mg_flags}
end

function core.get_mapgen_edges()
    return vector.new(-30912, -30912, -30912), vector.new(30927, 30927, 30927)
end

function core.get_mapgen_setting_noiseparams()
    return {offset = 0, scale = 1, spread = vector.new(250, 250, 250), seed = 0, octaves = 1, persistence = 0.5}
end

function core.read_schematic()
    return {size = vector.new(1, 1, 1), data = {{name = "air", prob = 255, param2 = 0}}, yslice_prob = {}}
end

core.get_noiseparams = core.get_mapgen_setting_noiseparams
core.get_biome_id, core.get_decoration_id, core.register_schematic = constant(1), constant(1), constant(1)
core.serialize_schematic = constant("")

for _, name in ipairs({
    "get_connected_players", "get_objects_inside_radius", "get_objects_in_area", "find_nodes_in_area",
    "find_nodes_in_area_under_air", "get_player_privs", "string_to_privs", "get_node_drops",
}) do
    core[name] = function() return {} end
end

-- Mods read these registries back, and change their entries.

for kind, registry in pairs({
    entity = "entities", chatcommand = "chatcommands", privilege = "privileges",
}) do
    core["registered_" .. registry] = {}
    core["register_" .. kind] = function(name, definition)
        core["registered_" .. registry][name:gsub("^:", "")] = type(definition) == "table" and definition or {}
    end
end
core.chatcommands = core.registered_chatcommands

for _, name in ipairs({"me", "help", "privs", "grant", "revoke", "teleport", "give", "giveme", "time", "kill"}) do
    core.register_chatcommand(name, {func = nothing, privs = {}, params = "", description = ""})
end

for _, kind in ipairs({"abm", "lbm", "biome", "ore", "decoration"}) do
    local registry, count = {}, 0
    core["registered_" .. kind .. "s"] = registry
    core["register_" .. kind] = function(definition)
        count = count + 1
        registry[kind ~= "abm" and kind ~= "lbm" and definition.name or count] = definition
        return count
    end
end

-- Any other function does nothing, and any other registry is empty. A function is known by its first word, so
-- that a mod which probes for a field of its own still finds nil.

local verbs = table.key_value_swap(string.split([[
    add auth ban bulk calculate cancel change chat check clear close compare create debug decode delete dig
    disconnect do dynamic emerge encode error explode find fix forceload format generate get handle hud ipc is
    item kick line load log mod node notify override parse place pointed privs punch raycast record register
    remove request rollback rotate run safe send set show sound spawn strip swap transforming unregister
]], "%s+", false, -1, true))

setmetatable(core, {__index = function(_, key)
    local word = type(key) == "string" and key:match("^%l+")
    local value = word == "registered" and {} or verbs[word or ""] and nothing or nil
    if value then
        rawset(core, key, value)
    end
    return value
end})

core.encode_png, core.colorspec_to_bytes = constant(""), constant("\0\0\0\0")
