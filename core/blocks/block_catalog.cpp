#include "core/blocks/block_catalog.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <utility>

#include "core/base/embedded.h"
#include "core/base/error.h"
#include "core/base/hash.h"
#include "core/base/text.h"
#include "core/blocks/block_file.h"
#include "core/blocks/block_name.h"
#include "core/blocks/foreign_looks.h"
#include "core/blocks/forms.h"
#include "core/blocks/java_biomes.h"
#include "core/blocks/look_appearance.h"

namespace loam {
namespace {

BlockLook plain_look(Rgba colour) {
    return {.traits = {.material = Material::opaque, .absorption = max_light}, .tint = colour};
}

/// The mean level of a greyscale copy, which leaves headroom for its highlights.
constexpr int greyscale_mean = 225;

Image to_greyscale(Image image) {
    const Rgba mean = average(image, 0, 0, image.width, white);
    for (Rgba& pixel : image.pixels) {
        const auto grey =
            static_cast<std::uint8_t>(std::min((pixel.red + pixel.green + pixel.blue) * greyscale_mean /
                                                   std::max(mean.red + mean.green + mean.blue, 1),
                                               255));
        pixel = {grey, grey, grey, pixel.alpha};
    }
    return image;
}

BlockLook look_of_colour(Rgba colour, std::string_view material) {
    BlockLook look = plain_look(colour);
    if (material == "glass") {
        look.traits = {.material = Material::transparent};
        look.textures.fill(1);
    } else if (material == "emit") {
        const int brightest = std::max<int>({colour.red, colour.green, colour.blue, 1});
        const auto level = [&](int channel) {
            return static_cast<std::uint8_t>(std::lround(max_light * std::sqrt(1.0 * channel / brightest)));
        };
        look.traits.emission = {level(colour.red), level(colour.green), level(colour.blue)};
    }
    return look;
}

Rgba muted_colour_for(std::string_view name) {
    const std::uint64_t hash = hash_text(base_name(name));
    const auto channel = [hash](int shift) { return static_cast<std::uint8_t>(80 + (hash >> shift & 127)); };
    return {channel(0), channel(8), channel(16)};
}

/// Applies the shape and orientation in the properties of `name` to a definition's look.
BlockLook with_block_state(BlockLook look, std::string_view name) {
    look.traits.shape = shape_for(look.form, name);
    if (look.traits.solid() && look.form != Form::cube) {
        look.traits.absorption = max_light;
    }
    look.traits.waterlogged = look.traits.waterlogged ||
                              (look.traits.shape != cube_shape && property_of(name, "waterlogged") == "true");
    const std::string_view log_axis = look.form == Form::log ? property_of(name, "axis") : "";
    if (log_axis == "x" || log_axis == "z") {
        const int axis = log_axis == "x" ? 0 : 2;
        for (const bool positive : {false, true}) {
            std::swap(look.textures[index_of(facing_along(axis, positive))],
                      look.textures[index_of(facing_along(1, positive))]);
            look.turned[index_of(facing_along(2 - axis, positive))] = true;
            look.turned[index_of(facing_along(1, positive))] = axis == 0;
        }
    }
    return look;
}

}  // namespace

Image built_in_texture(const std::string& name) {
    const std::string path = "textures/" + name + ".png";
    return decode_png(find_embedded(embedded_resources(), path), path, max_texture_size);
}

CatalogPtr BlockCatalog::built_in() {
    static const CatalogPtr shared = [] {
        auto catalog = std::make_shared<BlockCatalog>();
        for (const EmbeddedFile& file : embedded_resources()) {
            if (file.path.starts_with("blocks/")) {
                catalog->add(file.bytes, file.path, built_in_texture);
            }
        }
        for (const std::string& name : dyed_blocks()) {
            for (const std::uint16_t texture : catalog->look(name).textures) {
                catalog->greyscale_copies_[texture] =
                    catalog->add_texture(to_greyscale(catalog->textures_[texture]->image()));
            }
        }
        return catalog;
    }();
    return shared;
}

void BlockCatalog::add(std::string_view json, const std::filesystem::path& origin,
                       const TextureSource& source) {
    std::map<std::string, std::uint16_t> loaded;
    const auto texture_index = [&](const std::string& name) {
        if (!loaded.contains(name)) {
            loaded[name] = add_texture(source(name));
        }
        return loaded[name];
    };
    for (BlockDefinition& definition : parse_block_file(json, origin, texture_index)) {
        const auto [entry, is_new] = index_.try_emplace(definition.name, definitions_.size());
        if (is_new) {
            definitions_.emplace_back();
        }
        definitions_[entry->second] = std::move(definition);
    }
}

std::uint16_t BlockCatalog::add_texture(Image image) {
    if (image.width != image.height) {
        throw Error(fmt::format("a texture must be square, not {}x{}", image.width, image.height));
    }
    const std::size_t index = std::ranges::find(textures_, image, &BlockTexture::image) - textures_.begin();
    if (index == max_textures) {
        throw Error(fmt::format("there are more than {} textures", max_textures));
    }
    if (index == textures_.size()) {
        textures_.push_back(make_texture("", std::move(image)));
    }
    return static_cast<std::uint16_t>(index);
}

const BlockDefinition* BlockCatalog::find(std::string_view name) const {
    const auto found = index_.find(base_name(name));
    return found == index_.end() ? nullptr : &definitions_[found->second];
}

BlockLook BlockCatalog::look(std::string_view name) const {
    if (name == "air") {
        return {};
    }
    if (const BlockDefinition* definition = find(name)) {
        return with_block_state(definition->look, name);
    }
    if (const std::optional<Rgba> colour = parse_colour(base_name(name))) {
        return look_of_colour(*colour, property_of(name, "material"));
    }
    return with_block_state(look_of_foreign(name), name);
}

BlockLook BlockCatalog::look_of_foreign(std::string_view name) const {
    const ForeignLook rules = foreign_look(name);
    const BlockDefinition* similar = find(rules.like);
    BlockLook look =
        similar != nullptr ? similar->look : plain_look(rules.colour.value_or(muted_colour_for(name)));
    if (const std::optional<Rgba> dye = rules.colour; dye && similar != nullptr) {
        const auto level = [](int channel) {
            return static_cast<std::uint8_t>(std::min(channel * 255 / greyscale_mean, 255));
        };
        look.tint = {level(dye->red), level(dye->green), level(dye->blue)};
        for (std::uint16_t& texture : look.textures) {
            texture = greyscale_copies_.contains(texture) ? greyscale_copies_.at(texture) : 0;
        }
    }
    look.traits.emission = rules.light.value_or(look.traits.emission);
    look.form = look.traits.material == Material::plant ? look.form : rules.form.value_or(look.form);
    if (shape_for(look.form, "") != cube_shape) {
        look.traits.absorption = look.form == Form::slab || look.form == Form::stairs ? 1 : 0;
        look.glow_map = 0;
        look.sways = look.sways && look.traits.material == Material::plant;
    }
    return look;
}

Rgba BlockCatalog::average_colour(std::string_view name) const {
    const BlockLook block_look = look(name);
    return tinted(textures_[block_look.textures[index_of(Facing::pos_y)]]->mean, block_look.tint);
}

std::string BlockCatalog::label(std::string_view name) const {
    if (const BlockDefinition* definition = find(name)) {
        return definition->label;
    }
    const BlockEntry* entry = find_in_packs(name);
    return entry != nullptr ? entry->label : std::string(name);
}

void BlockCatalog::add_pack(const PackPtr& pack) {
    packs_.push_back(pack);
    for (BlockEntry& entry : pack->blocks()) {
        if (pack_index_.try_emplace(entry.name, pack_entries_.size()).second) {
            pack_entries_.push_back(std::move(entry));
        }
    }
    default_biome_ = pack->biome_colours(java::default_biome).value_or(default_biome_);
}

AppearancePtr BlockCatalog::appearance(std::string_view name) const {
    const bool is_foreign = name != "air" && !name.starts_with('#') && find(name) == nullptr;
    for (auto pack = packs_.rbegin(); is_foreign && pack != packs_.rend(); ++pack) {
        if (AppearancePtr baked = (*pack)->appearance(name, *this)) {
            return baked;
        }
    }
    return appearance_of_look(name, look(name), textures_);
}

BiomeColours BlockCatalog::biome_colours(std::string_view biome) const {
    BiomeColours colours = default_biome_;
    for (const PackPtr& pack : packs_) {
        colours = pack->biome_colours(biome).value_or(colours);
    }
    return colours;
}

std::vector<BlockEntry> BlockCatalog::entries() const {
    std::vector<BlockEntry> all;
    for (const BlockDefinition& definition : definitions_) {
        all.push_back(
            {definition.name, definition.label, definition.group, properties_of_form(definition.look.form)});
    }
    std::ranges::copy_if(pack_entries_, std::back_inserter(all),
                         [&](const BlockEntry& entry) { return find(entry.name) == nullptr; });
    return all;
}

const BlockEntry* BlockCatalog::find_in_packs(std::string_view name) const {
    const auto found = pack_index_.find(base_name(name));
    return found == pack_index_.end() ? nullptr : &pack_entries_[found->second];
}

std::string BlockCatalog::resolve(std::string_view typed) const {
    std::string name(trim(typed));
    if (name.starts_with('#') || ascii_lower(name) == "air") {
        name = ascii_lower(name);
    } else if (name != "air" && name.find(':') == std::string::npos) {
        name = "loam:" + name;
    }
    if (!is_block_name(name)) {
        throw Error(
            fmt::format("\"{}\" is not a block name such as air, #c0ffee or loam:stone", printable(typed)));
    }
    if (name.starts_with("loam:") && find(name) == nullptr) {
        if (const std::string in_game = "minecraft:" + name.substr(name.find(':') + 1);
            find_in_packs(in_game) != nullptr) {
            throw Error(
                fmt::format("there is no block \"{}\" of Loam's own; Minecraft's is {}", typed, in_game));
        }
        const auto name_of = [](const BlockDefinition& definition) { return definition.name; };
        throw Error(fmt::format("there is no block \"{}\"; the blocks are {}", typed,
                                join_names(definitions_, name_of)));
    }
    return name;
}

}  // namespace loam
