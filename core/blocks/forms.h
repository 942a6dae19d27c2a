#pragma once

#include <map>
#include <optional>
#include <string>

#include "core/blocks/shape.h"
#include "core/math/box.h"

namespace loam {

/// The geometry of a shape.
struct ShapePlan {
    std::vector<Box> boxes;
    /// If absent, the panels are derived from the surface of the boxes.
    std::optional<std::vector<Panel>> panels;
};

/// The properties that choose among a form's shapes, with the default value first.
[[nodiscard]] std::map<std::string, std::vector<std::string>> properties_of_form(Form form);

/// Every shape that `shape_for` can return, indexed by ShapeId.
[[nodiscard]] std::vector<ShapePlan> shape_plans();

}  // namespace loam
