#pragma once

#include <glm/glm.hpp>
#include <memory>

#include "core/scene/shot.h"
#include "core/settings/setting.h"
#include "render/common/frame_stats.h"
#include "render/gl/handle.h"
#include "render/visibility/cost_model.h"

namespace loam {

class FarTerrain;
struct GpuScene;

/// The framebuffer that receives the final image.
struct Output {
    gl::Name framebuffer = 0;
    glm::ivec2 size{};
    /// Multiplies the setting `resolution_scale`.
    double scale = 1;
};

/// Runs the render passes over a GpuScene. The same OpenGL context must be current for every call.
class Renderer {
public:
    /// Throws Error if the context is older than OpenGL 4.5.
    Renderer();
    ~Renderer();

    /// Draws one frame. `settings` are declared by `render_settings`, and are clamped to the driver's limits.
    /// The camera's window may select one tile of the image, provided that the full image was drawn before,
    /// at any size.
    FrameStats draw(GpuScene& gpu_scene, const Shot& shot, const Settings& settings, const Output& output);
    /// Runs only the virtual texture feedback pass, for an image of `size`.
    void draw_feedback(FarTerrain& far, const Shot& shot, const Settings& settings, glm::ivec2 size);

    /// Reports the total time of the last frame to the cost model.
    void note_frame_time(double milliseconds);
    void set_costs(const UnitCosts& costs);
    /// Enables timing of each pass.
    void set_timed(bool timed);

    /// Measures the cost of one occlusion query, and of one pixel of its box, in milliseconds. A frame must
    /// have been drawn first.
    [[nodiscard]] std::pair<double, double> time_queries();

    /// Reads back the last frame's linear view depth, top row first, at the rendered resolution. A pixel
    /// without an opaque or cut-out face is infinity.
    [[nodiscard]] std::vector<float> read_linear_depth() const;

private:
    struct Impl;
    std::unique_ptr<Impl> impl_;
};

}  // namespace loam
