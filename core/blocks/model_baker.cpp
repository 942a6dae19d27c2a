#include "core/blocks/model_baker.h"

#include <glm/glm.hpp>
#include <numeric>

#include "core/base/hash.h"
#include "core/blocks/block_name.h"
#include "core/blocks/cube_finder.h"

namespace loam {
namespace {

constexpr float baking_tolerance = 1e-4F;
/// Quad::panel counts up to this.
constexpr std::size_t max_model_quads = 0xfff0;

/// For one state, how many texels may be scanned, and how many composited. It bounds the time for a hostile
/// pack.
constexpr std::int64_t max_baked_texels = 1 << 23;

struct QuadBounds {
    glm::vec3 low;
    glm::vec3 high;

    explicit QuadBounds(const ModelQuad& quad) : low(quad.corners[0]), high(low) { add(quad); }

    void add(const ModelQuad& quad) {
        for (const glm::vec3 corner : quad.corners) {
            low = glm::min(low, corner);
            high = glm::max(high, corner);
        }
    }
};

/// Twice the area, along the normal.
glm::vec3 area_vector(const ModelQuad& quad) {
    return glm::cross(quad.corners[2] - quad.corners[0], quad.corners[3] - quad.corners[1]);
}

bool has_opaque_texels(const ModelQuad& quad, std::int64_t& texel_budget) {
    if (quad.texture->is_opaque) {
        return true;
    }
    glm::vec2 low = quad.uvs[0];
    glm::vec2 high = low;
    for (const glm::vec2 uv : quad.uvs) {
        low = glm::min(low, uv);
        high = glm::max(high, uv);
    }
    if (std::min(low.x, low.y) < -baking_tolerance || std::max(high.x, high.y) > 1 + baking_tolerance) {
        return false;
    }
    return std::ranges::all_of(quad.texture->frames, [&](const Image& frame) {
        const glm::vec2 size(frame.width, frame.height);
        const glm::ivec2 first = glm::clamp(low * size + 0.01F, glm::vec2(0), size - 1.0F);
        const glm::ivec2 last = glm::clamp(high * size - 0.01F, glm::vec2(first), size - 1.0F);
        for (int y = first.y; y <= last.y; ++y) {
            for (int x = first.x; x <= last.x; ++x) {
                if (--texel_budget < 0 || frame.at(x, y).alpha != 255) {
                    return false;
                }
            }
        }
        return true;
    });
}

bool lies_in_side(const ModelQuad& quad, Facing side) {
    return std::ranges::all_of(quad.corners, [side](glm::vec3 corner) {
        return std::abs(corner[axis_of(side)] - (is_positive(side) ? 1.0F : 0.0F)) < baking_tolerance;
    });
}

/// The cells of a side that the quad's bounds fill or, if `outward`, that they touch.
SideArea area_in_side(const ModelQuad& quad, Facing side, bool outward) {
    const QuadBounds bounds(quad);
    const float margin = outward ? 0.01F : 0.99F;
    const auto cell = [](glm::vec3 units) {
        return glm::ivec3(glm::clamp(glm::floor(units), 0.0F, float{shape_units}));
    };
    const glm::ivec3 first = cell(bounds.low * float{shape_units} + margin);
    const glm::ivec3 end = cell(bounds.high * float{shape_units} + 1.0F - margin);
    const int across = width_axis[axis_of(side)];
    const int up = height_axis[axis_of(side)];
    const SideArea row = ((1U << std::max(end[across] - first[across], 0)) - 1) << first[across];
    SideArea area;
    for (int line = first[up]; line < end[up]; ++line) {
        area |= row << (static_cast<std::size_t>(line) * shape_units);
    }
    return area;
}

bool fills_its_bounds(const ModelQuad& quad) {
    const QuadBounds bounds(quad);
    const glm::vec3 size = bounds.high - bounds.low;
    const int axis = axis_of(quad.facing);
    return glm::length(area_vector(quad)) / 2 >
           size[width_axis[axis]] * size[height_axis[axis]] - baking_tolerance;
}

bool has_same_corners(const ModelQuad& a, const ModelQuad& b) {
    return std::ranges::all_of(a.corners, [&](glm::vec3 corner) {
        return std::ranges::any_of(b.corners, [&](glm::vec3 other) {
            return glm::dot(corner - other, corner - other) < baking_tolerance * baking_tolerance;
        });
    });
}

/// Sets what follows from each quad's geometry and texture, and drops those that show nothing.
std::vector<ModelQuad> completed_quads(std::vector<ModelQuad> quads, bool is_plant,
                                       std::int64_t& texel_budget) {
    // Comparing all pairs is for hand-made models, not for meshes.
    constexpr std::size_t max_compared = 256;
    std::vector<ModelQuad> kept;
    for (ModelQuad& quad : quads) {
        const glm::vec3 area = area_vector(quad);
        if (!quad.texture || !(glm::length(area) > 1e-8F)) {
            continue;
        }
        quad.normal = glm::normalize(area);
        const glm::vec3 size = glm::abs(quad.normal);
        const int axis = size.y >= std::max(size.x, size.z) ? 1 : (size.x > size.z ? 0 : 2);
        quad.facing = facing_along(axis, quad.normal[axis] > 0);
        quad.material = has_opaque_texels(quad, texel_budget) ? Material::opaque : quad.material;
        if (quad.cullface && lies_in_side(quad, *quad.cullface)) {
            quad.border = area_in_side(quad, *quad.cullface, true);
        }
        // A quad that lies elsewhere, or overhangs, needs all of the side covered.
        quad.border = quad.border.any() ? quad.border : ~SideArea();
        bool has_back = false;
        for (const ModelQuad& other : std::span(kept).first(std::min(kept.size(), max_compared))) {
            if (other.if_connected == quad.if_connected && other.unless_connected == quad.unless_connected &&
                has_same_corners(quad, other)) {
                const bool is_back = glm::dot(quad.normal, other.normal) < 0;
                has_back = has_back || (is_back && other.texture == quad.texture);
                quad.overlay_order += is_back ? 0 : 1;
            }
        }
        if (!is_plant || !has_back) {
            kept.push_back(std::move(quad));
        }
    }
    return kept;
}

void assign_variant_slots(std::span<const ModelVariant> variants, Appearance& block) {
    const auto weight = [](const ModelVariant& variant) { return std::max<std::int64_t>(variant.weight, 1); };
    const std::int64_t total =
        std::transform_reduce(variants.begin(), variants.end(), std::int64_t{0}, std::plus(), weight);
    std::int64_t before = 0;
    int slot = 0;
    for (std::size_t index = 0; index < variants.size(); ++index) {
        before += weight(variants[index]);
        for (; slot * total + total / 2 < before * Appearance::variant_slot_count; ++slot) {
            block.variant_slots[slot] = static_cast<std::uint8_t>(index);
        }
    }
}

/// Moves the cube out of the variants, if they all have one of the same material.
void take_cubes(ModelSource& source, Appearance& block) {
    std::vector<FoundCube> cubes;
    std::int64_t texel_budget = max_baked_texels;
    for (const ModelVariant& variant : source.variants) {
        std::optional<FoundCube> cube =
            find_cube(variant.quads, source.tint, block.traits.emits(), texel_budget);
        if (!cube || (!cubes.empty() && cube->material != cubes.front().material)) {
            return;
        }
        cubes.push_back(std::move(*cube));
    }
    for (std::size_t index = 0; index < cubes.size(); ++index) {
        block.cubes.push_back(std::move(cubes[index].faces));
        block.traits.material = cubes[index].material;
        source.variants[index].quads = std::move(cubes[index].rest);
    }
}

/// What every variant covers and touches, whatever it connects to.
void find_covered_areas(Appearance& block) {
    block.touched.fill(~SideArea());
    block.covered.fill(block.cubes.empty() || block.traits.material == Material::opaque ? ~SideArea()
                                                                                        : SideArea());
    for (std::size_t variant = 0; block.cubes.empty() && variant + 1 < block.variant_starts.size();
         ++variant) {
        std::array<SideArea, 6> covered{};
        std::array<SideArea, 6> touched{};
        for (const ModelQuad& quad : block.quads_of(static_cast<int>(variant))) {
            if ((quad.if_connected | quad.unless_connected) == 0 && lies_in_side(quad, quad.facing) &&
                fills_its_bounds(quad) && block.traits.material != Material::plant) {
                const SideArea area = area_in_side(quad, quad.facing, false);
                touched[index_of(quad.facing)] |= area;
                covered[index_of(quad.facing)] |= quad.material == Material::opaque ? area : SideArea();
            }
        }
        for (std::size_t side = 0; side < covered.size(); ++side) {
            block.covered[side] &= covered[side];
            block.touched[side] &= touched[side];
        }
    }
}

void find_mean_colour(Appearance& block) {
    // By tint, the sum of linear colours, and of their weights.
    std::array<glm::vec4, static_cast<int>(Tint::water) + 1> sums{};
    std::uint8_t alpha = 255;
    const auto add = [&](const BlockTexture& texture, Tint tint, float area) {
        const Rgba mean = tint == Tint::fixed ? tinted(texture.mean, block.tint) : texture.mean;
        const glm::vec3 colour(mean.red, mean.green, mean.blue);
        sums[is_biome_tint(tint) ? static_cast<int>(tint) : 0] += glm::vec4(colour * colour, 1) * area;
        alpha = block.traits.material == Material::opaque ? alpha : mean.alpha;
    };
    if (!block.cubes.empty() || (block.fluid && block.quads.empty())) {
        const CubeFace& top =
            block.cubes.empty() ? block.fluid->still : block.cubes[0][index_of(Facing::pos_y)];
        add(*top.texture, top.tint, 1);
    }
    for (const ModelQuad& quad : block.cubes.empty() ? block.quads_of(0) : std::span<const ModelQuad>()) {
        // Upright quads count a little, for the sake of plants.
        add(*quad.texture, quad.tint, glm::length(area_vector(quad)) * std::max(quad.normal.y, 0.05F));
    }
    const auto* most = std::ranges::max_element(sums, {}, [](const glm::vec4& sum) { return sum.w; });
    const glm::u8vec3 mean(glm::round(glm::sqrt(glm::vec3(*most) / std::max(most->w, 1e-9F))));
    block.colour = {mean.r, mean.g, mean.b, most->w > 0 ? alpha : std::uint8_t{0}};
    block.colour_tint = static_cast<Tint>(most - sums.begin());
}

Material material_of_quads(std::span<const ModelQuad> quads) {
    const auto all_are = [&](Material material) {
        return std::ranges::all_of(quads, [&](const ModelQuad& quad) { return quad.material == material; });
    };
    if (quads.empty()) {
        return Material::none;
    }
    return all_are(Material::opaque)
               ? Material::opaque
               : (all_are(Material::transparent) ? Material::transparent : Material::cutout);
}

void bake_liquid(const ModelSource& source, const Fluid& fluid, Appearance& block) {
    block.traits.material = fluid.material;
    block.traits.liquid = fluid.material == Material::transparent;
    block.tint = fluid.colour;
    block.boxes = {collision_box(glm::vec3(0), {1, static_cast<float>(fluid.height) / shape_units, 1})};
    if (source.is_source) {
        block.cubes.emplace_back().fill(fluid.still);
    }
}

std::vector<Box> boxes_of(const ModelSource& source, const Appearance& block) {
    if (!block.cubes.empty()) {
        return {collision_box(glm::vec3(0), glm::vec3(1))};
    }
    if (!source.collides && !source.is_plant) {
        return {};
    }
    if (!source.boxes.empty() || block.quads.empty()) {
        return source.boxes;
    }
    QuadBounds bounds(block.quads.front());
    for (const ModelQuad& quad : block.quads) {
        bounds.add(quad);
    }
    return {collision_box(bounds.low, bounds.high)};
}

}  // namespace

std::array<glm::vec3, 4> box_side(glm::vec3 low, glm::vec3 high, Facing facing) {
    // By facing, the four corners: each octal digit has a bit for the high end of x, y and z.
    constexpr std::array<std::array<int, 4>, 6> corners{
        {{2, 0, 4, 6}, {7, 5, 1, 3}, {4, 0, 1, 5}, {2, 6, 7, 3}, {3, 1, 0, 2}, {6, 4, 5, 7}}};
    std::array<glm::vec3, 4> side{};
    std::ranges::transform(corners[index_of(facing)], side.begin(), [&](int bits) {
        return glm::vec3((bits & 1) != 0 ? high.x : low.x, (bits & 2) != 0 ? high.y : low.y,
                         (bits & 4) != 0 ? high.z : low.z);
    });
    return side;
}

Box collision_box(glm::vec3 low, glm::vec3 high) {
    const auto cell = [](glm::vec3 units) {
        const glm::ivec3 whole = glm::clamp(glm::floor(units), 0.0F, float{last_shape_unit});
        return VoxelPos{whole.x, whole.y, whole.z};
    };
    const glm::vec3 first = glm::min(low, high) * float{shape_units} + 0.01F;
    return {cell(first), cell(glm::max(glm::max(low, high) * float{shape_units} - 0.01F, first))};
}

AppearancePtr bake_model(ModelSource source) {
    Appearance block{.traits = {.emission = source.emission},
                     .fluid = source.fluid,
                     .family = hash_text(base_name(source.name)),
                     .groups = source.groups,
                     .connects_to = source.connects_to,
                     .tint = source.tint,
                     .scattered = source.scattered,
                     .sways = source.sways};
    source.variants.resize(
        std::clamp<std::size_t>(source.variants.size(), 1, Appearance::variant_slot_count));
    std::int64_t texel_budget = max_baked_texels;
    for (ModelVariant& variant : source.variants) {
        variant.quads = completed_quads(std::move(variant.quads), source.is_plant, texel_budget);
    }
    assign_variant_slots(source.variants, block);
    take_cubes(source, block);
    block.variant_starts = {0};
    for (ModelVariant& variant : source.variants) {
        variant.quads.resize(std::min(variant.quads.size(), max_model_quads / source.variants.size()));
        std::ranges::move(variant.quads, std::back_inserter(block.quads));
        block.variant_starts.push_back(static_cast<std::uint16_t>(block.quads.size()));
    }
    block.boxes = boxes_of(source, block);
    BlockTraits& traits = block.traits;
    if (block.cubes.empty() && block.quads.empty() && source.fluid) {
        bake_liquid(source, *source.fluid, block);
    } else if (block.cubes.empty()) {
        traits.material =
            source.is_plant && !block.quads.empty() ? Material::plant : material_of_quads(block.quads);
        block.glow = Glow::where_bright;
    } else {
        block.fluid.reset();
        block.glow = Glow::where_bright;
    }
    traits.shape = block.cubes.empty() ? model_shape : cube_shape;
    traits.has_model = !block.quads.empty() || (block.fluid && block.cubes.empty());
    traits.waterlogged = block.fluid && block.cubes.empty() && block.fluid->material == Material::transparent;
    find_covered_areas(block);
    // Light must enter a slab's voxel, or the faces beside it would be black, but it casts some shade.
    const bool casts_shade =
        std::ranges::any_of(block.covered, [](const SideArea& side) { return side.all(); });
    traits.absorption = traits.solid() ? max_light : source.absorption.value_or(casts_shade ? 1 : 0);
    find_mean_colour(block);
    return std::make_shared<const Appearance>(std::move(block));
}

}  // namespace loam
