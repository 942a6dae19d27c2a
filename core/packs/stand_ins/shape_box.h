#pragma once

#include "core/packs/stand_ins/stand_in_syntax.h"

// The boxes of resources/stand_ins/shapes.txt. Both functions throw Error for a word that they do not know.

namespace loam::java {

/// Makes the element of a `box` statement from its two corners, its faces and its options, and its copies if
/// it has the option `around`.
[[nodiscard]] std::vector<ModelElement> parse_shape_box(StatementWords words);

/// Applies options such as `turn` and `tint` to copies of elements. Their cullfaces follow from where they
/// end up.
[[nodiscard]] std::vector<ModelElement> with_box_options(std::vector<ModelElement> elements,
                                                         StatementWords options);

}  // namespace loam::java
