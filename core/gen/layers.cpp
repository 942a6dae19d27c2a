#include "core/gen/layers.h"

#include <fmt/format.h>

#include "core/error.h"
#include "core/text.h"
#include "core/world/block_catalog.h"

namespace loam {

std::vector<Layer> parse_layers(std::string_view text) {
    std::vector<Layer> layers;
    std::int64_t room = max_layers_thickness;
    for (const std::string_view entry : split(text, ';')) {
        const std::vector<std::string_view> parts = split(entry, '*');
        const std::optional<std::int64_t> count = parts.size() == 1 ? 1 : parse_integer(parts.back());
        if (parts.size() > 2 || !count || *count < 1) {
            throw Error(
                fmt::format("\"{}\" is not BLOCK or BLOCK*COUNT; put semicolons between layers", entry));
        }
        if (*count > room) {
            throw Error(fmt::format("the layers are more than {} blocks thick", max_layers_thickness));
        }
        room -= *count;
        layers.push_back({BlockCatalog::built_in()->resolve(parts[0]), static_cast<int>(*count)});
    }
    return layers;
}

std::string format_layers(std::span<const Layer> layers) {
    std::string text;
    for (const Layer& layer : layers) {
        text += (text.empty() ? "" : "; ") + layer.block;
        text += layer.thickness == 1 ? "" : fmt::format("*{}", layer.thickness);
    }
    return text;
}

}  // namespace loam
