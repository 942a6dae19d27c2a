#pragma once

#include <cstdint>
#include <memory>
#include <tuple>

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
    class FloorShadow;

    std::unique_ptr<FloorShadow> contact_;
    std::unique_ptr<FloorShadow> sun_;
    /// The revisions of the world and the objects, and the direction of the light, that the shadows show.
    std::tuple<std::uint64_t, std::uint64_t, Vector> casters_;
};

}  // namespace loam
