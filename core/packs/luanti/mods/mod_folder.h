#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "core/io/luanti_settings.h"

namespace loam::luanti {

/// Any folder of mods counts as a modpack.
enum class FolderKind : std::uint8_t { other, world, game, mod, modpack, texture_pack };

[[nodiscard]] FolderKind folder_kind(const std::filesystem::path& folder);

struct Mod {
    std::string name;
    /// With symbolic links resolved.
    std::filesystem::path folder;
    std::vector<std::string> depends;
    std::vector<std::string> optional_depends;
};

/// The mod that `folder` is, or else the mods in its modpacks and then its own, each by its folder's name.
[[nodiscard]] std::vector<Mod> find_mods(const std::filesystem::path& folder);

/// Reads a small text file as UTF-8. One that is missing or cannot be read is empty.
[[nodiscard]] std::string read_optional_text(const std::filesystem::path& file);
[[nodiscard]] LuantiSettings read_conf(const std::filesystem::path& file);

}  // namespace loam::luanti
