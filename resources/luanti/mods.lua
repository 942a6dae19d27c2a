-- What mods may know of each other, and the host's entry points.

local host = ...
local dofile, ipairs = dofile, ipairs
local paths = host.mod_paths()
local current
-- By mod, the functions to call once all mods are loaded.
local finishers = {}

function core.get_current_modname()
    return current
end

core.get_last_run_mod = core.get_current_modname

function core.get_modpath(name)
    return paths[name]
end

function core.get_modnames()
    local names = {}
    for name in pairs(paths) do
        names[#names + 1] = name
    end
    table.sort(names)
    return names
end

function core.get_dir_list(path, wants_folders)
    local names = {}
    for name, is_folder in pairs(host.list(path)) do
        if wants_folders == nil or wants_folders == is_folder then
            names[#names + 1] = name
        end
    end
    table.sort(names)
    return names
end

function core.register_on_mods_loaded(callback)
    table.insert(finishers[current], callback)
end

function host.load_mod(name)
    current, finishers[name] = name, {}
    dofile(paths[name] .. "/init.lua")
end

function host.finish_mod(name)
    current = name
    for _, callback in ipairs(finishers[name]) do
        callback()
    end
end
