#include "core/packs/luanti/script/run_mods.h"

#include <fmt/format.h>

#include <lua.hpp>
#include <set>

#include "core/base/text.h"
#include "core/packs/luanti/script/node_reader.h"
#include "core/packs/luanti/script/sandbox.h"

namespace loam::luanti {
namespace {

/// `host.mod_paths()` and `host.settings()` return tables of strings.
void define_plan_queries(Sandbox& sandbox, const LoadPlan& plan) {
    sandbox.define("mod_paths", [&](lua_State* lua) {
        lua_newtable(lua);
        for (const Mod& mod : plan.mods) {
            push_string(lua, mod.folder.native());
            lua_setfield(lua, -2, mod.name.c_str());
        }
        return 1;
    });
    sandbox.define("settings", [&](lua_State* lua) {
        lua_newtable(lua);
        for (const auto& [key, value] : plan.settings) {
            push_string(lua, value);
            lua_setfield(lua, -2, key.c_str());
        }
        return 1;
    });
}

std::size_t cuboid_bytes(const NodeDefinition& node) {
    const auto count = [](const std::optional<NodeBox>& box) { return box ? box->cuboids.size() : 0; };
    return (node.node_box.cuboids.size() + count(node.collision_box) + count(node.selection_box)) *
           sizeof(Cuboid);
}

/// `host.set_node(name, definition)` and `host.set_alias(name, target)`; nil removes. Like Luanti, the first
/// copies the definition at once, since mods change one table between registrations.
void define_registration(Sandbox& sandbox, NodeRegistry& registry) {
    sandbox.define("set_node", [&](lua_State* lua) {
        const std::function<void(std::size_t)> keep = [&](std::size_t bytes) { sandbox.retain(bytes); };
        const std::string name(string_argument(lua, 1));
        if (!lua_istable(lua, 2)) {
            registry.nodes.erase(name);
            return 0;
        }
        NodeDefinition node = read_node_definition(LuaValue(lua, 2, keep));
        keep(sizeof node + 2 * name.size() + cuboid_bytes(node));
        node.name = name;
        registry.nodes[name] = std::move(node);
        return 0;
    });
    sandbox.define("set_alias", [&](lua_State* lua) {
        const std::string name(string_argument(lua, 1));
        if (lua_isnoneornil(lua, 2)) {
            registry.aliases.erase(name);
            return 0;
        }
        const std::string_view target = string_argument(lua, 2);
        constexpr std::size_t map_node_bytes = 128;
        sandbox.retain(map_node_bytes + name.size() + target.size());
        registry.aliases[name] = target;
        return 0;
    });
}

/// The first line of a script's error, made safe to print.
std::string printable_cause(std::string_view cause) {
    constexpr std::size_t max_cause_bytes = 240;
    std::string line(shortened(cause.substr(0, cause.find('\n')), max_cause_bytes));
    std::ranges::replace_if(
        line, [](unsigned char byte) { return byte < ' ' || byte == 127; }, ' ');
    return line;
}

std::string failure_notice(const Mod& mod, const LoadPlan& plan, std::string_view cause) {
    std::vector<std::string> missing = mod.depends;
    std::erase_if(missing, [&](const std::string& name) {
        return std::ranges::count(plan.mods, name, &Mod::name) > 0;
    });
    return fmt::format("The Luanti mod \"{}\" stopped loading, so some of its nodes may get stand-ins: {}.",
                       printable(mod.name),
                       missing.empty()
                           ? printable_cause(cause)
                           : "it needs mods that are not installed: " + join_names(missing, printable));
}

}  // namespace

NodeRegistry run_mods(const LoadPlan& plan, const ScriptLimits& limits, Notices& notices) {
    ConfinedFolders folders;
    for (const Mod& mod : plan.mods) {
        folders.allow(mod.folder);
    }
    NodeRegistry registry;
    Sandbox sandbox(std::move(folders), limits);
    define_plan_queries(sandbox, plan);
    define_registration(sandbox, registry);
    for (const char* script :
         {"helpers.lua", "vector.lua", "engine.lua", "objects.lua", "items.lua", "mods.lua"}) {
        sandbox.run_trusted(script);
    }
    std::set<const Mod*> failed;
    for (const char* entry : {"load_mod", "finish_mod"}) {
        for (const Mod& mod : plan.mods) {
            if (sandbox.is_out_of_time()) {
                notices.push_back(
                    fmt::format("The Luanti mods took too long to load, so \"{}\" and those after "
                                "it did not finish.",
                                printable(mod.name)));
                return registry;
            }
            if (failed.contains(&mod)) {
                continue;
            }
            if (const std::optional<std::string> cause = sandbox.call(entry, mod.name)) {
                failed.insert(&mod);
                notices.push_back(failure_notice(mod, plan, *cause));
            }
        }
    }
    return registry;
}

}  // namespace loam::luanti
