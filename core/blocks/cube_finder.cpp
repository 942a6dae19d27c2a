#include "core/blocks/cube_finder.h"

#include <glm/glm.hpp>

namespace loam {
namespace {

constexpr float cube_tolerance = 1e-4F;

bool fills_its_side(const ModelQuad& quad) {
    const int axis = axis_of(quad.facing);
    int corners = 0;
    for (const glm::vec3 corner : quad.corners) {
        const glm::vec3 nearest = glm::clamp(glm::round(corner), 0.0F, 1.0F);
        if (glm::distance(corner, nearest) > cube_tolerance ||
            (nearest[axis] > 0) != is_positive(quad.facing)) {
            return false;
        }
        corners |= 1 << static_cast<int>(nearest[width_axis[axis]] + 2 * nearest[height_axis[axis]]);
    }
    return corners == 0b1111;
}

std::optional<CubeFace> as_cube_face(const ModelQuad& quad) {
    if (quad.emissive || (quad.if_connected | quad.unless_connected) != 0 || !fills_its_side(quad)) {
        return std::nullopt;
    }
    for (std::uint8_t orientation = 0; orientation < 8; ++orientation) {
        const CubeFace face{.texture = quad.texture, .tint = quad.tint, .orientation = orientation};
        // Textures repeat, so a shift by whole textures makes no difference.
        const glm::vec2 shift = glm::round(quad.uvs[0] - face.uv_at(quad.facing, quad.corners[0]));
        float error = 0;
        for (std::size_t corner = 0; corner < quad.corners.size(); ++corner) {
            error += glm::distance(face.uv_at(quad.facing, quad.corners[corner]) + shift, quad.uvs[corner]);
        }
        if (error < 4 * cube_tolerance) {
            return face;
        }
    }
    return std::nullopt;
}

bool can_composite(const CubeFace& base, const CubeFace& overlay, bool emits) {
    const bool one_biome_tint = is_biome_tint(base.tint) != is_biome_tint(overlay.tint);
    return base.orientation == overlay.orientation && !base.mask && base.texture->steps.empty() &&
           overlay.texture->steps.empty() &&
           (one_biome_tint ? !emits : !is_biome_tint(base.tint) || base.tint == overlay.tint);
}

CubeFace composited(const CubeFace& base, const CubeFace& overlay, Rgba tint) {
    const int width = std::max(base.texture->image().width, overlay.texture->image().width);
    const int height = std::max(base.texture->image().height, overlay.texture->image().height);
    Image image = resampled(base.texture->image(), width, height);
    const Image top = resampled(overlay.texture->image(), width, height);
    Image mask(width, height);
    const auto colour = [&](const CubeFace& face, Rgba texel) {
        return face.tint == Tint::fixed ? tinted(texel, tint) : texel;
    };
    const auto strength = [](const CubeFace& face) { return is_biome_tint(face.tint) ? white : Rgba{}; };
    for (std::size_t index = 0; index < image.pixels.size(); ++index) {
        const int alpha = top.pixels[index].alpha;
        image.pixels[index] =
            mixed(colour(base, image.pixels[index]), colour(overlay, top.pixels[index]), alpha);
        image.pixels[index].alpha = 255;
        mask.pixels[index] = mixed(strength(base), strength(overlay), alpha);
    }
    const Tint kind = std::max(base.tint, overlay.tint);
    return {make_texture(base.texture->name, std::move(image)),
            is_biome_tint(kind) ? make_texture("mask", std::move(mask)) : nullptr,
            is_biome_tint(kind) ? kind : Tint::none, base.orientation};
}

}  // namespace

std::optional<FoundCube> find_cube(std::span<const ModelQuad> quads, Rgba tint, bool emits,
                                   std::int64_t& texel_budget) {
    FoundCube cube;
    std::vector<std::pair<const ModelQuad*, std::optional<CubeFace>>> others;
    for (const ModelQuad& quad : quads) {
        std::optional<CubeFace> face = as_cube_face(quad);
        if (CubeFace& side = cube.faces[index_of(quad.facing)]; face && !side.texture) {
            side = std::move(*face);
            cube.material = std::max(cube.material, quad.material);
        } else {
            others.emplace_back(&quad, std::move(face));
        }
    }
    if (!std::ranges::all_of(cube.faces, [](const CubeFace& face) { return face.texture != nullptr; })) {
        return std::nullopt;
    }
    for (const auto& [quad, face] : others) {
        CubeFace& side = cube.faces[index_of(quad->facing)];
        if (face && texel_budget > 0 && cube.material == Material::opaque &&
            can_composite(side, *face, emits)) {
            side = composited(side, *face, tint);
            texel_budget -= std::ssize(side.texture->image().pixels);
        } else {
            cube.rest.push_back(*quad);
        }
    }
    return cube;
}

}  // namespace loam
