#pragma once

#include "core/settings/setting.h"
#include "render/gl/driver.h"

namespace loam {

class Document;

/// The maximum radius of a screen-space effect, as a fraction of the image height. Tiles overlap by this
/// much. Effects that reach further sample the full image instead.
inline constexpr float max_effect_radius = 0.04F;

/// Settings in this group are not saved, either in presets or between sessions.
inline constexpr std::string_view debugging_group = "Debugging";

/// Returns every render setting. The defaults are the `balanced` preset.
[[nodiscard]] std::span<const Setting> render_settings();

struct LimitedSettings {
    Settings settings;
    /// The reason that each lowered setting was lowered, by key.
    SettingValues reasons;
};

/// Clamps `settings` to what `driver` supports.
[[nodiscard]] LimitedSettings limit_settings(const Settings& settings, const gl::Driver& driver);

/// Returns `settings` with the backdrop that `auto` stands for in this document.
[[nodiscard]] Settings settings_for(const Document& document, Settings settings);

}  // namespace loam
