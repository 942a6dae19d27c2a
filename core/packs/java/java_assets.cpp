#include "core/packs/java/java_assets.h"

#include <fmt/format.h>

#include <set>

#include "core/base/parallel.h"
#include "core/base/text.h"
#include "core/blocks/block_name.h"
#include "core/packs/files/pack_stack.h"

namespace loam::java {
namespace {

constexpr std::size_t max_asset_json_bytes = 4 << 20;
constexpr std::int64_t max_decoded_pixels = 1 << 24;
constexpr std::size_t max_asset_png_bytes = 64 << 20;

/// Those that Loam's own models may use. Others are read only if a pack's model names them.
constexpr std::string_view block_texture_folders =
    "block/* blocks/* colormap/* entity/banner* entity/bed/* entity/bell/* entity/chest/* entity/conduit/* "
    "entity/copper_golem/* entity/creeper/* entity/decorated_pot/* entity/enchant* entity/end_* "
    "entity/enderdragon/* "
    "entity/piglin/* entity/player/wide/steve entity/steve entity/shulker/* entity/sign* entity/skeleton/* "
    "entity/zombie/*";

using IdSet = std::set<std::string>;

/// The files of one kind, such as `NAMESPACE/models/PATH.json`.
struct AssetKind {
    std::string_view folder;
    std::string_view extension;
    std::size_t max_bytes = max_asset_json_bytes;

    [[nodiscard]] std::string file_of(std::string_view id) const {
        const std::size_t colon = id.find(':');
        return fmt::format("{}/{}/{}{}", id.substr(0, colon), folder, id.substr(colon + 1), extension);
    }

    /// The ids among `names` whose paths match one of `patterns`.
    [[nodiscard]] IdSet ids_in(std::span<const std::string> names, std::string_view patterns) const {
        IdSet ids;
        const std::string middle = fmt::format("/{}/", folder);
        for (std::string_view name : names) {
            const std::string_view name_space = name.substr(0, name.find('/'));
            name.remove_prefix(name_space.size());
            if (name.starts_with(middle) && name.ends_with(extension)) {
                name = name.substr(middle.size(), name.size() - middle.size() - extension.size());
                if (matches_any(patterns, name)) {
                    ids.insert(fmt::format("{}:{}", name_space, name));
                }
            }
        }
        return ids;
    }
};

constexpr AssetKind block_state_kind{"blockstates", ".json"};
constexpr AssetKind model_kind{"models", ".json"};
constexpr AssetKind texture_kind{"textures", ".png", max_asset_png_bytes};
constexpr AssetKind language_kind{"lang", ".json"};

/// `parse` takes an id, the file's content and that of its .mcmeta.
template <class Value, class Parse>
void read_assets(PackStack& stack, const AssetKind& kind, const IdSet& wanted, Parse parse,
                 JavaAssets::ById<Value>& into) {
    const std::vector<std::string> ids(wanted.begin(), wanted.end());
    std::mutex mutex;
    parallel_for(ids.size(), [&](std::size_t index) {
        stack.read(kind.file_of(ids[index]), kind.max_bytes, [&](std::string bytes, const std::string& meta) {
            Value value = parse(ids[index], std::move(bytes), meta);
            const std::scoped_lock lock(mutex);
            into.emplace(ids[index], std::move(value));
        });
    });
}

/// Reads the models of blocks, those that block states name, and all their ancestors.
void read_models(PackStack& stack, IdSet wanted, JavaAssets& assets) {
    for (const auto& [id, file] : assets.block_states) {
        wanted.merge(file.models());
    }
    const auto parse = [](const std::string&, const std::string& json, const std::string&) {
        return parse_model_file(json);
    };
    for (IdSet tried; !wanted.empty();) {
        JavaAssets::ById<ModelFile> read;
        read_assets(stack, model_kind, wanted, parse, read);
        tried.merge(wanted);
        wanted.clear();
        for (const auto& [id, model] : read) {
            if (!model.parent.empty() && !tried.contains(model.parent)) {
                wanted.insert(model.parent);
            }
        }
        assets.models.merge(read);
    }
}

/// Packs leave out the game's own models that they do not change, so only others are missed.
void report_missing_models(PackStack& stack, const JavaAssets& assets) {
    IdSet reported;
    const auto check = [&](const std::string& id, const AssetKind& kind, const std::string& user) {
        if (!id.empty() && !id.starts_with("minecraft:") && !assets.models.contains(id) &&
            !stack.contains(model_kind.file_of(id)) && reported.insert(id).second) {
            stack.report(kind.file_of(user), "no pack has its model " + printable(id));
        }
    };
    for (const auto& entry : assets.block_states) {
        for (const std::string& id : entry.second.models()) {
            check(id, block_state_kind, entry.first);
        }
    }
    for (const auto& [id, model] : assets.models) {
        check(model.parent, model_kind, id);
    }
}

void remove_parent_cycles(PackStack& stack, JavaAssets& assets) {
    // The walk that first reached each model. Meeting one of the present walk closes a cycle.
    std::map<std::string_view, std::size_t> walks;
    std::vector<std::string> cyclic;
    for (const auto& start : assets.models) {
        const std::size_t walk = walks.size();
        auto at = assets.models.find(start.first);
        while (at != assets.models.end() && walks.try_emplace(at->first, walk).second) {
            at = assets.models.find(at->second.parent);
        }
        if (at != assets.models.end() && walks[at->first] == walk) {
            cyclic.push_back(at->first);
        }
    }
    for (const std::string& first : cyclic) {
        stack.report(model_kind.file_of(first),
                     "its parents form a cycle, through " + printable(assets.models[first].parent));
        for (std::string id = first; assets.models.contains(id);) {
            id = assets.models.extract(id).mapped().parent;
        }
    }
}

}  // namespace

TexturePtr JavaAssets::texture(std::string_view id) const {
    const auto found = textures.find(id);
    return found == textures.end() ? nullptr : found->second->get();
}

std::string texture_name_of(std::string_view id) {
    const std::string_view path = id.substr(id.find(':') + 1);
    return std::string(path.substr(path.find('/') + 1));
}

JavaAssets load_java_assets(std::span<const std::filesystem::path> packs, Notices& notices) {
    JavaAssets assets;
    const std::size_t earlier_notices = notices.size();
    PackStack stack(packs, notices);
    const std::vector<std::string> names = stack.names();
    read_assets(
        stack, block_state_kind, block_state_kind.ids_in(names, "*"),
        [](const std::string&, const std::string& json, const std::string&) {
            return parse_block_state_file(json);
        },
        assets.block_states);
    read_models(stack, model_kind.ids_in(names, "block/*"), assets);
    report_missing_models(stack, assets);
    remove_parent_cycles(stack, assets);

    std::atomic<std::int64_t> pixel_budget = max_decoded_pixels;
    IdSet textures = texture_kind.ids_in(names, block_texture_folders);
    for (const auto& [id, model] : assets.models) {
        for (const auto& [name, variable] : model.textures) {
            textures.insert(variable.value);
        }
    }
    read_assets(
        stack, texture_kind, textures,
        [&](const std::string& id, std::string png, const std::string& meta) {
            return std::make_unique<const PackTexture>(texture_name_of(id), std::move(png), meta,
                                                       pixel_budget);
        },
        assets.textures);

    for (const std::string& id : language_kind.ids_in(names, "en_us")) {
        if (!id.starts_with("minecraft:")) {
            stack.read(language_kind.file_of(id), language_kind.max_bytes,
                       [&](const std::string& json, const std::string&) {
                           assets.labels.merge(parse_block_labels(json));
                       });
        }
    }
    // Threads report in any order.
    std::sort(notices.begin() + static_cast<std::ptrdiff_t>(earlier_notices), notices.end());
    return assets;
}

}  // namespace loam::java
