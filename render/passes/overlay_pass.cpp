#include "render/passes/overlay_pass.h"

#include <epoxy/gl.h>

#include "render/gl/state.h"

namespace loam {

OverlayPass::OverlayPass() {
    vertex_array_.set_instances(marks_, GL_FLOAT, sizeof(Mark) / sizeof(glm::vec4));
}

std::vector<OverlayPass::Mark> OverlayPass::marks_of(const Shot& shot) {
    const Vector eye = shot.camera.position();
    const auto shade = [](Rgba colour) {
        return glm::vec4(colour.red, colour.green, colour.blue, colour.alpha) / 255.0F;
    };
    std::vector<Mark> marks;
    for (const Overlay::Sheet& sheet : shot.overlay.sheets) {
        marks.push_back({{sheet.corner - eye, 0}, {sheet.across, 0}, {sheet.along, 0}, shade(sheet.colour)});
    }
    for (const Overlay::Line& line : shot.overlay.lines) {
        marks.push_back({{line.from - eye, line.width}, {line.to - eye, 0}, {}, shade(line.colour)});
    }
    return marks;
}

void OverlayPass::draw(const Frame& frame) {
    using Depth = gl::State::Depth;
    const auto begin = [&](const gl::Program& program, Depth depth) {
        frame.targets.framebuffer.bind();
        gl::State{.depth = depth, .blend = gl::State::Blend::over}.apply();
        program.use();
    };
    if (frame.shot.overlay.grid) {
        begin(grid_, Depth::nearer);
        triangle_.draw();
    }
    const std::vector<Mark> marks = marks_of(frame.shot);
    if (marks.empty()) {
        return;
    }
    marks_.replace<Mark>(marks);
    vertex_array_.bind();
    begin(hidden_, Depth::farther);
    glDrawArraysInstanced(GL_TRIANGLE_STRIP, 0, 4, static_cast<GLsizei>(marks.size()));
    begin(seen_, Depth::nearer_or_equal);
    glDrawArraysInstanced(GL_TRIANGLE_STRIP, 0, 4, static_cast<GLsizei>(marks.size()));
}

}  // namespace loam
