#pragma once

#include <filesystem>

namespace loam {

/// Loam's part of the user's data, by the XDG rules. It may not exist yet.
[[nodiscard]] std::filesystem::path data_folder();

}  // namespace loam
