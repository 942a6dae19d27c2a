#include "core/packs/java/biome_colours.h"

#include "core/base/embedded.h"
#include "core/base/text.h"
#include "core/blocks/block_name.h"
#include "core/blocks/java_biomes.h"
#include "core/blocks/java_catalog.h"

namespace loam::java {
namespace {

/// A triangle of colours. Temperature falls from left to right, and its product with downfall from top to
/// bottom.
struct ColourMap {
    std::string_view id;
    /// The corners of the one that stands in.
    Rgba hot_wet;
    Rgba hot_dry;
    Rgba cold;
};

constexpr std::array<ColourMap, 3> colour_maps{
    {{"minecraft:colormap/grass", {71, 205, 51}, {191, 183, 85}, {128, 180, 151}},
     {"minecraft:colormap/foliage", {26, 191, 0}, {174, 164, 42}, {96, 161, 123}},
     {"minecraft:colormap/dry_foliage", {164, 95, 70}, {163, 128, 70}, {143, 122, 90}}}};

Rgba colour_for_climate(const ColourMap& map, const TexturePtr& texture, double temperature,
                        double downfall) {
    const double heat = std::clamp(temperature, 0.0, 1.0);
    const double wetness = std::clamp(downfall, 0.0, 1.0);
    if (!texture) {
        return mixed(map.cold, mixed(map.hot_dry, map.hot_wet, static_cast<int>(wetness * 255)),
                     static_cast<int>(heat * 255));
    }
    const Image& image = texture->image();
    Rgba colour = image.at(static_cast<int>((1 - heat) * (image.width - 1)),
                           static_cast<int>((1 - heat * wetness) * (image.height - 1)));
    colour.alpha = 255;
    return colour;
}

Rgba with_grass_modifier(Rgba grass, std::string_view modifier) {
    if (modifier == "dark_forest") {
        return mixed(grass, {0x28, 0x34, 0x0a}, 128);
    }
    return modifier == "swamp" ? Rgba{0x6a, 0x70, 0x39} : grass;
}

}  // namespace

JavaAssets::ById<BiomeColours> find_biome_colours(const JavaAssets& assets) {
    std::array<TexturePtr, colour_maps.size()> textures;
    std::ranges::transform(colour_maps, textures.begin(),
                           [&](const ColourMap& map) { return assets.texture(map.id); });
    JavaAssets::ById<BiomeColours> all;
    for (const std::string_view line :
         split(find_embedded(embedded_resources(), "foreign/minecraft_climates.txt"), '\n')) {
        const std::vector<std::string_view> words = split(line, ' ');
        if (words[0] != "climate") {
            continue;
        }
        BiomeColours& colours = all[full_name(words[1])];
        for (std::size_t kind = 0; kind < colours.size(); ++kind) {
            const std::optional<Rgba> given = parse_colour(words[4 + kind]);
            colours[kind] =
                given || kind >= colour_maps.size()
                    ? given.value_or(white)
                    : colour_for_climate(colour_maps[kind], textures[kind], parse_real(words[2]).value_or(0),
                                         parse_real(words[3]).value_or(0));
        }
        colours[0] = with_grass_modifier(colours[0], words[8]);
    }
    for (const Biome& biome : biomes()) {
        if (const auto today = all.find(nearest_biome(biome.name, newest_version())); today != all.end()) {
            all.try_emplace(biome.name, today->second);
        }
    }
    return all;
}

}  // namespace loam::java
