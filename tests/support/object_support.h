#pragma once

#include <functional>
#include <string_view>
#include <vector>

#include "core/edit/document.h"
#include "core/math/coords.h"
#include "core/objects/model.h"
#include "core/objects/object_edit.h"
#include "core/objects/object_scene.h"

namespace loam {

struct ModelPart {
    Box box;
    std::string_view block;
};

/// A model of boxes that are filled in order.
[[nodiscard]] ModelPtr model_of(const std::vector<ModelPart>& parts);

/// A model of one block that fills a box of `size`.
[[nodiscard]] ModelPtr box_model(VoxelPos size, std::string_view block = "#ff0000");

/// Commits the edit that `work` makes as one step, and applies it to `scene` too.
void edit_objects(Document& document, ObjectScene& scene, const std::function<void(ObjectEdit&)>& work);

}  // namespace loam
