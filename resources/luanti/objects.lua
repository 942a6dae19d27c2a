-- Stand-ins for the classes of Luanti's API that mods use while they load.

local host = ...

local function nothing() end

local function constant(value)
    return function() return value end
end

-- Returns a constructor. Methods that `methods` lacks do nothing.
local function class(methods)
    local metatable = {__index = function(_, key)
        return methods[key] or type(key) == "string" and key:find("^%l+_") and nothing or nil
    end}
    return function(fields)
        return setmetatable(type(fields) == "table" and fields or {}, metatable)
    end
end

-- Settings and metadata

local new_settings = class({
    get = function(self, key) return self.values[key] end,
    has = function(self, key) return self.values[key] ~= nil end,
    set = function(self, key, value) self.values[key] = tostring(value) end,
    set_bool = function(self, key, value) self.values[key] = tostring(value) end,
    remove = function(self, key) self.values[key] = nil end,
    get_bool = function(self, key, default)
        if self.values[key] == nil then
            return default
        end
        return core.is_yes(self.values[key])
    end,
    get_names = function() return {} end,
    get_flags = function() return {} end,
    to_table = function(self) return table.copy(self.values) end,
    write = constant(true),
})

function Settings(path)
    local values = {}
    for key, value in (host.read(path) or ""):gmatch("([^\n=]+)=([^\n]*)") do
        values[key:trim()] = value:trim()
    end
    return new_settings({values = values})
end

-- The engine's defaults that mods calculate with, under the game's own settings.
core.settings = new_settings({values = setmetatable(host.settings(), {__index = {
    enable_damage = "true", creative_mode = "false", language = "", time_speed = "72", water_level = "1",
    movement_gravity = "9.81", movement_speed_walk = "4", movement_speed_jump = "6.5", max_users = "15",
    active_block_range = "4", active_object_send_range_blocks = "8", dedicated_server_step = "0.09",
    max_block_generate_distance = "10", default_stack_max = "99", item_entity_ttl = "900", chunksize = "5",
    mapgen_limit = "31007", default_privs = "interact, shout", max_objects_per_block = "256",
}})})

for old, method in pairs({get = "get", getbool = "get_bool", set = "set", setbool = "set_bool"}) do
    core["setting_" .. old] = function(...) return core.settings[method](core.settings, ...) end
end

local function set_field(self, key, value)
    self.fields[key] = value ~= "" and tostring(value) or nil
end

local function get_number(self, key)
    return tonumber(self.fields[key]) or 0
end

local new_metadata = class({
    get = function(self, key) return self.fields[key] end,
    contains = function(self, key) return self.fields[key] ~= nil end,
    get_string = function(self, key) return self.fields[key] or "" end,
    get_int = get_number, get_float = get_number,
    set_string = set_field, set_int = set_field, set_float = set_field,
    get_keys = function() return {} end,
    to_table = function(self) return {fields = table.copy(self.fields), inventory = {}} end,
})

function core.get_meta()
    return new_metadata({fields = {}})
end

core.get_mod_storage = core.get_meta

-- Items and inventories

local new_stack = class({
    get_name = function(self) return self.name end,
    set_name = function(self, name) self.name = name end,
    get_count = function(self) return self.count end,
    set_count = function(self, count) self.count = count end,
    is_empty = function(self) return self.name == "" or self.count == 0 end,
    is_known = function(self) return core.registered_items[self.name] ~= nil end,
    get_definition = function(self) return core.registered_items[self.name] or core.registered_items.unknown end,
    get_description = function(self) return self:get_definition().description end,
    get_short_description = function(self) return self:get_definition().description end,
    get_stack_max = function(self) return self:get_definition().stack_max end,
    get_tool_capabilities = function(self) return self:get_definition().tool_capabilities or {groupcaps = {}} end,
    get_wear = constant(0), get_metadata = constant(""), get_meta = core.get_meta,
    to_string = function(self) return self.count > 1 and self.name .. " " .. self.count or self.name end,
    to_table = function(self) return {name = self.name, count = self.count, wear = 0, metadata = ""} end,
    clear = nothing, replace = nothing,
})

function ItemStack(item)
    if type(item) ~= "table" then
        local name, count = (item or ""):match("^%s*(%S*)%s*(%d*)")
        item = {name = name, count = tonumber(count)}
    end
    local name = item.name or ""
    return new_stack({name = core.registered_aliases[name] or name, count = name == "" and 0 or item.count or 1})
end

local function empty_stack()
    return ItemStack()
end

local new_inventory = class({
    get_size = constant(0), is_empty = constant(true), get_list = function() return {} end,
    get_stack = empty_stack, add_item = empty_stack, remove_item = empty_stack,
})

function core.create_detached_inventory()
    return new_inventory()
end

-- Random numbers, noise and areas

local new_random = class({next = function(_, min, max) return math.random(min or 0, max or 32767) end})
PseudoRandom, PcgRandom = new_random, new_random

local new_noise = class({get_2d = constant(0), get_3d = constant(0), get2d = constant(0), get3d = constant(0)})
for _, name in ipairs({"PerlinNoise", "PerlinNoiseMap", "ValueNoise", "ValueNoiseMap", "AreaStore", "VoxelManip"}) do
    _G[name] = function() return new_noise() end
end

VoxelArea = setmetatable({}, {__call = function(self, min, max) return self:new({MinEdge = min, MaxEdge = max}) end})
VoxelArea.__index = VoxelArea

function VoxelArea:new(area)
    area = setmetatable(area or {}, self)
    local extent = area:getExtent()
    area.ystride, area.zstride = extent.x, extent.x * extent.y
    return area
end

function VoxelArea:getExtent()
    return vector.subtract(self.MaxEdge or 0, self.MinEdge or 1) + 1
end

function VoxelArea:index(x, y, z)
    return (z - self.MinEdge.z) * self.zstride + (y - self.MinEdge.y) * self.ystride + x - self.MinEdge.x + 1
end

function VoxelArea:indexp(pos)
    return self:index(pos.x, pos.y, pos.z)
end
