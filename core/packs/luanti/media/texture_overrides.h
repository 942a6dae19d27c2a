#pragma once

#include "core/packs/luanti/nodes/node_definition.h"

namespace loam::luanti {

/// Applies a texture pack's override.txt, whose lines are "node targets texture". Other lines are skipped.
void apply_texture_overrides(std::string_view text, NodeRegistry& registry);

}  // namespace loam::luanti
