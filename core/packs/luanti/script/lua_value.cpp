#include "core/packs/luanti/script/lua_value.h"

#include <algorithm>
#include <cmath>
#include <lua.hpp>

namespace loam::luanti {

LuaValue::LuaValue(lua_State* lua, int index, const std::function<void(std::size_t)>& keep)
    : lua_(lua), index_(lua_gettop(lua) + 1), keep_(keep) {
    constexpr int max_views = 64;
    luaL_checkstack(lua, max_views, "reading a definition");
    lua_pushvalue(lua, index);
}

LuaValue::LuaValue(const LuaValue* parent)
    : lua_(parent->lua_), index_(lua_gettop(lua_)), keep_(parent->keep_) {}

LuaValue::~LuaValue() {
    // While a Lua error unwinds, its message is on top and must stay there.
    if (lua_gettop(lua_) == index_) {
        lua_pop(lua_, 1);
    }
}

LuaValue LuaValue::field(const char* key) const {
    if (is_table()) {
        lua_pushstring(lua_, key);
        lua_rawget(lua_, index_);
    } else {
        lua_pushnil(lua_);
    }
    return LuaValue(this);
}

LuaValue LuaValue::item(int position) const {
    if (is_table()) {
        lua_rawgeti(lua_, index_, position);
    } else {
        lua_pushnil(lua_);
    }
    return LuaValue(this);
}

void LuaValue::for_each_item(int limit, const std::function<void(const LuaValue&)>& visit) const {
    for (int position = 1; position <= limit; ++position) {
        const LuaValue value = item(position);
        if (value.is_nil()) {
            break;
        }
        visit(value);
    }
}

void LuaValue::for_each_field(int limit,
                              const std::function<void(std::string, const LuaValue&)>& visit) const {
    if (!is_table()) {
        return;
    }
    const int top = lua_gettop(lua_);
    lua_pushnil(lua_);
    for (int count = 0; count < limit && lua_next(lua_, index_) != 0; ++count) {
        const LuaValue value(this);
        if (lua_type(lua_, top + 1) == LUA_TSTRING) {
            std::string key = LuaValue(lua_, top + 1, keep_).text();
            visit(std::move(key), value);
        }
    }
    lua_settop(lua_, top);
}

bool LuaValue::is_nil() const {
    return lua_isnil(lua_, index_);
}

bool LuaValue::is_table() const {
    return lua_istable(lua_, index_);
}

std::string LuaValue::text() const {
    if (lua_type(lua_, index_) != LUA_TSTRING) {
        return "";
    }
    std::size_t size = 0;
    const char* bytes = lua_tolstring(lua_, index_, &size);
    keep_(sizeof(std::string) + size);
    return {bytes, size};
}

std::optional<double> LuaValue::number() const {
    constexpr std::size_t max_digits = 64;
    if (lua_type(lua_, index_) == LUA_TSTRING && lua_objlen(lua_, index_) > max_digits) {
        return std::nullopt;
    }
    const double value = lua_tonumber(lua_, index_);
    return lua_isnumber(lua_, index_) != 0 && std::isfinite(value) ? std::optional(value) : std::nullopt;
}

int LuaValue::integer(int fallback, int min, int max) const {
    return static_cast<int>(std::clamp<double>(number().value_or(fallback), min, max));
}

std::optional<bool> LuaValue::flag() const {
    return lua_isboolean(lua_, index_) ? std::optional(lua_toboolean(lua_, index_) != 0) : std::nullopt;
}

}  // namespace loam::luanti
