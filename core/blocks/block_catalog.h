#pragma once

#include <filesystem>
#include <functional>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "core/blocks/block_pack.h"
#include "core/blocks/param2.h"
#include "core/blocks/shape.h"
#include "core/image/image.h"

namespace loam {

/// A block as Loam's own definitions and rules describe it, whatever the packs.
struct BlockLook {
    BlockTraits traits;
    /// By facing, an index into BlockCatalog::textures.
    std::array<std::uint16_t, 6> textures{};
    /// Multiplies the textures.
    Rgba tint = white;
    Form form = Form::cube;
    /// By facing, whether the texture is rotated by 90 degrees.
    std::array<bool, 6> turned{};
    /// Whether a plant's position and height are jittered, by a hash of its position.
    bool scattered = false;
    /// Whether the block sways in the wind.
    bool sways = false;
    /// The emissive map: a texture whose brightness says where an emitting block glows. The default is all
    /// white.
    std::uint16_t glow_map = 0;
};

struct BlockDefinition {
    std::string name;
    std::string label;
    /// The heading that the block is listed under in the palette.
    std::string group;
    BlockLook look;
    /// For a node of a Luanti mod, how its `param2` turns.
    std::optional<ParamType2> paramtype2;
};

/// Maps every block name to a look, from JSON definitions and PNG textures, and to an appearance, which packs
/// may supply. Worlds store names only, so a catalog can change without touching them.
class BlockCatalog {
public:
    /// Of definitions. OpenGL 4.5 guarantees this many layers in a texture array.
    static constexpr std::size_t max_textures = 2048;

    /// Finds a texture by the name used in a definition. Throws Error if there is none.
    using TextureSource = std::function<Image(const std::string& name)>;

    /// The definitions under resources/blocks.
    [[nodiscard]] static std::shared_ptr<const BlockCatalog> built_in();

    /// Adds the blocks in one JSON file, all or none. Errors name `origin`.
    void add(std::string_view json, const std::filesystem::path& origin, const TextureSource& source);

    /// A later pack lies over the earlier ones, and definitions lie over all.
    void add_pack(const PackPtr& pack);

    /// Bakes the block's model. Never null.
    [[nodiscard]] AppearancePtr appearance(std::string_view name) const;
    [[nodiscard]] BiomeColours biome_colours(std::string_view biome) const;
    /// For where there is no biome.
    [[nodiscard]] const BiomeColours& default_biome() const { return default_biome_; }
    /// The blocks with a definition, and then those of the packs.
    [[nodiscard]] std::vector<BlockEntry> entries() const;
    /// Null if no pack lists the block.
    [[nodiscard]] const BlockEntry* find_in_packs(std::string_view name) const;
    [[nodiscard]] const std::vector<PackPtr>& packs() const { return packs_; }

    /// A name without a definition falls back to the rules for other games' blocks, and then to a plain
    /// colour hashed from the name.
    [[nodiscard]] BlockLook look(std::string_view name) const;
    /// The average colour of the top face of the block's look.
    [[nodiscard]] Rgba average_colour(std::string_view name) const;
    /// The block's display name.
    [[nodiscard]] std::string label(std::string_view name) const;

    /// Returns the canonical form of a typed name: `stone` becomes `loam:stone`, and colours become lower
    /// case. Throws Error for a malformed name, and for a `loam:` name that has no definition.
    [[nodiscard]] std::string resolve(std::string_view typed) const;

    /// Null if the name has no definition.
    [[nodiscard]] const BlockDefinition* find(std::string_view name) const;
    [[nodiscard]] const std::vector<BlockDefinition>& definitions() const { return definitions_; }
    /// Square images. The first two are plain white, one opaque and one translucent, for colour blocks.
    [[nodiscard]] const std::vector<TexturePtr>& textures() const { return textures_; }

private:
    std::uint16_t add_texture(Image image);
    [[nodiscard]] BlockLook look_of_foreign(std::string_view name) const;

    std::vector<BlockDefinition> definitions_;
    std::map<std::string, std::size_t, std::less<>> index_;
    std::vector<TexturePtr> textures_{make_texture("", Image(1, 1, white)),
                                      make_texture("", Image(1, 1, {255, 255, 255, 120}))};
    /// Maps each texture that some rule dyes to its greyscale copy.
    std::map<std::uint16_t, std::uint16_t> greyscale_copies_;

    std::vector<PackPtr> packs_;
    std::vector<BlockEntry> pack_entries_;
    std::map<std::string, std::size_t, std::less<>> pack_index_;
    BiomeColours default_biome_{white, white, white, white};
};

using CatalogPtr = std::shared_ptr<const BlockCatalog>;

/// What a world's catalog depends on.
struct WorldPacks {
    /// Those that are remembered with the world.
    std::vector<std::filesystem::path> packs;
    /// Its base, or the game world that it is read from. May be empty.
    std::filesystem::path game_world;
};

/// A catalog, or the means to load one once the world is known.
class CatalogSource {
public:
    using Loader = std::function<CatalogPtr(const WorldPacks&)>;

    // NOLINTNEXTLINE(google-explicit-constructor): a catalog is the usual source.
    CatalogSource(CatalogPtr catalog)
        : load_([fixed = std::move(catalog)](const WorldPacks&) { return fixed; }) {}
    explicit CatalogSource(Loader load) : load_(std::move(load)) {}

    [[nodiscard]] CatalogPtr operator()(const WorldPacks& world = {}) const { return load_(world); }

private:
    Loader load_;
};

/// Loads an image from resources/textures. Throws Error if there is none.
[[nodiscard]] Image built_in_texture(const std::string& name);

}  // namespace loam
