#include "core/packs/luanti/script/sandbox.h"

#include <algorithm>
#include <cstdlib>
#include <cstring>
#include <lua.hpp>

#include "core/base/embedded.h"
#include "core/base/error.h"
#include "core/io/files.h"
#include "core/packs/luanti/script/lua_pattern.h"

namespace loam::luanti {
namespace {

constexpr int host_table_index = 1;
/// One instruction can copy or compare a whole string, so these two bound the time between checks of the
/// clock.
constexpr int instructions_per_check = 100;
constexpr std::size_t max_lua_block_bytes = 32 << 20;
constexpr const char* memory_limit_cause = "it used too much memory";

/// `host.find(text, pattern, init, plain)`, which is `string.find`.
int find_in_string(lua_State* lua, const std::function<void(std::size_t)>& spend) {
    const std::string_view text = string_argument(lua, 1);
    const std::string_view pattern = string_argument(lua, 2);
    const lua_Integer init = luaL_optinteger(lua, 3, 1);
    const auto from = static_cast<std::size_t>(
        std::clamp<lua_Integer>(init < 0 ? init + std::ssize(text) : init - 1, 0, std::ssize(text)));
    std::optional<PatternMatch> match;
    if (lua_toboolean(lua, 4) == 0 && pattern.find_first_of("^$*+?.([%-") != std::string_view::npos) {
        match = find_pattern(text, pattern, from, spend);
    } else if (const void* found =
                   memmem(text.data() + from, text.size() - from, pattern.data(), pattern.size())) {
        // Unlike string_view::find, memmem takes linear time.
        const std::size_t start = static_cast<const char*>(found) - text.data();
        match = PatternMatch{start, start + pattern.size()};
    }
    if (!match) {
        lua_pushnil(lua);
        return 1;
    }
    const int results = 2 + static_cast<int>(match->captures.size());
    luaL_checkstack(lua, results, "too many captures");
    lua_pushinteger(lua, static_cast<lua_Integer>(match->start + 1));
    lua_pushinteger(lua, static_cast<lua_Integer>(match->end));
    for (const PatternCapture& capture : match->captures) {
        if (capture.end) {
            push_string(lua, text.substr(capture.start, *capture.end - capture.start));
        } else {
            lua_pushinteger(lua, static_cast<lua_Integer>(capture.start + 1));
        }
    }
    return results;
}

/// `host.compile(source, name)`. It refuses bytecode, which LuaJIT does not verify.
int compile_source(lua_State* lua) {
    const std::string_view source = string_argument(lua, 1);
    if (luaL_loadbufferx(lua, source.data(), source.size(), luaL_checkstring(lua, 2), "t") == 0) {
        return 1;
    }
    lua_pushnil(lua);
    lua_insert(lua, -2);
    return 2;
}

std::optional<std::filesystem::path> path_argument(lua_State* lua, const ConfinedFolders& folders) {
    constexpr std::size_t max_path_bytes = 4096;
    const std::string_view path = string_argument(lua, 1);
    return path.size() > max_path_bytes ? std::nullopt : folders.resolve(path);
}

/// `host.read(path)` returns the content, or nothing.
int read_confined_file(lua_State* lua, const ConfinedFolders& folders) {
    const std::optional<std::filesystem::path> path = path_argument(lua, folders);
    if (std::error_code ignored; !path || !std::filesystem::is_regular_file(*path, ignored)) {
        return 0;
    }
    push_string(lua, read_file(*path, max_lua_block_bytes / 2));
    return 1;
}

/// `host.list(path)` returns a table that says of each name in a folder whether it is a folder.
int list_confined_folder(lua_State* lua, const ConfinedFolders& folders) {
    const std::optional<std::filesystem::path> path = path_argument(lua, folders);
    lua_newtable(lua);
    for (const std::filesystem::path& entry :
         path ? list_folder(*path) : std::vector<std::filesystem::path>()) {
        std::error_code ignored;
        lua_pushboolean(lua, std::filesystem::is_directory(entry, ignored) ? 1 : 0);
        lua_setfield(lua, -2, entry.filename().c_str());
    }
    return 1;
}

std::string pop_error(lua_State* lua) {
    std::string cause = lua_type(lua, -1) == LUA_TSTRING ? lua_tostring(lua, -1) : "it raised an error";
    lua_settop(lua, host_table_index);
    return cause;
}

}  // namespace

std::string_view string_argument(lua_State* lua, int index) {
    std::size_t size = 0;
    const char* text = luaL_checklstring(lua, index, &size);
    return {text, size};
}

void push_string(lua_State* lua, std::string_view text) {
    lua_pushlstring(lua, text.data(), text.size());
}

Sandbox::Sandbox(ConfinedFolders folders, const ScriptLimits& limits)
    : folders_(std::move(folders)), limits_(limits), state_(lua_newstate(allocate, this), lua_close) {
    if (!state_) {
        throw Error("LuaJIT could not be started");
    }
    open_libraries();
    lua_newtable(state_.get());
    define_primitives();
    run_trusted("sandbox.lua");
}

void Sandbox::open_libraries() {
    lua_State* lua = state_.get();
    // Compiled code would not call the hook that enforces the limits.
    luaJIT_setmode(lua, 0, LUAJIT_MODE_ENGINE | LUAJIT_MODE_OFF);
    for (const lua_CFunction open :
         {luaopen_base, luaopen_string, luaopen_table, luaopen_math, luaopen_bit}) {
        lua_pushcfunction(lua, open);
        lua_call(lua, 0, 0);
    }
}

void Sandbox::define_primitives() {
    define("compile", compile_source);
    define("find", [this](lua_State* lua) {
        return find_in_string(lua, [this](std::size_t steps) {
            spend(steps);
            if (exceeded_ != nullptr) {
                throw Error(exceeded_);
            }
        });
    });
    define("read", [this](lua_State* lua) { return read_confined_file(lua, folders_); });
    define("list", [this](lua_State* lua) { return list_confined_folder(lua, folders_); });
}

void Sandbox::define(const char* name, HostFunction function) {
    lua_pushlightuserdata(state_.get(), &functions_.emplace_back(std::move(function)));
    lua_pushcclosure(state_.get(), call_host, 1);
    lua_setfield(state_.get(), host_table_index, name);
}

void Sandbox::run_trusted(std::string_view name) {
    lua_State* lua = state_.get();
    const std::string path = "luanti/" + std::string(name);
    const std::string_view source = find_embedded(embedded_resources(), path);
    if (luaL_loadbuffer(lua, source.data(), source.size(), ("=" + path).c_str()) != 0) {
        throw Error(pop_error(lua));
    }
    lua_pushvalue(lua, host_table_index);
    if (lua_pcall(lua, 1, 0, 0) != 0) {
        throw Error(pop_error(lua));
    }
}

std::optional<std::string> Sandbox::call(const char* entry, std::string_view argument) {
    lua_State* lua = state_.get();
    lua_getfield(lua, host_table_index, entry);
    push_string(lua, argument);
    exceeded_ = nullptr;
    steps_left_ = limits_.steps_per_mod;
    deadline_ = std::min(clock_.seconds() + limits_.seconds_per_mod, limits_.seconds_in_all);
    max_bytes_ = std::min(bytes_ + limits_.bytes_per_mod, limits_.bytes_in_all);

    is_limited_ = true;
    lua_sethook(lua, on_instructions, LUA_MASKCOUNT, instructions_per_check);
    const bool failed = lua_pcall(lua, 1, 0, 0) != 0;
    lua_sethook(lua, nullptr, 0, 0);
    is_limited_ = false;

    if (exceeded_ != nullptr) {
        lua_settop(lua, host_table_index);
        lua_gc(lua, LUA_GCCOLLECT, 0);
        return exceeded_;
    }
    return failed ? std::optional(pop_error(lua)) : std::nullopt;
}

void Sandbox::retain(std::size_t bytes) {
    if (bytes_ + bytes > max_bytes_) {
        exceeded_ = memory_limit_cause;
        throw Error(exceeded_);
    }
    bytes_ += bytes;
}

void Sandbox::spend(std::size_t steps) {
    steps_left_ -= static_cast<std::int64_t>(steps);
    if (is_limited_ && exceeded_ == nullptr && (steps_left_ < 0 || clock_.seconds() > deadline_)) {
        exceeded_ = "it ran for too long";
    }
}

void* Sandbox::allocate(void* self, void* block, std::size_t old_size, std::size_t new_size) {
    Sandbox& sandbox = *static_cast<Sandbox*>(self);
    const std::size_t total = sandbox.bytes_ - old_size + new_size;
    if (new_size == 0) {
        std::free(block);
        sandbox.bytes_ = total;
        return nullptr;
    }
    if (sandbox.is_limited_ && new_size > old_size &&
        (total > sandbox.max_bytes_ || new_size > max_lua_block_bytes)) {
        sandbox.exceeded_ = sandbox.exceeded_ != nullptr ? sandbox.exceeded_ : memory_limit_cause;
        // LuaJIT does not recover from every failed allocation. So small ones still succeed for a while, and
        // the hook stops the script.
        constexpr std::size_t grace_bytes = 8 << 20;
        if (total > sandbox.max_bytes_ + grace_bytes || new_size > max_lua_block_bytes) {
            return nullptr;
        }
    }
    void* moved = std::realloc(block, new_size);
    sandbox.bytes_ = moved != nullptr ? total : sandbox.bytes_;
    return moved;
}

void Sandbox::on_instructions(lua_State* lua, lua_Debug* /*event*/) {
    void* self = nullptr;
    lua_getallocf(lua, &self);
    Sandbox& sandbox = *static_cast<Sandbox*>(self);
    sandbox.spend(instructions_per_check);
    if (sandbox.exceeded_ != nullptr) {
        // From now on every instruction fails, in every coroutine, so catching the error gains nothing.
        lua_sethook(lua, on_instructions, LUA_MASKCOUNT, 1);
        lua_pushboolean(lua, 0);
        lua_error(lua);
    }
}

int Sandbox::call_host(lua_State* lua) {
    try {
        return (*static_cast<HostFunction*>(lua_touserdata(lua, lua_upvalueindex(1))))(lua);
    } catch (const std::exception& error) {
        push_string(lua, describe(error));
    }
    return lua_error(lua);
}

}  // namespace loam::luanti
