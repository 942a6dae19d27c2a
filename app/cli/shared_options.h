#pragma once
// Options that several commands have, and what they do with them.

#include <filesystem>
#include <functional>

#include <glm/glm.hpp>

#include "app/cli/command.h"
#include "core/blocks/block_catalog.h"
#include "core/edit/document.h"
#include "core/formats/source.h"

namespace loam {

/// `open_source` or `open_in_place`.
using SourceOpener = decltype(&open_source);

[[nodiscard]] Option world_option(std::string help = "The .loam file.");
[[nodiscard]] Option box_option(std::string help, Option::Count count);
[[nodiscard]] Option force_option();
[[nodiscard]] Option json_option();

[[nodiscard]] Option format_option();
[[nodiscard]] Option pack_option();

/// The values of --option for each list of declarations. Throws UsageError for one that none of them has.
[[nodiscard]] std::vector<SettingValues> format_options(const Arguments& arguments,
                                                        const std::vector<std::span<const Setting>>& lists);

/// Throws UsageError unless the option is a whole number within these limits.
[[nodiscard]] int whole_number(const Arguments& arguments, const std::string& name, int min, int max);

/// "WxH". Throws UsageError for another form.
[[nodiscard]] glm::ivec2 parse_size(std::string_view text);
/// A moment of the timeline. Throws UsageError for anything else.
[[nodiscard]] double parse_seconds(std::string_view text);
/// A file to write. Throws UsageError unless it ends in `extension`.
[[nodiscard]] std::filesystem::path output_path(const std::string& text, std::string_view extension);

/// Throws Error if writing `path` would replace a world, and --force was not given.
void protect_world(const std::filesystem::path& path, const Arguments& arguments);
/// Like `protect_world`, for any file that is not empty. It is for commands that write a world whatever the
/// extension.
void protect_any_file(const std::filesystem::path& path, const Arguments& arguments);
/// Throws UsageError if writing `out` would replace `in`, and --force was not given.
void protect_input(const std::filesystem::path& in, const std::filesystem::path& out,
                   const Arguments& arguments);

/// The built-in blocks, the user's own, the world's packs, and then `packs`. Mistakes in those are printed as
/// notices. Throws Error if one of `packs` is not there.
[[nodiscard]] CatalogSource user_catalog(const std::vector<std::string>& packs = {});

/// Like `user_catalog`, but without the world's Minecraft packs, for commands that draw nothing.
[[nodiscard]] CatalogSource editing_catalog();

/// Runs `edit` on the world that WORLD names, and saves it. If that fails, the world stays as it was.
void edit_world(const Arguments& arguments, const std::function<void(Document&)>& edit,
                const CatalogSource& catalog = editing_catalog());

/// Opens any readable file, showing progress and notices.
[[nodiscard]] Source open_with_notices(const std::filesystem::path& path, const SettingValues& options,
                                       SourceOpener open = open_in_place,
                                       const CatalogSource& catalog = user_catalog());

/// Opens the argument FILE in that way, with --option.
[[nodiscard]] Source open_file_argument(const Arguments& arguments, const CatalogSource& catalog,
                                        SourceOpener open = open_in_place);

}  // namespace loam
