#include "core/packs/world_catalog.h"

#include "core/blocks/user_blocks.h"
#include "core/game/game_files.h"
#include "core/packs/files/pack_stack.h"
#include "core/packs/java/java_pack.h"
#include "core/packs/luanti/luanti_pack.h"

namespace loam {
namespace {

/// Null unless `path` is a world of Luanti. Opening the world itself reports what is wrong with it.
std::shared_ptr<const GameFiles> open_if_luanti(const std::filesystem::path& path) {
    try {
        std::shared_ptr<const GameFiles> files = path.empty() ? nullptr : GameFiles::open(path);
        return files && files->status("world.mt") ? files : nullptr;
    } catch (const Error&) {
        return nullptr;
    }
}

bool is_for_luanti(const std::filesystem::path& pack) {
    std::error_code ignored;
    return !std::filesystem::exists(pack / "assets", ignored) && is_luanti_pack(pack);
}

}  // namespace

std::string fault_of_pack(const std::filesystem::path& pack) {
    Notices notices;
    const bool is_empty = !is_for_luanti(pack) && PackStack({&pack, 1}, notices).names().empty();
    return is_empty && !notices.empty() ? notices.front() : "";
}

WorldPacks without_java_packs(WorldPacks world) {
    std::erase_if(world.packs, [](const std::filesystem::path& pack) { return !is_for_luanti(pack); });
    return world;
}

CatalogPtr load_world_catalog(const WorldPacks& world, Notices& notices) {
    const auto catalog = std::make_shared<BlockCatalog>(*load_catalog(user_blocks_folder(), notices));
    std::vector<std::filesystem::path> java_packs;
    std::vector<std::filesystem::path> luanti_packs;
    for (const std::filesystem::path& pack : world.packs) {
        (is_for_luanti(pack) ? luanti_packs : java_packs).push_back(pack);
    }
    catalog->add_pack(load_java_pack(java_packs, notices));

    const std::shared_ptr<const GameFiles> files = open_if_luanti(world.game_world);
    if (files || !luanti_packs.empty()) {
        const LuantiSources sources{
            files ? std::optional(files->path_on_disk("world.mt").parent_path()) : std::nullopt,
            luanti_packs};
        if (const PackPtr nodes = load_luanti_pack(sources, notices)) {
            catalog->add_pack(nodes);
        }
    }
    return catalog;
}

}  // namespace loam
