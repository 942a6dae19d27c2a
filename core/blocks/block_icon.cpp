#include "core/blocks/block_icon.h"

#include <glm/glm.hpp>

#include "core/blocks/model_baker.h"

namespace loam {
namespace {

/// The supersampling factor, for antialiasing.
constexpr int icon_oversampling = 4;

struct IconQuad {
    /// x and y across the icon, and z toward the viewer.
    std::array<glm::vec3, 4> corners;
    std::array<glm::vec2, 4> uvs;
    std::shared_ptr<const Image> image;
    Rgba tint;
    Material material;
};

class IconScene {
public:
    IconScene(const Appearance& block, const BiomeColours& biome, bool from_south)
        : is_plant_(block.traits.material == Material::plant), from_south_(from_south) {
        const bool is_liquid = block.fluid && block.quads.empty();
        for (const Facing facing : all_facings) {
            if (!block.cubes.empty() || is_liquid) {
                const CubeFace& face =
                    block.cubes.empty() ? block.fluid->still : block.cubes[0][index_of(facing)];
                const float height = is_liquid ? static_cast<float>(block.fluid->height) / shape_units : 1;
                ModelQuad side{.corners = box_side(glm::vec3(0), {1, height, 1}, facing),
                               .material = block.traits.material};
                std::ranges::transform(side.corners, side.uvs.begin(),
                                       [&](glm::vec3 at) { return face.uv_at(facing, at); });
                side.normal[axis_of(facing)] = is_positive(facing) ? 1 : -1;
                add(side, std::make_shared<Image>(tinted_face(face, block.colour_of(face.tint, biome))),
                    white);
            }
        }
        // A lone post says little about a fence.
        const FacingBits connected = facing_bit(Facing::neg_x) | facing_bit(Facing::pos_x);
        for (const ModelQuad& quad : block.quads_of(0)) {
            if (quad.is_drawn(connected)) {
                add(quad, {quad.texture, &quad.texture->image()}, block.colour_of(quad.tint, biome));
            }
        }
        fit();
        // Translucent quads are blended last, the farthest first.
        std::ranges::stable_sort(quads_, {}, [](const IconQuad& quad) {
            return quad.material == Material::transparent ? quad.corners[0].z + quad.corners[2].z : -100.0F;
        });
    }

    [[nodiscard]] std::span<const IconQuad> quads() const { return quads_; }

private:
    [[nodiscard]] glm::vec3 project(glm::vec3 at) const {
        const glm::vec3 centred = (at - 0.5F) * (from_south_ ? glm::vec3(-1, 1, -1) : glm::vec3(1));
        const float near = centred.x - centred.z;
        // A plant is seen from lower down, and past its diagonal, so that neither plane of a cross is
        // edge-on.
        if (is_plant_) {
            return {-0.95F * centred.x - 0.2F * centred.z, -0.15F * centred.z - 0.85F * centred.y,
                    -centred.z};
        }
        return {-0.44F * (centred.x + centred.z), 0.22F * near - 0.52F * centred.y, near + centred.y};
    }

    void add(const ModelQuad& quad, std::shared_ptr<const Image> image, Rgba tint) {
        IconQuad drawn{{}, quad.uvs, std::move(image), tint, quad.material};
        std::ranges::transform(quad.corners, drawn.corners.begin(),
                               [&](glm::vec3 at) { return project(at); });
        const float winding =
            glm::cross(drawn.corners[2] - drawn.corners[0], drawn.corners[3] - drawn.corners[1]).z;
        if (winding >= 0 && !is_plant_) {
            return;
        }
        const float light =
            quad.shaded && !is_plant_ ? glm::dot(quad.normal * quad.normal, {0.66F, 1, 0.84F}) : 1;
        const auto level = static_cast<std::uint8_t>(std::lround(255 * std::min(light, 1.0F)));
        drawn.tint = tinted(tint, {level, level, level});
        quads_.push_back(std::move(drawn));
    }

    /// Centres the picture, shrinks what overhangs, and enlarges what is small.
    void fit() {
        glm::vec2 low(10);
        glm::vec2 high(-10);
        for (const IconQuad& quad : quads_) {
            for (const glm::vec3 corner : quad.corners) {
                low = glm::min(low, glm::vec2(corner));
                high = glm::max(high, glm::vec2(corner));
            }
        }
        const float extent = std::max(high.x - low.x, high.y - low.y);
        const float scale = std::min(0.98F / extent, std::clamp(0.75F / extent, 1.0F, 1.7F));
        for (IconQuad& quad : quads_) {
            for (glm::vec3& corner : quad.corners) {
                corner = {(glm::vec2(corner) - (low + high) / 2.0F) * scale + 0.5F, corner.z};
            }
        }
    }

    bool is_plant_;
    bool from_south_;
    std::vector<IconQuad> quads_;
};

Rgba blended_over(Rgba below, Rgba above) {
    const int alpha = above.alpha + below.alpha * (255 - above.alpha) / 255;
    Rgba colour = mixed(below, above, alpha == 0 ? 0 : above.alpha * 255 / alpha);
    colour.alpha = static_cast<std::uint8_t>(alpha);
    return colour;
}

/// Rasterises one half of a quad, with a depth buffer.
void draw_icon_triangle(const IconQuad& quad, int second, Image& canvas, std::vector<float>& depths) {
    const glm::vec3 scale(canvas.width, canvas.height, 1);
    const glm::mat3 corners(quad.corners[0] * scale, quad.corners[second] * scale,
                            quad.corners[second + 1] * scale);
    glm::mat3 plane = corners;
    plane[0].z = plane[1].z = plane[2].z = 1;
    if (std::abs(glm::determinant(plane)) < 1e-3F) {
        return;
    }
    const glm::mat3 to_barycentric = glm::inverse(plane);
    const glm::mat3x2 uvs(quad.uvs[0], quad.uvs[second], quad.uvs[second + 1]);
    const glm::ivec3 low = glm::max(glm::min(glm::min(corners[0], corners[1]), corners[2]), 0.0F);
    const glm::ivec3 high = glm::min(glm::max(glm::max(corners[0], corners[1]), corners[2]), scale - 1.0F);
    const glm::vec2 size(quad.image->width, quad.image->height);
    for (int y = low.y; y <= high.y; ++y) {
        for (int x = low.x; x <= high.x; ++x) {
            // Off the pixel's centre, so that no sample lies on the edge between two triangles.
            const glm::vec3 weights = to_barycentric * (glm::vec3(x, y, 1) + glm::vec3(0.513F, 0.479F, 0));
            const float depth = (corners * weights).z;
            float& nearest = depths[static_cast<std::size_t>(y) * canvas.width + x];
            if (std::min({weights.x, weights.y, weights.z}) < 0 || depth < nearest - 1e-4F) {
                continue;
            }
            const glm::ivec2 at = glm::min(glm::fract(uvs * weights) * size, size - 1.0F);
            Rgba texel = tinted(quad.image->at(at.x, at.y), quad.tint);
            if (quad.material == Material::transparent) {
                canvas.at(x, y) = blended_over(canvas.at(x, y), texel);
            } else if (quad.material == Material::opaque || texel.alpha >= 128) {
                texel.alpha = 255;
                canvas.at(x, y) = texel;
                nearest = depth;
            }
        }
    }
}

}  // namespace

Image draw_block_icon(const Appearance& block, const BiomeColours& biome, int size, bool from_south) {
    Image canvas(size * icon_oversampling, size * icon_oversampling, {0, 0, 0, 0});
    std::vector<float> depths(canvas.pixels.size(), -100);
    const IconScene scene(block, biome, from_south);
    for (const IconQuad& quad : scene.quads()) {
        draw_icon_triangle(quad, 1, canvas, depths);
        draw_icon_triangle(quad, 2, canvas, depths);
    }
    while (canvas.width > size) {
        canvas = halved(canvas, {});
    }
    return canvas;
}

}  // namespace loam
