#pragma once

#include "core/gen/canvas.h"
#include "core/gen/overworld/relief.h"

namespace loam {

/// Winding tunnels that open into caverns.
class Caves {
public:
    explicit Caves(const GeneratorInputs& inputs);

    void carve(const SiteMap& sites, int sea_level, Canvas& canvas) const;

private:
    Noise regions_;
    Noise first_sheet_;
    Noise second_sheet_;
};

}  // namespace loam
