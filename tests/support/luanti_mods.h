#pragma once

#include "core/packs/luanti/luanti_pack.h"
#include "tests/support/support.h"

namespace loam {

/// A Luanti game that a test writes, and that sees nothing installed. Its mod `test` has the textures `0.png`
/// to `5.png`, each of one colour whose red is its number.
class LuantiGameFolder {
public:
    LuantiGameFolder();

    /// Writes the game's mod `name`. In `script`, `node(name, definition)` registers a node of that mod,
    /// whose tiles default to the six textures.
    void add_mod(const std::string& name, const std::string& script) const;
    /// Makes `script` the mod `test`, and loads.
    PackPtr load(const std::string& script);
    PackPtr load();

    TempFolder folder;
    LuantiSources sources{.installed = {}};
    Notices notices;
};

[[nodiscard]] AppearancePtr appearance_in(const PackPtr& pack, std::string_view name);

/// A B3D file with one triangle, in a node that is moved one up and turned a quarter about y.
[[nodiscard]] std::string sample_b3d();

}  // namespace loam
