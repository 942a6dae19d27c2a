#include "core/map/map_sample.h"

#include <bit>
#include <cmath>

#include <glm/packing.hpp>

#include "core/world/biome.h"

namespace loam {

Rgba encode_colour(glm::vec4 colour) {
    return std::bit_cast<Rgba>(glm::packUnorm4x8({glm::sqrt(glm::vec3(colour)), colour.a}));
}

glm::vec4 decode_colour(Rgba colour) {
    const glm::vec4 scaled = glm::vec4(colour.red, colour.green, colour.blue, colour.alpha) / 255.0F;
    return scaled * glm::vec4(glm::vec3(scaled), 1);
}

void MapSample::merge(const MapSample& other) {
    const float weight = other.coverage / (coverage + other.coverage);
    colour = glm::mix(colour, other.colour, weight);
    ground = ground == nothing || other.ground == nothing
                 ? std::max(ground, other.ground)
                 : static_cast<std::int16_t>(std::lround(glm::mix<float>(ground, other.ground, weight)));
    if (other.has_walls()) {
        underside = has_walls() ? std::min(underside, other.underside) : other.underside;
        top = std::max(top, other.top);
    }
    coverage += other.coverage;
}

void MapSample::overlay(const MapSample& edited) {
    colour = height() == nothing ? edited.colour : glm::mix(colour, edited.colour, edited.coverage);
    if (edited.coverage >= 0.5F || height() == nothing) {
        ground = edited.has_walls() ? ground : edited.ground;
        top = edited.top;
        underside = edited.underside;
        side = edited.side;
        rock = edited.rock;
        facade = edited.facade;
        water_depth = edited.water_depth;
        is_frozen = edited.is_frozen;
    }
}

FarColours::FarColours(const BlockTable& blocks)
    : blocks_(blocks),
      biome_(blocks.catalog()->default_biome()),
      water_(decode_colour(blocks.catalog()->average_colour("loam:water"))) {}

FarColours FarColours::in_biome(BlockId biome) const {
    FarColours colours = *this;
    colours.biome_ = blocks_.catalog()->biome_colours(biome_name(blocks_, biome));
    return colours;
}

glm::vec4 FarColours::with_opacity(BlockId block) const {
    return decode_colour(blocks_.appearance(block).colour_in(biome_));
}

glm::vec4 FarColours::of(BlockId block) const {
    return {glm::vec3(with_opacity(block)), 0};
}

glm::vec4 FarColours::side_of(BlockId block) const {
    const Appearance& look = blocks_.appearance(block);
    if (look.cubes.empty()) {
        return of(block);
    }
    const CubeFace& face = look.cubes.front()[index_of(Facing::pos_x)];
    // A mask confines the tint to a fringe, as on grass.
    const Rgba tint = face.mask ? white : look.colour_of(face.tint, biome_);
    return face.texture ? glm::vec4(glm::vec3(decode_colour(tinted(face.texture->mean, tint))), 0)
                        : of(block);
}

glm::vec4 FarColours::under(BlockId cover, int depth, BlockId bed) const {
    const BlockTraits& traits = blocks_.traits(cover);
    if (traits.material != Material::transparent) {
        return of(cover);
    }
    const glm::vec4 top = with_opacity(cover);
    const glm::vec4 seen =
        traits.liquid ? through_water(top, depth, bed) : glm::mix(under_ice(depth - 1, bed), top, top.a);
    return {glm::vec3(seen), 1};
}

glm::vec4 FarColours::through_water(glm::vec4 water, int depth, BlockId bed) const {
    // As in shaders/passes/transparent.frag, for a line of sight at a slant.
    const float deep = 1 - std::exp2(-0.45F * static_cast<float>(depth));
    const glm::vec4 tinted =
        water * glm::mix(glm::vec4(0.6, 1.9, 1.15, 0), glm::vec4(0.16, 0.42, 0.5, 0), deep);
    return glm::mix(of(bed), tinted, depth > 0 ? glm::mix(0.4F * water.a, 1.0F, deep) : 0);
}

}  // namespace loam
