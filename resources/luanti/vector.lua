-- Luanti's `vector`, and its conversions between directions and param2. Axes are Luanti's.

vector = {}
local axes = {"x", "y", "z"}
local Vector = {__index = function(self, key) return axes[key] and rawget(self, axes[key]) or vector[key] end}
vector.metatable = Vector

function vector.new(x, y, z)
    if type(x) == "table" then
        x, y, z = x.x, x.y, x.z
    end
    return setmetatable({x = x or 0, y = y or 0, z = z or 0}, Vector)
end

local new = vector.new
vector.zero, vector.copy = new, new

-- Either operand may be a number.
function vector.combine(a, b, operation)
    a = type(a) == "table" and a or new(a, a, a)
    b = type(b) == "table" and b or new(b, b, b)
    return new(operation(a.x, b.x), operation(a.y, b.y), operation(a.z, b.z))
end

function vector.apply(v, operation, ...)
    return new(operation(v.x, ...), operation(v.y, ...), operation(v.z, ...))
end

for name, operation in pairs({
    add = function(a, b) return a + b end,
    subtract = function(a, b) return a - b end,
    multiply = function(a, b) return a * b end,
    divide = function(a, b) return a / b end,
}) do
    vector[name] = function(a, b) return vector.combine(a, b, operation) end
end

for _, name in ipairs({"floor", "ceil", "round", "abs", "sign"}) do
    vector[name] = function(v) return vector.apply(v, math[name]) end
end

function vector.check(v)
    return getmetatable(v) == Vector
end

function vector.equals(a, b)
    return a.x == b.x and a.y == b.y and a.z == b.z
end

function vector.offset(v, x, y, z)
    return new(v.x + x, v.y + y, v.z + z)
end

function vector.dot(a, b)
    return a.x * b.x + a.y * b.y + a.z * b.z
end

function vector.cross(a, b)
    return new(a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x)
end

function vector.length(v)
    return math.sqrt(vector.dot(v, v))
end

function vector.distance(a, b)
    return vector.subtract(a, b):length()
end

function vector.normalize(v)
    return vector.length(v) == 0 and new() or vector.divide(v, vector.length(v))
end

function vector.direction(from, to)
    return vector.subtract(to, from):normalize()
end

function vector.sort(a, b)
    return vector.combine(a, b, math.min), vector.combine(a, b, math.max)
end

-- Rodrigues' rotation formula.
function vector.rotate_around_axis(v, axis, angle)
    v, axis = new(v), vector.normalize(axis)
    return v * math.cos(angle) + v:cross(axis) * math.sin(angle) + axis * (axis:dot(v) * (1 - math.cos(angle)))
end

function vector.rotate(v, rotation)
    return vector.rotate_around_axis(v, new(0, 0, 1), rotation.z)
        :rotate_around_axis(new(1, 0, 0), rotation.x)
        :rotate_around_axis(new(0, 1, 0), rotation.y)
end

vector.to_string, vector.from_string = core.pos_to_string, core.string_to_pos
Vector.__add, Vector.__sub, Vector.__mul, Vector.__div = vector.add, vector.subtract, vector.multiply, vector.divide
Vector.__eq, Vector.__tostring = vector.equals, vector.to_string

function Vector.__unm(v)
    return v * -1
end

function core.fourdir_to_dir(param2)
    return new(({0, 1, 0, -1})[param2 % 4 + 1], 0, ({1, 0, -1, 0})[param2 % 4 + 1])
end

function core.facedir_to_dir(param2)
    local facedir = param2 % 32 % 24
    local flat = core.fourdir_to_dir(facedir)
    local x, z = flat.x, flat.z
    local tipped = {{x, 0, z}, {x, -z, 0}, {x, z, 0}, {0, -x, z}, {0, x, z}, {-x, 0, z}}
    -- Adding zero turns -0 into 0.
    return new(unpack(tipped[math.floor(facedir / 4) + 1])) + 0
end

function core.wallmounted_to_dir(param2)
    return new(unpack(({{0, 1, 0}, {0, -1, 0}, {1, 0, 0}, {-1, 0, 0}, {0, 0, 1}, {0, 0, -1}})[param2 % 8 % 6 + 1]))
end

-- The param2 up to `last` whose direction is nearest.
local function nearest_param2(direction, to_direction, last)
    local best = 0
    for param2 = 1, last do
        if to_direction(param2):dot(direction) > to_direction(best):dot(direction) then
            best = param2
        end
    end
    return best
end

function core.dir_to_facedir(direction, is_6d)
    return nearest_param2(direction, core.facedir_to_dir, is_6d and 23 or 3)
end

function core.dir_to_fourdir(direction)
    return core.dir_to_facedir(direction)
end

function core.dir_to_wallmounted(direction)
    return nearest_param2(direction, core.wallmounted_to_dir, 5)
end

function core.yaw_to_dir(yaw)
    return new(-math.sin(yaw), 0, math.cos(yaw))
end

function core.dir_to_yaw(direction)
    return math.atan2(-direction.x, direction.z)
end
