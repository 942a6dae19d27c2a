-- Removes or replaces each standard function that could reach the system or escape the limits.
-- See core/packs/luanti/script/sandbox.h.

local host = ...
local find, sub, concat, type, select, tostring = host.find, string.sub, table.concat, type, select, tostring

-- Finalisers run with hooks off, and newproxy is the only way to make one.
newproxy, string.dump, string.gfind = nil, nil, nil

function print() end

function collectgarbage()
    return 0
end

-- A real message handler would also run with hooks off, so this one runs after the stack has unwound.
do
    local pcall = pcall
    local function handled(handler, succeeded, ...)
        if succeeded then
            return true, ...
        end
        return false, (select(2, pcall(handler, (...))))
    end
    function xpcall(work, handler, ...)
        return handled(handler, pcall(work, ...))
    end
end

-- Each coroutine that is resumed, and each sort, nests on the C stack, which has no limit of its own.
local nested
do
    local pcall, error, depth, max_depth = pcall, error, 0, 64
    local function leave(succeeded, ...)
        depth = depth - 1
        if not succeeded then
            error((...), 0)
        end
        return ...
    end
    function nested(work, ...)
        if depth >= max_depth then
            error("coroutines or sorts are nested too deeply", 2)
        end
        depth = depth + 1
        return leave(pcall(work, ...))
    end
    local resume, wrap = coroutine.resume, coroutine.wrap
    function coroutine.resume(...)
        return nested(resume, ...)
    end
    function coroutine.wrap(body)
        local step = wrap(body)
        return function(...) return nested(step, ...) end
    end
end

-- These two can loop for a long time without running an instruction.
do
    local sort, insert = table.sort, table.insert
    function table.sort(list, less)
        if less then
            return nested(sort, list, function(a, b) return (less(a, b)) end)
        end
        return nested(sort, list, function(a, b) return a < b end)
    end
    function table.insert(list, ...)
        if select("#", ...) ~= 2 then
            return insert(list, ...)
        end
        local position, value = ...
        for index = #list, position, -1 do
            rawset(list, index + 1, rawget(list, index))
        end
        rawset(list, position + 0, value)
    end
end

-- Pattern matching, on top of a `find` that counts its steps.

local function captures_or_whole(text, first, last, ...)
    if not first then
        return nil
    elseif select("#", ...) == 0 then
        return sub(text, first, last)
    end
    return ...
end

string.find = find

function string.match(text, pattern, init)
    return captures_or_whole(text, find(text, pattern, init))
end

function string.gmatch(text, pattern)
    local length, from = #sub(text, 1), 1
    -- Here a caret is no anchor.
    pattern = sub(pattern, 1, 1) == "^" and "%" .. pattern or pattern
    local function advance(first, last, ...)
        from = first and (last < first and first or last) + 1 or length + 2
        return captures_or_whole(text, first, last, ...)
    end
    return function()
        if from <= length + 1 then
            return advance(find(text, pattern, from))
        end
    end
end

local function expanded(template, whole, ...)
    local parts, from = {}, 1
    for at, _, code in function() return find(template, "%%(.)", from) end do
        local index = tonumber(code)
        local value = index == 0 and whole or index and select(index, ...)
        parts[#parts + 1] = sub(template, from, at - 1) .. (value or index and error("invalid capture index") or code)
        from = at + 2
    end
    return concat(parts) .. sub(template, from)
end

local function replacement_for(replacement, text, first, last, ...)
    if not first then
        return nil
    end
    local whole, kind, value = sub(text, first, last), type(replacement), nil
    if kind == "function" then
        value = replacement(captures_or_whole(text, first, last, ...))
    elseif kind == "table" then
        value = replacement[captures_or_whole(text, first, last, ...)]
    else
        value = expanded(replacement, whole, captures_or_whole(text, first, last, ...))
    end
    return first, last, value or whole
end

function string.gsub(text, pattern, replacement, limit)
    text = sub(text, 1)
    local parts, count, copied, from = {}, 0, 0, 1
    limit = sub(pattern, 1, 1) == "^" and math.min(limit or 1, 1) or limit or #text + 1
    while count < limit and from <= #text + 1 do
        local first, last, value = replacement_for(replacement, text, find(text, pattern, from))
        if not first then
            break
        end
        parts[2 * count + 1], parts[2 * count + 2] = sub(text, copied + 1, first - 1), value
        count, copied, from = count + 1, last, (last < first and first or last) + 1
    end
    return concat(parts) .. sub(text, copied + 1), count
end

-- Loading code: text only, and files only from the mods' folders.

function load(source, name, _, environment)
    if type(source) == "function" then
        local parts = {}
        for part in source do
            if part == "" then
                break
            end
            parts[#parts + 1] = part
        end
        source = concat(parts)
    end
    local chunk, problem = host.compile(source, name or "=(load)")
    return chunk and environment and setfenv(chunk, environment) or chunk, problem
end

loadstring = load

local function unreadable(path)
    return nil, tostring(path) .. " is missing, or is outside the mods' folders"
end

function loadfile(path)
    local source = host.read(path)
    if not source then
        return unreadable(path)
    end
    return host.compile(source, "=" .. (string.match(path, "[^/]+/[^/]+$") or path))
end

function dofile(path)
    local chunk, problem = loadfile(path)
    if not chunk then
        error(problem, 2)
    end
    return chunk()
end

-- Files are strings in memory. What a mod writes is discarded, which lets it go on loading.

local File = {}
File.__index = File

function File:read(format, ...)
    local start, value = self.at + 1, nil
    local kind = type(format) == "number" and "count" or string.match(format or "l", "%a")
    if kind == "a" then
        value, self.at = sub(self.bytes, start), #self.bytes
    elseif start > #self.bytes then
        return nil
    elseif kind == "count" then
        value = sub(self.bytes, start, self.at + format)
        self.at = self.at + #value
    else
        local _, last, text = find(self.bytes, kind == "n" and "^%s*(%S*)" or "^([^\n]*)\n?", start)
        value, self.at = text, last
        if kind == "n" then
            value = tonumber(text)
        end
    end
    if ... then
        return value, self:read(...)
    end
    return value
end

function File:lines()
    return function() return self:read() end
end

function File:seek(whence, offset)
    self.at = (whence == "set" and 0 or whence == "end" and #self.bytes or self.at) + (offset or 0)
    return self.at
end

function File:write()
    return self
end

File.close, File.flush, File.setvbuf = File.write, File.write, File.write

io = {close = File.write, write = print, flush = print}

function io.open(path, mode)
    local bytes = find(mode or "r", "[wa]") and "" or host.read(path)
    if not bytes then
        return unreadable(path)
    end
    return setmetatable({bytes = bytes, at = 0}, File)
end

function io.lines(path)
    return assert(io.open(path)):lines()
end

-- The clock stands still, so that a pack looks the same whenever it is loaded.

local function zero()
    return 0
end

os = {clock = zero, time = zero, difftime = zero, getenv = print, remove = unreadable, rename = unreadable}

function os.date(format)
    if format == "*t" or format == "!*t" then
        return {year = 1970, month = 1, day = 1, hour = 0, min = 0, sec = 0, wday = 5, yday = 1, isdst = false}
    end
    return "1"
end

-- Mods call these two to word their warnings. Neither sees the stack.
debug = {
    traceback = function(message) return message or "" end,
    getinfo = function() return {source = "=?", short_src = "?", currentline = 0} end,
}
