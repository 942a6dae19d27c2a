#include "core/packs/java/state_baker.h"

#include "core/base/hash.h"
#include "core/blocks/block_name.h"
#include "core/blocks/java_states.h"
#include "core/formats/upgrade/states.h"
#include "core/packs/java/coded_looks.h"
#include "core/packs/model/model_quads.h"
#include "core/packs/stand_ins/stand_ins.h"

namespace loam::java {
namespace {

/// Of all variants together. It bounds the time and the memory that a hostile pack can take.
constexpr std::size_t max_state_elements = 4096;
constexpr std::size_t max_state_textures = 256;

/// Whether a good part of what shows of a texture is see-through, and not just its antialiased edges.
bool looks_translucent(const Image& image) {
    const auto partial =
        std::ranges::count_if(image.pixels, [](Rgba pixel) { return pixel.alpha > 16 && pixel.alpha < 240; });
    return partial * 3 > std::ranges::count_if(image.pixels, [](Rgba pixel) { return pixel.alpha > 16; });
}

class StateBaker {
public:
    StateBaker(std::string_view name, const JavaAssets& assets, const TextureFinder& textures,
               const BlockCatalog& catalog)
        : assets_(assets),
          textures_(textures),
          catalog_(catalog),
          block_(block_of_state(name)),
          state_(block_ != nullptr ? with_every_property(name, *block_) : std::string(name)),
          look_(catalog.look(state_)),
          stand_in_(block_ != nullptr ? stand_in_for(state_) : StandIn()) {}

    [[nodiscard]] AppearancePtr bake() {
        const bool has_model = add_pack_models();
        const auto is_empty = [&] {
            return std::ranges::all_of(source_.variants,
                                       [](const ModelVariant& variant) { return variant.quads.empty(); });
        };
        if (block_ == nullptr && is_empty()) {
            return nullptr;
        }
        // A model without elements only names a texture for particles. A newer game may have a real model for
        // what an older one drew in code.
        const bool adds_entity = is_empty() || !stand_in_.parts.empty();
        if (!has_model || (is_empty() && matches_any("barrier light structure_void end_portal end_gateway",
                                                     block_->name))) {
            source_.variants.assign(1, {});
            source_.boxes.clear();
            add_stand_in(stand_in_.parts);
        }
        if (adds_entity) {
            add_stand_in(stand_in_.entity_parts);
        }
        source_.name = state_;
        apply_coded_look(state_, look_, source_);
        add_liquid();
        return bake_model(std::move(source_));
    }

private:
    [[nodiscard]] std::optional<ResolvedModel> resolve(std::string_view id, bool with_packs) const {
        const auto find = [&](std::string_view wanted) -> const ModelFile* {
            if (const auto found = assets_.models.find(wanted); with_packs && found != assets_.models.end()) {
                return &found->second;
            }
            const auto own = stand_in_.models.find(wanted);
            return own != stand_in_.models.end() ? &own->second : stand_in_template(wanted);
        };
        try {
            return resolve_model(id, find);
        } catch (const Error&) {
            // A pack's model can close a cycle through one of Loam's, which then stands in.
            return std::nullopt;
        }
    }

    /// The state as packs of different versions spell it, the newest first.
    [[nodiscard]] std::vector<std::string> spellings() const {
        if (block_ == nullptr) {
            return {state_};
        }
        const int version = std::min(block_->until - 1, newest_version());
        std::vector<std::string> states{state_};
        if (version < newest_version()) {
            states.insert(states.begin(), convert_state(state_, version, newest_version()).state);
        }
        const std::string_view oldest =
            renamed(Registry::block, block_->name, version, releases().front().version);
        states.push_back(with_base_name(state_, full_name(oldest)));
        return states;
    }

    /// Returns whether the packs choose models for the state, and have them.
    bool add_pack_models() {
        for (const std::string& state :
             assets_.block_states.empty() ? std::vector<std::string>() : spellings()) {
            const auto file = assets_.block_states.find(base_name(state));
            const auto cases =
                file == assets_.block_states.end() ? std::nullopt : file->second.cases_for(state);
            if (!cases) {
                continue;
            }
            for (const WeightedUses& choice : combine_choices(*cases)) {
                add_variant(choice);
            }
            return !source_.variants.empty();
        }
        return false;
    }

    /// A variant that lacks one of its models is left out.
    void add_variant(const WeightedUses& choice) {
        ModelVariant variant{choice.weight};
        std::vector<Box> boxes;
        for (const ModelUse* use : choice.uses) {
            const std::optional<ResolvedModel> model = resolve(use->model, true);
            if (!model || (element_count_ += model->elements.size()) > max_state_elements) {
                return;
            }
            add_quads(*model, *use, variant.quads);
            add_model_boxes(model->elements, *use, boxes);
        }
        source_.boxes = source_.variants.empty() ? std::move(boxes) : std::move(source_.boxes);
        source_.variants.push_back(std::move(variant));
    }

    void add_stand_in(std::span<const ModelUse> uses) {
        for (const ModelUse& use : uses) {
            std::optional<ResolvedModel> model = resolve(use.model, true);
            if (!model || model->elements.empty()) {
                model = resolve(use.model, false);
            }
            if (!model) {
                continue;
            }
            for (ModelVariant& variant : source_.variants) {
                add_quads(*model, use, variant.quads);
            }
            add_model_boxes(model->elements, use, source_.boxes);
        }
    }

    void add_quads(const ResolvedModel& model, const ModelUse& use, std::vector<ModelQuad>& quads) {
        const auto dress = [&](const ModelFace& face, ModelQuad& quad) {
            const TextureVariable variable = model.texture(face.texture).value_or(TextureVariable());
            const auto [entry, is_new] =
                found_.try_emplace(found_.size() < max_state_textures ? variable.value : "");
            if (is_new) {
                entry->second.first = texture_for(entry->first);
                entry->second.second = material_for(*entry->second.first);
            }
            quad.texture = entry->second.first;
            quad.material = variable.force_translucent ? Material::transparent : entry->second.second;
            quad.tint = tint_of_face(state_, face.tint_index);
        };
        add_model_quads(model.elements, use, dress, quads);
    }

    /// Falls back on the texture of the block's family.
    [[nodiscard]] TexturePtr texture_for(std::string_view id) const {
        TexturePtr texture = id.empty() ? nullptr : textures_.find(id);
        return texture ? texture
                       : make_texture("", tinted_face({catalog_.textures()[look_.textures[0]]}, look_.tint));
    }

    [[nodiscard]] Material material_for(const BlockTexture& texture) const {
        // The game ignores the alpha of its opaque blocks, so packs are careless with it.
        constexpr int nearly_opaque = 245;
        if (texture.is_opaque ||
            (block_ != nullptr && block_->opacity == max_light && texture.mean.alpha >= nearly_opaque)) {
            return Material::opaque;
        }
        const bool blends = block_ != nullptr ? look_.traits.material == Material::transparent
                                              : looks_translucent(texture.image());
        return blends ? Material::transparent : Material::cutout;
    }

    void add_liquid() {
        const std::optional<LiquidLevel> level = liquid_of(state_);
        if (!level) {
            return;
        }
        const std::string id = level->is_lava ? "minecraft:block/lava" : "minecraft:block/water";
        const Tint tint = level->is_lava ? Tint::none : Tint::water;
        const TexturePtr still = texture_for(id + "_still");
        const TexturePtr flowing = textures_.find_flowing(id + "_flow");
        source_.fluid = Fluid{.kind = hash_text(id),
                              .height = level->height,
                              .material = level->is_lava ? Material::opaque : Material::transparent,
                              .still = {.texture = still, .tint = tint},
                              .flowing = {.texture = flowing ? flowing : still, .tint = tint}};
        source_.is_source = level->is_source;
    }

    const JavaAssets& assets_;
    const TextureFinder& textures_;
    const BlockCatalog& catalog_;
    /// Null for a mod's block, or a newer game's.
    const Block* block_;
    std::string state_;
    BlockLook look_;
    StandIn stand_in_;

    ModelSource source_;
    std::size_t element_count_ = 0;
    std::map<std::string, std::pair<TexturePtr, Material>> found_;
};

}  // namespace

AppearancePtr bake_state(std::string_view name, const JavaAssets& assets, const TextureFinder& textures,
                         const BlockCatalog& catalog) {
    if (history(path_of(name)).empty() && !assets.block_states.contains(base_name(name))) {
        return nullptr;
    }
    return StateBaker(name, assets, textures, catalog).bake();
}

}  // namespace loam::java
