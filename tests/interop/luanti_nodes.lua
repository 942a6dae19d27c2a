-- A mod that describes how every node is drawn, one line a node. In Luanti it writes the lines to a file. In Loam,
-- where that file lies beside it, it compares its own lines with them and fails with its verdict.

local fields = {
    "drawtype", "visual_scale", "paramtype2", "tiles", "overlay_tiles", "special_tiles", "use_texture_alpha", "color",
    "palette", "mesh", "node_box", "collision_box", "connects_to", "leveled", "light_source", "sunlight_propagates",
    "walkable", "waving", "liquid_alternative_source", "liquid_range", "groups",
}

local function spelled(value)
    if type(value) ~= "table" then
        -- Loam has no encoder for a mod's own PNGs.
        return (tostring(value):gsub("%[png:[%w+/=]*", "[png:"):gsub("\n", " "))
    end
    local members = {}
    for key, member in pairs(value) do
        -- Each engine numbers the groups of rails in its own order.
        members[#members + 1] = key == "connect_to_raillike" and key or key .. "=" .. spelled(member)
    end
    table.sort(members)
    return "{" .. table.concat(members, ",") .. "}"
end

local function lines()
    local list = {}
    for name, node in pairs(minetest.registered_nodes) do
        local drawn = {}
        for _, field in ipairs(fields) do
            drawn[field] = node[field]
        end
        list[#list + 1] = name:find(":") and name .. " " .. spelled(drawn) or nil
    end
    for name, target in pairs(minetest.registered_aliases) do
        list[#list + 1] = minetest.registered_nodes[target] and name .. " -> " .. target or nil
    end
    table.sort(list)
    return list
end

local function compare(expected)
    local own, differing = table.key_value_swap(lines()), {}
    for _, line in ipairs(expected) do
        differing[#differing + 1] = not own[line] and line:match("%S+") or nil
        own[line] = nil
    end
    for line in pairs(own) do
        differing[#differing + 1] = line:match("%S+")
    end
    error(#differing == 0 and "Luanti agrees on " .. #expected .. " nodes and aliases" or
        #differing .. " lines differ: " .. table.concat(differing, " "), 0)
end

local reference = io.open(minetest.get_modpath(minetest.get_current_modname()) .. "/nodes.txt")
if reference then
    local expected = reference:read("*a"):split("\n")
    minetest.register_on_mods_loaded(function() compare(expected) end)
else
    minetest.after(0, function()
        minetest.safe_file_write(minetest.get_worldpath() .. "/nodes.txt", table.concat(lines(), "\n"))
        minetest.request_shutdown()
    end)
end
