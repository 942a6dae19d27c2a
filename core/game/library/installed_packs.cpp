#include "core/game/library/installed_packs.h"

#include <algorithm>

#include "core/base/text.h"
#include "core/blocks/java_catalog.h"
#include "core/game/library/save_folders.h"
#include "core/io/files.h"

namespace loam {
namespace fs = std::filesystem;
namespace {

void add_installed_games(const Launcher& launcher, std::vector<InstalledPack>& found) {
    const fs::path versions =
        launcher.root / (launcher.settings.empty() ? "versions" : "libraries/com/mojang/minecraft");
    for (const fs::path& folder : subfolders_of(versions)) {
        const std::string name = folder.filename();
        const fs::path jar =
            folder / (launcher.settings.empty() ? name + ".jar" : "minecraft-" + name + "-client.jar");
        const std::string label = "Minecraft " + name;
        // A mod loader's version has no jar, or an empty one.
        std::error_code error;
        if (fs::file_size(jar, error) == 0 || error ||
            std::ranges::count(found, label, &InstalledPack::label) > 0) {
            continue;
        }
        const auto release = std::ranges::find(java::releases(), name, &java::Release::name);
        found.push_back({jar, label, true, release == java::releases().end() ? 0 : release->version});
    }
}

}  // namespace

std::vector<InstalledPack> find_installed_packs() {
    std::vector<InstalledPack> found;
    for (const Launcher& launcher : minecraft_launchers()) {
        add_installed_games(launcher, found);
    }
    std::ranges::stable_sort(found, std::greater(), &InstalledPack::version);
    for (const SaveFolder& saves : save_folders()) {
        for (const fs::path& pack : list_folder(saves.path.parent_path() / "resourcepacks")) {
            std::error_code ignored;
            if (ascii_lower(pack.extension().string()) == ".zip") {
                found.push_back({pack, pack.stem()});
            } else if (fs::is_directory(pack / "assets", ignored)) {
                found.push_back({pack, pack.filename()});
            }
        }
    }
    return found;
}

const InstalledPack* game_for_version(std::span<const InstalledPack> installed, int version) {
    const InstalledPack* best = nullptr;
    for (const InstalledPack& pack : installed) {
        if (pack.is_game && (best == nullptr || (version > 0 && pack.version >= version))) {
            best = &pack;
        }
    }
    return best;
}

}  // namespace loam
