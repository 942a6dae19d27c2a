#include "core/packs/java/java_pack.h"

#include "core/packs/java/biome_colours.h"
#include "core/packs/java/block_list.h"
#include "core/packs/java/state_baker.h"

namespace loam {
namespace {

class JavaPack final : public BlockPack {
public:
    explicit JavaPack(java::JavaAssets assets) : assets_(std::move(assets)) {}

    [[nodiscard]] AppearancePtr appearance(std::string_view name,
                                           const BlockCatalog& catalog) const override {
        return java::bake_state(name, assets_, textures_, catalog);
    }

    [[nodiscard]] std::vector<BlockEntry> blocks() const override { return java::list_blocks(assets_); }

    [[nodiscard]] std::optional<BiomeColours> biome_colours(std::string_view biome) const override {
        const auto found = biomes_.find(biome);
        return found == biomes_.end() ? std::nullopt : std::optional(found->second);
    }

private:
    java::JavaAssets assets_;
    java::TextureFinder textures_{assets_};
    java::JavaAssets::ById<BiomeColours> biomes_ = java::find_biome_colours(assets_);
};

}  // namespace

PackPtr load_java_pack(std::span<const std::filesystem::path> packs, Notices& notices) {
    return std::make_shared<const JavaPack>(java::load_java_assets(packs, notices));
}

}  // namespace loam
