#pragma once

#include "core/packs/luanti/mods/load_plan.h"
#include "core/packs/luanti/nodes/node_definition.h"
#include "core/packs/luanti/script/script_limits.h"

namespace loam::luanti {

/// Runs each mod's init.lua in a Sandbox, against the stand-in for Luanti's API in resources/luanti. A mod
/// that fails gets one notice, and keeps the nodes that it has registered.
[[nodiscard]] NodeRegistry run_mods(const LoadPlan& plan, const ScriptLimits& limits, Notices& notices);

}  // namespace loam::luanti
