#include "core/gen/strata.h"

namespace loam {

Canvas Strata::draw(int highest) const {
    const int all_rock = std::ranges::min(rock_height);
    const int filled = std::min(std::max<int>(std::ranges::max(height), water_level), ground_top);
    Canvas canvas(std::max(highest, filled), filled);
    for (int y = ground_bottom; y <= filled; ++y) {
        const std::span<BlockId, section_area> layer = canvas.layer(y);
        if (y <= all_rock) {
            std::ranges::fill(layer, rock);
            continue;
        }
        const auto level = static_cast<std::int16_t>(y);
        const BlockId above = y <= water_level ? water : air;
        const BlockId below = rock;
        for (int index = 0; index < section_area; ++index) {
            const BlockId top_block = top[index];
            const BlockId soil_block = soil[index];
            const BlockId buried = level > rock_height[index] ? soil_block : below;
            const BlockId ground = level == height[index] ? top_block : buried;
            layer[index] = level > height[index] ? above : ground;
        }
    }
    return canvas;
}

}  // namespace loam
