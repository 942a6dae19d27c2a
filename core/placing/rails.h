#pragma once

#include "core/placing/neighbours.h"

namespace loam {

/// The block update of a rail. It keeps the links that it has, and turns a free end toward a rail that leads
/// to it. Two free ends join only if one of the rails is new.
[[nodiscard]] std::string update_rail(const BlockUpdate& update);

}  // namespace loam
