#pragma once

#include <functional>

#include "core/packs/model/model_file.h"

namespace loam::java {

/// Finds a model by its id, or returns null.
using ModelFinder = std::function<const ModelFile*(std::string_view id)>;

/// A model with all that it inherits. It points into the models that it was made from.
struct ResolvedModel {
    /// The model, and then its ancestors.
    std::vector<const ModelFile*> lineage;
    std::span<const ModelElement> elements;

    /// Follows a variable to a texture's id. Returns nothing if it is undefined, or refers to itself.
    [[nodiscard]] std::optional<TextureVariable> texture(std::string_view variable) const;
};

/// Returns nothing if the model is missing, or an ancestor that its elements depend on is. Throws Error if it
/// is its own ancestor.
[[nodiscard]] std::optional<ResolvedModel> resolve_model(std::string_view id, const ModelFinder& find);

/// Sets the texture, tint and material of a quad.
using QuadDresser = std::function<void(const ModelFace& face, ModelQuad& quad)>;

/// Adds the faces of the elements, turned as `use` says.
void add_model_quads(std::span<const ModelElement> elements, const ModelUse& use, const QuadDresser& dress,
                     std::vector<ModelQuad>& quads);

/// Adds a collision box around each element.
void add_model_boxes(std::span<const ModelElement> elements, const ModelUse& use, std::vector<Box>& boxes);

}  // namespace loam::java
