#pragma once

#include <functional>
#include <string>
#include <string_view>

#include "core/image/image.h"

namespace loam::luanti {

/// The content of the PNG file with this name, or null.
using TextureFiles = std::function<const std::string*(std::string_view name)>;

/// Makes the image that a texture's name describes, such as `stone.png^(ore.png^[colorize:red)`. Throws Error
/// if a file is missing or damaged, if a modifier is malformed, or if it is too large or nested too deeply.
[[nodiscard]] Image evaluate_texture(std::string_view expression, const TextureFiles& files);

}  // namespace loam::luanti
