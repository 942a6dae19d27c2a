#pragma once

#include <filesystem>

#include "app/command.h"
#include "core/formats/source.h"

// Options that several commands have, and what they do with them.
namespace loam {

[[nodiscard]] Option world_option(std::string help = "The .loam file.");
[[nodiscard]] Option box_option(std::string help, Option::Count count);
[[nodiscard]] Option force_option();
[[nodiscard]] Option json_option();

/// Throws Error if writing `path` would replace a world, and --force was not given.
void protect_world(const std::filesystem::path& path, const Arguments& arguments);

/// The built-in blocks and the user's own. Mistakes in those are printed as notices.
[[nodiscard]] CatalogPtr user_catalog();

/// The world that WORLD names.
[[nodiscard]] Document open_for_editing(const Arguments& arguments);

/// Opens any readable file, showing progress and notices.
[[nodiscard]] Source open_with_notices(const std::filesystem::path& path);

}  // namespace loam
