#pragma once

#include "core/packs/luanti/mods/load_plan.h"

namespace loam::luanti {

/// Where each texture and model is. Luanti has one namespace for them, in which later files replace earlier
/// ones.
using MediaIndex = std::map<std::string, std::filesystem::path, std::less<>>;

/// Links that lead out of the packs are left out, with one notice.
[[nodiscard]] MediaIndex index_media(const LoadPlan& plan, Notices& notices);

}  // namespace loam::luanti
