#include "core/game/library/save_folders.h"

#include <algorithm>
#include <set>

#include "core/base/text.h"
#include "core/io/encoding.h"
#include "core/io/files.h"
#include "core/io/folders.h"
#include "core/io/json.h"

namespace loam {
namespace fs = std::filesystem;
namespace {

/// The official launcher's profiles hold their icons.
constexpr std::size_t max_launcher_file_bytes = 16 << 20;

std::string launcher_file(const fs::path& path) {
    std::error_code ignored;
    try {
        return fs::is_regular_file(path, ignored) ? read_file(path, max_launcher_file_bytes) : "";
    } catch (const Error&) {
        return "";
    }
}

class SaveFolderList {
public:
    void add(const fs::path& path, const std::string& source) {
        std::error_code error;
        if (const fs::path real = fs::canonical(path, error);
            path.is_absolute() && !error && fs::is_directory(real, error) && seen_.insert(real).second) {
            folders_.push_back({real, source});
        }
    }

    /// A profile of the official launcher may have a game folder of its own.
    void add_official(const fs::path& root, const std::string& source) {
        add(root / "saves", source);
        Json file;
        try {
            file = parse_json(launcher_file(root / "launcher_profiles.json"));
        } catch (const Error&) {
            return;
        }
        if (!file.contains("profiles")) {
            return;
        }
        for (const Json& profile : file.at("profiles")) {
            const auto text = [&](const char* key) {
                return profile.contains(key) && profile.at(key).is_string()
                           ? profile.at(key).get<std::string>()
                           : "";
            };
            add(fs::path(text("gameDir")) / "saves", text("name"));
        }
    }

    /// MultiMC and its forks keep a game folder in each instance.
    void add_instances(const fs::path& root, const std::string& settings, const std::string& launcher) {
        const std::string chosen = launcher_setting(launcher_file(root / settings), "InstanceDir");
        for (const fs::path& instance : subfolders_of(root / (chosen.empty() ? "instances" : chosen))) {
            const std::string name = launcher_setting(launcher_file(instance / "instance.cfg"), "name");
            for (const char* game : {"minecraft", ".minecraft"}) {
                add(instance / game / "saves",
                    launcher + ": " + (name.empty() ? instance.filename().string() : name));
            }
        }
    }

    [[nodiscard]] std::vector<SaveFolder> take() { return std::move(folders_); }

private:
    std::vector<SaveFolder> folders_;
    std::set<fs::path> seen_;
};

/// Undoes the quoting of MultiMC's own files, and of those that Qt writes for its forks.
std::string unquoted_setting(std::string_view value) {
    if (value.size() >= 2 && value.starts_with('"') && value.ends_with('"')) {
        value = value.substr(1, value.size() - 2);
    }
    std::string plain;
    for (std::size_t index = 0; index < value.size(); ++index) {
        const bool escaped = value[index] == '\\' && index + 1 < value.size();
        const char next = value[escaped ? ++index : index];
        plain += escaped && next == 'n' ? '\n' : (escaped && next == 't' ? '\t' : next);
    }
    return plain;
}

}  // namespace

std::string launcher_setting(std::string_view file, std::string_view key) {
    const std::string text = to_utf8(file);
    for (std::string_view rest = text; !rest.empty();) {
        const std::string_view line = rest.substr(0, rest.find_first_of("\r\n"));
        rest.remove_prefix(std::min(line.size() + 1, rest.size()));
        if (const std::size_t equals = line.find('=');
            equals != std::string_view::npos && trim(line.substr(0, equals)) == key) {
            return unquoted_setting(trim(line.substr(equals + 1)));
        }
    }
    return "";
}

std::vector<fs::path> subfolders_of(const fs::path& folder) {
    std::vector<fs::path> found = list_folder(folder);
    std::erase_if(found, [](const fs::path& path) {
        std::error_code ignored;
        return !fs::is_directory(path, ignored);
    });
    return found;
}

std::vector<Launcher> minecraft_launchers() {
    const fs::path home = path_in_variable("HOME");
    const fs::path flatpaks = home / ".var/app";
    std::vector<Launcher> all{
        {home / ".minecraft"},
        {flatpaks / "com.mojang.Minecraft/.minecraft", "Flatpak"},
        {flatpaks / "com.mojang.Minecraft/data/minecraft", "Flatpak"},
        {home / "snap/mc-installer/current/.minecraft", "Snap"},
        {path_in_variable("PRISMLAUNCHER_DATA_DIR"), "Prism Launcher", "prismlauncher.cfg"}};
    // Inside a Flatpak, XDG_DATA_HOME is Loam's alone, so the default is searched too.
    for (const fs::path& data :
         {data_folder().parent_path(), home / ".local/share",
          flatpaks / "org.prismlauncher.PrismLauncher/data", flatpaks / "org.polymc.PolyMC/data"}) {
        all.push_back({data / "PrismLauncher", "Prism Launcher", "prismlauncher.cfg"});
        all.push_back({data / "PolyMC", "PolyMC", "polymc.cfg"});
        all.push_back({data / "multimc", "MultiMC", "multimc.cfg"});
    }
    all.push_back({home / "MultiMC", "MultiMC", "multimc.cfg"});
    std::erase_if(all, [](const Launcher& launcher) { return !launcher.root.is_absolute(); });
    return all;
}

std::vector<SaveFolder> save_folders() {
    const fs::path home = path_in_variable("HOME");
    const fs::path flatpaks = home / ".var/app";
    SaveFolderList list;

    for (const Launcher& launcher : minecraft_launchers()) {
        if (launcher.settings.empty()) {
            list.add_official(launcher.root, launcher.name);
        } else {
            list.add_instances(launcher.root, launcher.settings, launcher.name);
        }
    }
    for (const fs::path& root : {path_in_variable("LUANTI_USER_PATH"), path_in_variable("MINETEST_USER_PATH"),
                                 home / ".minetest", home / ".luanti"}) {
        list.add(root / "worlds", "");
    }
    for (const char* application : {"org.luanti.luanti", "net.minetest.Minetest"}) {
        list.add(flatpaks / application / ".minetest/worlds", "Flatpak");
    }
    for (const char* snap : {"luanti", "minetest"}) {
        list.add(home / "snap" / snap / "current/worlds", "Snap");
        list.add(home / "snap" / snap / "current/.minetest/worlds", "Snap");
    }
    return list.take();
}

}  // namespace loam
