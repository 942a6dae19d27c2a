#pragma once

#include <span>
#include <string>

#include "core/image/image.h"
#include "core/packs/stand_ins/texture_recipes.h"

// The drawing operations that the recipes of stand-in textures are made of.

namespace loam::java::drawing {

struct Area {
    int left = 0;
    int top = 0;
    int width = 0;
    int height = 0;
};

/// One layer being drawn in one area. Coordinates are relative to the area.
struct Stroke {
    Image& image;
    Area area;
    std::span<const std::string> arguments;
    std::uint64_t seed = 0;

    /// Both throw Error if the argument is malformed, and `colour` also if it is missing.
    [[nodiscard]] Rgba colour(std::size_t index) const;
    [[nodiscard]] float number(std::size_t index, float if_missing) const;

    /// Null outside the area or the image.
    [[nodiscard]] Rgba* pixel(int x, int y) const;
    /// Composites `paint` over a pixel, if there is one.
    void put(int x, int y, Rgba paint) const;
};

using Operation = void (*)(const Stroke&);

/// Null if `verb` is not an operation.
[[nodiscard]] Operation find_operation(std::string_view verb);

/// The stroke's arguments are the colours of the sprite's ramps.
void stamp_sprite(const Stroke& stroke, const Sprite& sprite);

}  // namespace loam::java::drawing
