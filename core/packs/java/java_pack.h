#pragma once

#include <filesystem>
#include <span>

#include "core/base/error.h"
#include "core/blocks/block_pack.h"

namespace loam {

/// Loads a stack of Minecraft's resource packs and jars, the lowest first, over Loam's own models and
/// textures. There may be none. Whatever is broken is left out with a notice.
[[nodiscard]] PackPtr load_java_pack(std::span<const std::filesystem::path> packs, Notices& notices);

}  // namespace loam
