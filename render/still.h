#pragma once

#include "core/progress.h"
#include "core/scene/streamer.h"
#include "render/gl/framebuffer.h"
#include "render/gpu_world.h"
#include "render/renderer.h"

namespace loam {

/// Takes complete pictures of a world with no window. It needs an OpenGL context to be current throughout.
class Still {
public:
    /// `world` must outlive it. Throws Error if the driver cannot draw at `size`.
    Still(const World& world, glm::ivec2 size, Settings settings);

    /// With the picture's shape and field of view, at the origin.
    [[nodiscard]] Camera lens() const;

    /// Waits until everything around `view` is loaded. Throws Error if part of the world is damaged.
    Shot load(const Viewpoint& view, Progress& progress);

    /// Returns when the picture is finished, so it can be timed.
    FrameStats draw(const Shot& shot);
    [[nodiscard]] Image read_picture() const;

    [[nodiscard]] Settings& settings() { return settings_; }
    [[nodiscard]] const Renderer& renderer() const { return renderer_; }
    [[nodiscard]] const Streamer& streamer() const { return streamer_; }

private:
    Settings settings_;
    Renderer renderer_;
    gl::Texture picture_;
    gl::Framebuffer framebuffer_;
    GpuWorld gpu_world_;
    Streamer streamer_;
};

}  // namespace loam
