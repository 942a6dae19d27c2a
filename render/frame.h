#pragma once

#include "core/scene/shot.h"
#include "render/draw_list.h"
#include "render/gl/framebuffer.h"

namespace loam {

/// The picture that passes draw into.
struct SceneTargets {
    explicit SceneTargets(glm::ivec2 size);

    gl::Texture colour;
    gl::Texture depth;
    gl::Framebuffer framebuffer;
};

/// What every pass is given. The uniforms of shaders/frame.glsl are bound while it lasts.
struct Frame {
    const Shot& shot;
    const GpuWorld& world;
    const DrawList& draws;
    const SceneTargets& targets;
};

/// Draws one triangle over the whole viewport, for a program that has screen.vert.
class ScreenTriangle {
public:
    void draw() const;

private:
    gl::VertexArray no_attributes_;
};

}  // namespace loam
