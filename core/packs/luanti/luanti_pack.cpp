#include "core/packs/luanti/luanti_pack.h"

#include "core/blocks/block_name.h"
#include "core/blocks/luanti_node.h"
#include "core/packs/luanti/media/node_media.h"
#include "core/packs/luanti/media/texture_overrides.h"
#include "core/packs/luanti/models/connections.h"
#include "core/packs/luanti/models/node_model.h"
#include "core/packs/luanti/nodes/block_entries.h"
#include "core/packs/luanti/script/run_mods.h"

namespace loam::luanti {
namespace {

FacingBits connected_sides_in(std::string_view name) {
    FacingBits sides = 0;
    for (std::size_t heading = 0; heading < compass.size(); ++heading) {
        if (matches_any("true low tall", property_of(name, compass[heading]))) {
            sides |= facing_bit(compass_facings[heading]);
        }
    }
    return sides;
}

class NodePack final : public BlockPack {
public:
    NodePack(NodeRegistry registry, NodeMedia media)
        : registry_(std::move(registry)),
          media_(std::move(media)),
          connections_(registry_),
          textures_([this](std::string_view name) {
              const auto found = media_.pngs.find(name);
              return found == media_.pngs.end() ? nullptr : &found->second;
          }) {}

    [[nodiscard]] AppearancePtr appearance(std::string_view name, const BlockCatalog& catalog) const override
        try {
        if (!may_be_node(name)) {
            return nullptr;
        }
        const LuantiNode placed = node_for(name, catalog);
        const NodeDefinition* node = registry_.find(placed.name);
        if (node == nullptr) {
            return nullptr;
        }
        const auto mesh = media_.meshes.find(node->mesh);
        ModelSource model = model_of_node({*node, placed.param2, connected_sides_in(name)}, textures_,
                                          mesh == media_.meshes.end() ? nullptr : &mesh->second);
        model.groups = connections_.groups(*node);
        model.connects_to = connections_.connects_to(*node);
        return bake_model(std::move(model));
    } catch (const Error&) {
        return nullptr;
    }

    [[nodiscard]] std::vector<BlockEntry> blocks() const override { return block_entries(registry_); }

    [[nodiscard]] std::optional<ParamType2> paramtype2(std::string_view name) const override {
        const NodeDefinition* node =
            may_be_node(name) ? registry_.find(node_for(base_name(name), *BlockCatalog::built_in()).name)
                              : nullptr;
        return node != nullptr ? std::optional(node->orientation_type()) : std::nullopt;
    }

private:
    /// A mod cannot redefine air, Loam's blocks or Minecraft's.
    static bool may_be_node(std::string_view name) {
        return name.find(':') != std::string_view::npos && !matches_any("loam:* minecraft:*", name);
    }

    NodeRegistry registry_;
    NodeMedia media_;
    ConnectionRules connections_;
    TileTextures textures_;
};

}  // namespace
}  // namespace loam::luanti

namespace loam {

PackPtr load_luanti_pack(const LuantiSources& sources, Notices& notices) {
    const std::optional<luanti::LoadPlan> plan =
        luanti::plan_load(sources.world, sources.packs, sources.installed, notices);
    if (!plan || plan->mods.empty()) {
        return nullptr;
    }
    luanti::NodeRegistry registry = luanti::run_mods(*plan, sources.limits, notices);
    for (const std::filesystem::path& folder : plan->texture_folders) {
        luanti::apply_texture_overrides(luanti::read_optional_text(folder / "override.txt"), registry);
    }
    luanti::NodeMedia media = luanti::read_node_media(registry, luanti::index_media(*plan, notices), notices);
    return std::make_shared<const luanti::NodePack>(std::move(registry), std::move(media));
}

bool is_luanti_pack(const std::filesystem::path& path) {
    return luanti::folder_kind(path) != luanti::FolderKind::other;
}

}  // namespace loam
