#pragma once

#include "core/packs/luanti/nodes/node_definition.h"
#include "core/packs/luanti/script/lua_value.h"

namespace loam::luanti {

/// Reads the table that a mod gives to `register_node`. Whatever is malformed keeps its default.
[[nodiscard]] NodeDefinition read_node_definition(const LuaValue& table);

}  // namespace loam::luanti
