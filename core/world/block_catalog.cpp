#include "core/world/block_catalog.h"

#include <fmt/core.h>

#include <algorithm>

#include "core/embedded.h"
#include "core/error.h"
#include "core/hash.h"
#include "core/text.h"
#include "core/world/block_file.h"
#include "core/world/block_name.h"

namespace loam {
namespace {

BlockLook plain_look(Rgba colour) {
    return {.traits = {.material = Material::opaque, .absorption = max_light}, .tint = colour};
}

Rgba muted_colour_for(std::string_view name) {
    const std::uint64_t hash = hash_text(base_name(name));
    const auto channel = [hash](int shift) { return static_cast<std::uint8_t>(80 + (hash >> shift & 127)); };
    return {channel(0), channel(8), channel(16)};
}

/// Gives a definition's look the shape and direction that the properties of `name` ask for.
BlockLook posed(BlockLook look, std::string_view name) {
    look.traits.shape = shape_for(look.form, name);
    if (look.traits.solid() && look.form == Form::slab) {
        look.traits.absorption = max_light;
    }
    const std::string_view lying = look.form == Form::log ? property_of(name, "axis") : "";
    if (lying == "x" || lying == "z") {
        const int axis = lying == "x" ? 0 : 2;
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
    const std::size_t index = std::ranges::find(textures_, image) - textures_.begin();
    if (index == max_textures) {
        throw Error(fmt::format("there are more than {} textures", max_textures));
    }
    if (index == textures_.size()) {
        textures_.push_back(std::move(image));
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
        return posed(definition->look, name);
    }
    return plain_look(parse_colour(name).value_or(muted_colour_for(name)));
}

Rgba BlockCatalog::average_colour(std::string_view name) const {
    const BlockLook seen = look(name);
    const Image& texture = textures_[seen.textures[index_of(Facing::pos_y)]];
    const Rgba mean = average(texture, 0, 0, texture.width, white);
    const auto tinted = [](int value, int tint) { return static_cast<std::uint8_t>(value * tint / 255); };
    return {tinted(mean.red, seen.tint.red), tinted(mean.green, seen.tint.green),
            tinted(mean.blue, seen.tint.blue), mean.alpha};
}

std::string BlockCatalog::label(std::string_view name) const {
    const BlockDefinition* definition = find(name);
    return definition != nullptr ? definition->label : std::string(name);
}

std::string BlockCatalog::resolve(std::string_view typed) const {
    std::string name(trim(typed));
    if (name.starts_with('#')) {
        name = ascii_lower(name);
    } else if (name != "air" && name.find(':') == std::string::npos) {
        name = "loam:" + name;
    }
    if (!is_block_name(name)) {
        throw Error(fmt::format("\"{}\" is not a block name such as air, #c0ffee or loam:stone", typed));
    }
    if (name.starts_with("loam:") && find(name) == nullptr) {
        const auto name_of = [](const BlockDefinition& definition) { return definition.name; };
        throw Error(fmt::format("there is no block \"{}\"; the blocks are {}", typed,
                                join_names(definitions_, name_of)));
    }
    return name;
}

}  // namespace loam
