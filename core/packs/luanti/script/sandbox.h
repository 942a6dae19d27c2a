#pragma once

#include <deque>
#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <string_view>

#include "core/base/stopwatch.h"
#include "core/packs/luanti/mods/confined_folders.h"
#include "core/packs/luanti/script/script_limits.h"

struct lua_State;
struct lua_Debug;

namespace loam::luanti {

/// A LuaJIT interpreter for untrusted code. It has the base, string, table, math and bit libraries, without
/// bytecode or finalisers. Its only access to the system is reading inside `folders`.
///
/// Trusted scripts get a table, `host`, of the functions given to `define`. They store their entry points in
/// it.
class Sandbox {
public:
    /// A `lua_CFunction` that may throw Error, which becomes an error in Lua.
    using HostFunction = std::function<int(lua_State*)>;

    Sandbox(ConfinedFolders folders, const ScriptLimits& limits);
    Sandbox(const Sandbox&) = delete;
    Sandbox& operator=(const Sandbox&) = delete;

    void define(const char* name, HostFunction function);
    /// Runs a script under resources/luanti, with `host` as its argument. Throws Error if it fails.
    void run_trusted(std::string_view name);

    /// Calls `host[entry](argument)` with one mod's share of the limits. Returns the cause if it fails.
    [[nodiscard]] std::optional<std::string> call(const char* entry, std::string_view argument);
    [[nodiscard]] bool is_out_of_time() const { return clock_.seconds() > limits_.seconds_in_all; }

    /// Counts memory that the host keeps for a script. Throws Error if that passes a limit.
    void retain(std::size_t bytes);

private:
    static void* allocate(void* self, void* block, std::size_t old_size, std::size_t new_size);
    static void on_instructions(lua_State* lua, lua_Debug* event);
    static int call_host(lua_State* lua);

    void open_libraries();
    void define_primitives();
    void spend(std::size_t steps);

    ConfinedFolders folders_;
    ScriptLimits limits_;
    Stopwatch clock_;
    /// A deque, since Lua holds the addresses.
    std::deque<HostFunction> functions_;

    /// The limits apply only during `call`, so that the host's own use of Lua cannot fail.
    bool is_limited_ = false;
    /// The limit that the current call has passed, as a cause for the user.
    const char* exceeded_ = nullptr;
    std::int64_t steps_left_ = 0;
    double deadline_ = 0;
    std::size_t bytes_ = 0;
    std::size_t max_bytes_ = 0;

    /// `host` is always at the bottom of its stack. It is the last member, since its allocator uses the
    /// others.
    std::unique_ptr<lua_State, void (*)(lua_State*)> state_;
};

/// The string argument at `index`. Raises an error in Lua if it is of another type.
[[nodiscard]] std::string_view string_argument(lua_State* lua, int index);
void push_string(lua_State* lua, std::string_view text);

}  // namespace loam::luanti
