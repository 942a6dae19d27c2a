#include "render/still.h"

#include <epoxy/gl.h>
#include <fmt/format.h>

#include "render/gl/driver.h"

namespace loam {
namespace {

gl::Texture make_picture(glm::ivec2 size) {
    if (const int limit = gl::Driver::current().max_picture_size; size.x > limit || size.y > limit) {
        throw Error(fmt::format("the graphics driver draws no picture wider or taller than {}", limit));
    }
    return gl::Texture::flat(GL_RGBA8, size);
}

}  // namespace

Still::Still(const World& world, glm::ivec2 size, Settings settings)
    : settings_(std::move(settings)),
      picture_(make_picture(size)),
      framebuffer_(size, {&picture_}, nullptr),
      gpu_world_(world.blocks()),
      streamer_(world) {}

Camera Still::lens() const {
    return {.fov = settings_.real("fov"), .aspect = 1.0 * framebuffer_.size().x / framebuffer_.size().y};
}

Shot Still::load(const Viewpoint& view, Progress& progress) {
    Camera camera = lens();
    camera.view = view;
    streamer_.look_from(camera, settings_.integer("view_distance"));
    while (streamer_.wait()) {
        while (const std::optional<ColumnUpdate> update = streamer_.take()) {
            gpu_world_.apply(*update);
        }
        const StreamStatus status = streamer_.status();
        progress.start(status.wanted);
        progress.advance(status.wanted - status.unfinished);
    }
    gpu_world_.trim();
    if (const std::string damage = streamer_.status().damage; !damage.empty()) {
        throw Error(damage);
    }
    return make_shot(camera, streamer_);
}

FrameStats Still::draw(const Shot& shot) {
    const FrameStats stats =
        renderer_.draw(gpu_world_, shot, settings_, {framebuffer_.name(), framebuffer_.size()});
    gl::finish();
    return stats;
}

Image Still::read_picture() const {
    Image image(framebuffer_.size().x, framebuffer_.size().y);
    glGetTextureImage(picture_.name(), 0, GL_RGBA, GL_UNSIGNED_BYTE,
                      static_cast<GLsizei>(image.pixels.size() * sizeof(Rgba)), image.pixels.data());
    flip_rows(image.pixels, image.width);
    return image;
}

}  // namespace loam
