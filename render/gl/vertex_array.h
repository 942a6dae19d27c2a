#pragma once

#include "render/gl/buffer.h"

namespace loam::gl {

/// Most of Loam's shaders work out their vertices from gl_VertexID, and have attributes only per instance.
class VertexArray {
public:
    VertexArray();

    /// Each instance reads `count` attributes, from location 0 on, each four GL_FLOATs or GL_INTs.
    void set_instances(const Buffer& buffer, Enum type, int count) const;
    /// Each vertex reads four GL_INTs at location 0.
    void set_vertices(const Buffer& buffer) const;
    void set_indices(const Buffer& buffer) const;
    void bind() const;

private:
    Handle handle_;
};

}  // namespace loam::gl
