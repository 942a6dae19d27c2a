#pragma once

#include <memory>

#include "render/frame/frame.h"

namespace loam {

/// An endless floor under a model that catches its shadows, in place of the sky.
class StudioBackdrop {
public:
    StudioBackdrop();
    ~StudioBackdrop();

    /// Blends under the scene colour wherever that is not opaque.
    void draw(const Frame& frame);

private:
    struct Shadows;
    std::unique_ptr<Shadows> shadows_;
};

}  // namespace loam
