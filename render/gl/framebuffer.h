#pragma once

#include <initializer_list>

#include "render/gl/texture.h"

namespace loam::gl {

/// Textures of one size to draw into. They must outlive it.
class Framebuffer {
public:
    /// `depth` may be null. Throws Error if the driver cannot draw to this combination.
    Framebuffer(glm::ivec2 size, std::initializer_list<const Texture*> colours, const Texture* depth);

    [[nodiscard]] Name name() const { return handle_.name(); }
    [[nodiscard]] glm::ivec2 size() const { return size_; }

    /// Sets the viewport too.
    void bind() const;

private:
    Handle handle_;
    glm::ivec2 size_;
};

}  // namespace loam::gl
