#pragma once

#include "core/inspect/java_block_entity.h"

// Signs of Minecraft. Until 1.20 they have the members Text1 to Text4, and since then a compound for each
// side. A line is JSON until 1.21.5, and since then NBT.

namespace loam {

/// Empty if the block is no sign.
[[nodiscard]] std::vector<SignSide> java_sign_sides(std::string_view block, const nbt::Value& entity,
                                                    int version);

/// A line whose words stay the same keeps its style and its click event.
void edit_java_sign(nbt::Value& entity, int version, const SignEdit& edit);

}  // namespace loam
