-- The helper functions of Luanti's Lua API that need no engine.

core = {}
minetest = core

function string.split(text, separator, include_empty, max_splits, is_pattern)
    local parts, from = {}, 1
    max_splits = max_splits or -1
    while from do
        local first, last
        if #parts ~= max_splits then
            first, last = text:find(separator or ",", from, not is_pattern)
        end
        first = first and last >= first and first or nil
        local part = text:sub(from, first and first - 1)
        if include_empty or part ~= "" then
            parts[#parts + 1] = part
        end
        from = first and last + 1
    end
    return parts
end

function string.trim(text)
    return text:match("^%s*(.*%S)") or ""
end

local function deep_copy(value, copies, keeps_metatables)
    if type(value) ~= "table" or copies[value] then
        return type(value) == "table" and copies[value] or value
    end
    local copy = {}
    copies[value] = copy
    for key, member in pairs(value) do
        copy[deep_copy(key, copies, keeps_metatables)] = deep_copy(member, copies, keeps_metatables)
    end
    return keeps_metatables and setmetatable(copy, getmetatable(value)) or copy
end

function table.copy(value)
    return deep_copy(value, {}, false)
end

function table.copy_with_metatables(value)
    return deep_copy(value, {}, true)
end

local function key_of(iterate, container, wanted)
    for key, value in iterate(container) do
        if value == wanted then
            return key
        end
    end
end

function table.indexof(list, wanted)
    return key_of(ipairs, list, wanted) or -1
end

function table.keyof(container, wanted)
    return key_of(pairs, container, wanted)
end

function table.insert_all(list, more)
    return table.move(more, 1, #more, #list + 1, list)
end

function table.key_value_swap(container)
    local swapped = {}
    for key, value in pairs(container) do
        swapped[value] = key
    end
    return swapped
end

function table.shuffle() end

function math.hypot(x, y)
    return math.sqrt(x * x + y * y)
end

function math.sign(x, tolerance)
    return math.abs(x) <= (tolerance or 0) and 0 or x > 0 and 1 or -1
end

function math.round(x)
    return math.sign(x) * math.floor(math.abs(x) + 0.5)
end

function math.factorial(n)
    return n <= 1 and 1 or n > 170 and math.huge or n * math.factorial(n - 1)
end

dump, dump2 = tostring, tostring

function core.global_exists(name)
    return rawget(_G, name) ~= nil
end

function core.is_yes(value)
    value = tostring(value):lower()
    return value == "y" or value == "yes" or value == "true" or (tonumber(value) or 0) ~= 0
end

function core.is_nan(value)
    return value ~= value
end

-- Text stays in English and has no colour, so it needs no escape sequences.

function core.translate(_, text, ...)
    if not text:find("@", 1, true) then
        return text
    end
    local arguments = {...}
    return (text:gsub("@(.)", function(code)
        return tonumber(code) and tostring(arguments[tonumber(code)]) or code == "n" and "\n" or code
    end))
end

function core.get_translator(domain)
    return function(text, ...)
        return core.translate(domain, text or "", ...)
    end, function(singular, plural, count, ...)
        return core.translate(domain, count == 1 and singular or plural, ...)
    end
end

local function first_argument(value)
    return value
end

local function second_argument(_, value)
    return value
end

local function empty_text()
    return ""
end

core.colorize, core.get_translated_string = second_argument, second_argument
core.formspec_escape, core.hypertext_escape = first_argument, first_argument
core.strip_colors, core.itemstring_with_palette, core.itemstring_with_color =
    first_argument, first_argument, first_argument
core.get_color_escape_sequence, core.get_background_escape_sequence = empty_text, empty_text
core.write_json, core.sha1, core.compress, core.decompress = empty_text, empty_text, empty_text, empty_text

function core.wrap_text(text, _, as_table)
    return as_table and {text} or text
end

function core.inventorycube(top)
    return top
end

function core.rgba(red, green, blue, alpha)
    return ("#%02X%02X%02X"):format(red, green, blue) .. (alpha and ("%02X"):format(alpha) or "")
end

function core.colorspec_to_colorstring(spec)
    if type(spec) == "number" then
        return "#" .. bit.tohex(bit.rol(spec, 8), -8)
    end
    return type(spec) == "table" and core.rgba(spec.r or 0, spec.g or 0, spec.b or 0, spec.a or 255) or spec
end

function core.encode_base64(bytes)
    local alphabet, digits = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/", {}
    for at = 1, #bytes, 3 do
        local a, b, c = bytes:byte(at, at + 2)
        local group = a * 65536 + (b or 0) * 256 + (c or 0)
        for shift = 18, c and 0 or b and 6 or 12, -6 do
            local index = bit.band(bit.rshift(group, shift), 63) + 1
            digits[#digits + 1] = alphabet:sub(index, index)
        end
    end
    return table.concat(digits)
end

local function literal(value)
    if type(value) ~= "table" then
        return type(value) == "string" and ("%q"):format(value) or type(value) == "function" and "nil" or tostring(value)
    end
    local members = {}
    for key, member in pairs(value) do
        members[#members + 1] = "[" .. literal(key) .. "]=" .. literal(member)
    end
    return "{" .. table.concat(members, ",") .. "}"
end

function core.serialize(value)
    return "return " .. literal(value)
end

function core.deserialize(text)
    local chunk = type(text) == "string" and load(text, nil, "t", {inf = math.huge})
    local succeeded, value = pcall(chunk)
    if succeeded then
        return value
    end
end

-- Rewrites JSON as a Lua table constructor.
function core.parse_json(text)
    local parts, from = {"return "}, 1
    while from <= #text do
        local quote = text:find('"', from, true) or #text + 1
        parts[#parts + 1] = text:sub(from, quote - 1):gsub("[%[%]]", {["["] = "{", ["]"] = "}"})
        local close = quote
        repeat
            close = text:find('[\\"]', close + 1) or #text + 1
            local is_escape = text:sub(close, close) == "\\"
            close = close + (is_escape and 1 or 0)
        until not is_escape
        local quoted = text:sub(quote, close):gsub("\\(.)(%x?%x?%x?%x?)", function(code, digits)
            return code == "u" and "\\u{" .. digits .. "}" or code == "/" and code .. digits or nil
        end)
        local _, colon = text:find("^%s*:", close + 1)
        parts[#parts + 1] = colon and "[" .. quoted .. "]=" or quoted
        from = (colon or close) + 1
    end
    return core.deserialize(table.concat(parts))
end

function core.pos_to_string(pos)
    return "(" .. pos.x .. "," .. pos.y .. "," .. pos.z .. ")"
end

function core.string_to_pos(text)
    local x, y, z = (text or ""):match("([%d.-]+)[, ]+([%d.-]+)[, ]+([%d.-]+)")
    return x and vector.new(tonumber(x), tonumber(y), tonumber(z))
end

function core.hash_node_position(pos)
    return ((pos.z + 32768) * 65536 + pos.y + 32768) * 65536 + pos.x + 32768
end
