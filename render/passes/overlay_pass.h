#pragma once

#include "render/frame.h"
#include "render/gl/program.h"

namespace loam {

/// The shot's Overlay, blended over the scene's colour, and faint where the scene's depth hides it.
class OverlayPass {
public:
    OverlayPass();

    void draw(const Frame& frame);

private:
    /// What shaders/overlay.vert expands: a line from `a` to `b`, or a sheet at `a` with sides `b` and `c`.
    struct Mark {
        /// The fourth value is a line's width, and zero for a sheet.
        glm::vec4 a;
        glm::vec4 b;
        glm::vec4 c;
        glm::vec4 colour;
    };

    [[nodiscard]] static std::vector<Mark> marks_of(const Shot& shot);

    gl::Program grid_{"screen.vert", "grid.frag"};
    gl::Program seen_{"overlay.vert", "overlay.frag", {"STRENGTH 1.0"}};
    gl::Program hidden_{"overlay.vert", "overlay.frag", {"STRENGTH 0.2"}};
    gl::Buffer marks_;
    gl::VertexArray vertex_array_;
    ScreenTriangle triangle_;
};

}  // namespace loam
