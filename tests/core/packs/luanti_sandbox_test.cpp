#include <sys/stat.h>

#include "core/base/stopwatch.h"
#include "tests/support/luanti_mods.h"

namespace loam {
namespace {

TEST(LuantiSandbox, ReadsOnlyInsideTheModsFolders) {
    LuantiGameFolder game;
    const std::filesystem::path outside = game.folder.write("game/mods/test_outside/private.lua", "return 1");
    const std::filesystem::path mod =
        game.folder.write("game/mods/test/own.lua", "return 7\nend?").parent_path();
    game.folder.write("game/mods/test/part.lua", "return 7");
    std::filesystem::create_symlink(outside, mod / "link.lua");
    std::filesystem::create_directory_symlink(outside.parent_path(), mod / "linked");
    std::filesystem::create_symlink(game.folder.write("private.conf", "a = 1"),
                                    game.folder / "game/minetest.conf");
    ASSERT_EQ(mkfifo((mod / "pipe").c_str(), 0600), 0);
    game.load("local outside = [[" + outside.string() + "]]" + R"lua(
        local here = core.get_modpath("test")
        assert(core.settings:get("a") == nil)
        assert(dofile(here .. "/part.lua") == 7)
        local file = io.open(here .. "/own.lua")
        assert(file:read() == "return 7" and file:read(3) == "end" and file:read("*a") == "?" and not file:read())
        for _, path in ipairs({outside, here .. "/../test_outside/private.lua", here .. "/link.lua",
                               here .. "/linked/private.lua", here .. "/pipe", here, "part.lua"}) do
            assert(not io.open(path) and not loadfile(path) and not pcall(dofile, path), path)
            assert(not pcall(io.lines, path), path)
        end
        assert(#core.get_dir_list(here .. "/..") == 0 and #core.get_dir_list(here .. "/linked") == 0)
        assert(core.get_dir_list(here, false)[1] == "init.lua"))lua");
    EXPECT_EQ(game.notices, Notices{});
}

TEST(LuantiSandbox, CannotOverflowTheCStack) {
    for (const char* call :
         {"coroutine.wrap(f)()", "assert(coroutine.resume(coroutine.create(f)))", "table.sort({1, 2}, f)"}) {
        LuantiGameFolder game;
        game.load(std::string("assert(coroutine.wrap(function(a) coroutine.yield(a + 1) end)(1) == 2) local "
                              "function f() ") +
                  call + " end f()");
        ASSERT_EQ(game.notices.size(), 1) << call;
        EXPECT_THAT(game.notices[0], HasSubstr("stopped loading")) << call;
    }
}

TEST(LuantiSandbox, WritesNothing) {
    LuantiGameFolder game;
    game.folder.write("game/mods/test/kept", "kept");
    game.load(R"lua(
        local here = core.get_modpath("test")
        for _, mode in ipairs({"w", "a", "r+", "wb"}) do
            io.open(here .. "/kept", mode):write("changed"):close()
        end
        io.open(here .. "/new", "w"):write("new")
        core.safe_file_write(here .. "/new", "new")
        core.mkdir(here .. "/new")
        assert(not os.rename(here .. "/kept", here .. "/new") and not os.remove(here .. "/kept")))lua");
    EXPECT_EQ(game.notices, Notices{});
    EXPECT_EQ(game.folder.read("game/mods/test/kept"), "kept");
    EXPECT_FALSE(std::filesystem::exists(game.folder / "game/mods/test/new"));
}

TEST(LuantiSandbox, HasNoWayToRunOtherCode) {
    LuantiGameFolder game;
    game.load(R"lua(
        for _, name in ipairs({"require", "package", "module", "ffi", "jit", "newproxy", "host"}) do
            assert(getfenv(0)[name] == nil, name)
        end
        assert(not (os.execute or os.exit or io.popen or string.dump or ("").dump or os.getenv("HOME")))
        assert(not (debug.sethook or debug.getupvalue or debug.getregistry or debug.getinfo(1).func))
        assert(not core.request_insecure_environment() and not core.request_http_api())
        assert(select(2, loadstring("\27LJ\2\0")):find("wrong mode"))
        assert(select(2, load("\27LJ\2\0", "name", "b")):find("wrong mode")))lua");
    EXPECT_EQ(game.notices, Notices{});
}

void expect_mod_is_stopped(const std::string& script, const luanti::ScriptLimits& limits,
                           const std::string& cause) {
    SCOPED_TRACE(script);
    LuantiGameFolder game;
    game.sources.limits = limits;
    game.add_mod("later", "node('later')");
    game.folder.write("game/mods/later/depends.txt", "test");
    const Stopwatch watch;
    const PackPtr pack = game.load("node('before') " + script + " node('after')");
    EXPECT_LT(watch.seconds(), 20);
    EXPECT_THAT(game.notices, testing::ElementsAre(AllOf(HasSubstr("\"test\""), HasSubstr(cause))));
    EXPECT_TRUE(appearance_in(pack, "test:before"));
    EXPECT_FALSE(appearance_in(pack, "test:after"));
    EXPECT_TRUE(appearance_in(pack, "later:later"));
}

TEST(LuantiSandbox, StopsAModThatNeverEnds) {
    const std::string spin = "local function spin() while true do end end ";
    for (const char* script :
         {"spin()", "while true do pcall(spin) end", "while true do xpcall(spin, spin) end",
          "while true do coroutine.resume(coroutine.create(spin)) end",
          "local function tail() return tail() end tail()", "table.sort({1, 2}, spin)",
          "table.insert({}, -2^31, 1)", "table.move({}, 1, 2^31, 2)", "load(function() return 'x' end)",
          "while true do pcall(string.find, ('a'):rep(40), ('a*'):rep(40) .. 'b') end",
          "('a'):rep(1e5):match('.-.-.-b')", "('a'):rep(1e5):gsub('a*a*b', '')",
          "for _ in ('('):rep(1e6):gmatch('%b()') do end"}) {
        expect_mod_is_stopped(spin + "do " + script + " end;", {.steps_per_mod = 200'000}, "too long");
    }
    // These take few instructions, but slow ones.
    for (const char* script : {"local text = ('a'):rep(1e6) while true do text:upper() end",
                               "local function again() return pcall(again), pcall(again) end again()"}) {
        expect_mod_is_stopped(script, {.seconds_per_mod = 0.25}, "too long");
    }
}

TEST(LuantiSandbox, StopsAModThatHoardsMemory) {
    for (const char* script :
         {"pcall(string.rep, 'x', 2^30) for _ = 1, 1000 do end",
          "local text = 'x' while true do text = text .. text end",
          "local list while true do pcall(function() list = {list} end) end",
          "local text = ('x'):rep(1e5) for n = 1, 1e9 do node(n, {description = text}) end"}) {
        expect_mod_is_stopped(script, {.bytes_per_mod = 2 << 20}, "too much memory");
    }
}

TEST(LuantiSandbox, AnErrorEndsOnlyItsMod) {
    expect_mod_is_stopped("\nlocal a = nil + 1", {}, "test/init.lua:2: attempt to perform arithmetic");
    expect_mod_is_stopped("error(setmetatable({}, {__tostring = error}))", {}, "raised an error");
    expect_mod_is_stopped("local function deep() return 1 + deep() end deep()", {}, "stack overflow");
}

TEST(LuantiSandbox, GivesUpWhenAllModsTogetherTakeTooLong) {
    LuantiGameFolder game;
    game.sources.limits.seconds_in_all = 0;
    EXPECT_TRUE(game.load("node('a')"));
    EXPECT_THAT(game.notices, testing::ElementsAre(HasSubstr("took too long")));
}

TEST(LuantiSandbox, PatternsAndHelpersBehaveAsInLuanti) {
    LuantiGameFolder game;
    game.load(R"lua(
        local function same(expected, ...)
            local got = table.concat({...}, "|")
            assert(got == expected, got .. " is not " .. expected)
        end
        same("3|4|l", ("hello"):find("(l)%1"))
        same("2|2", ("a.b"):find(".", 1, true))
        same("key|4|1 2", ("key = 1 2 "):match("^(%a+)()%s*=%s*(.-)%s*$"))
        same("(a(b))", ("x(a(b))y)"):match("%b()"))
        same("]-^", ("a]-^b"):match("[]^%-]+"))
        same("<one> <two>|2", ("one two"):gsub("%f[%w]%w+", "<%0>"))
        same("-a-b-|3", ("ab"):gsub("", "-"))
        same("b a%|1", ("a b"):gsub("(%w) (%w)", "%2 %1%%"))
        same("1ba|2", ("aba"):gsub("%l", {a = 1}, 2))
        same("Aa|1", ("aa"):gsub("^a", string.upper))
        local words = ("a=1, b=2"):gmatch("(%w)=(%w)")
        same("a|1", words()) same("b|2", words()) same("", words())
        assert(not pcall(string.find, "a", "[a") and not pcall(string.find, "a", "(a"))
        same("a||b,c", unpack(("a,,b,c"):split(",", true, 2)))
        same("2|é/\"", unpack(core.parse_json('{"a": [2, "\\u00e9\\/\\""], "b": null}').a))
        same("x\n", core.deserialize(core.serialize({a = {"x\n"}})).a[1])
        same("YWI=", core.encode_base64("ab") .. "=")
        same("(0,-1,0)", tostring(core.facedir_to_dir(4))))lua");
    EXPECT_EQ(game.notices, Notices{});
}

}  // namespace
}  // namespace loam
