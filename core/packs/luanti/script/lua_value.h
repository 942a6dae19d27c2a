#pragma once

#include <functional>
#include <optional>
#include <string>

struct lua_State;

namespace loam::luanti {

/// A view of a value on Lua's stack. It ignores metatables, so reading runs no script, and a value of the
/// wrong type reads as an absent one. Each view takes a slot of the stack until it is destroyed, so views
/// must be destroyed in the reverse order of their creation.
class LuaValue {
public:
    /// `keep` is told the size of each string that is read.
    LuaValue(lua_State* lua, int index, const std::function<void(std::size_t)>& keep);
    ~LuaValue();
    LuaValue(const LuaValue&) = delete;
    LuaValue& operator=(const LuaValue&) = delete;

    [[nodiscard]] LuaValue field(const char* key) const;
    /// Counts from 1.
    [[nodiscard]] LuaValue item(int position) const;
    /// Visits at most `limit` items, up to the first nil.
    void for_each_item(int limit, const std::function<void(const LuaValue&)>& visit) const;
    /// Visits those of the first `limit` pairs whose keys are strings.
    void for_each_field(int limit, const std::function<void(std::string, const LuaValue&)>& visit) const;

    [[nodiscard]] bool is_nil() const;
    [[nodiscard]] bool is_table() const;
    [[nodiscard]] std::string text() const;
    /// Only a finite one. As in Lua, a string may spell it.
    [[nodiscard]] std::optional<double> number() const;
    [[nodiscard]] int integer(int fallback, int min, int max) const;
    [[nodiscard]] std::optional<bool> flag() const;

private:
    /// Takes over the top of the stack.
    explicit LuaValue(const LuaValue* parent);

    lua_State* lua_;
    int index_;
    const std::function<void(std::size_t)>& keep_;
};

}  // namespace loam::luanti
