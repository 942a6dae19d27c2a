#pragma once

#include "core/packs/luanti/models/quad_builder.h"

// The drawtypes that are made of flat, two-sided pictures.

namespace loam::luanti {

/// For `plantlike`, and for the plant of `plantlike_rooted`.
void add_plant(QuadBuilder& builder);
void add_fire(QuadBuilder& builder);
void add_torch(QuadBuilder& builder);
void add_sign(QuadBuilder& builder);
void add_rail(QuadBuilder& builder);

}  // namespace loam::luanti
