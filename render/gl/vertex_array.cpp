#include "render/gl/vertex_array.h"

#include <epoxy/gl.h>

namespace loam::gl {

VertexArray::VertexArray() {
    Name created = 0;
    glCreateVertexArrays(1, &created);
    handle_ = {created, [](Name array) { glDeleteVertexArrays(1, &array); }};
}

void VertexArray::set_instances(const Buffer& buffer, Enum type, int count) const {
    constexpr int attribute_bytes = 16;
    const Name array = handle_.name();
    glVertexArrayVertexBuffer(array, 0, buffer.name(), 0, count * attribute_bytes);
    glVertexArrayBindingDivisor(array, 0, 1);
    for (int location = 0; location < count; ++location) {
        glEnableVertexArrayAttrib(array, location);
        glVertexArrayAttribBinding(array, location, 0);
        if (type == GL_FLOAT) {
            glVertexArrayAttribFormat(array, location, 4, type, GL_FALSE, location * attribute_bytes);
        } else {
            glVertexArrayAttribIFormat(array, location, 4, type, location * attribute_bytes);
        }
    }
}

void VertexArray::set_vertices(const Buffer& buffer) const {
    set_instances(buffer, GL_INT, 1);
    glVertexArrayBindingDivisor(handle_.name(), 0, 0);
}

void VertexArray::set_indices(const Buffer& buffer) const {
    glVertexArrayElementBuffer(handle_.name(), buffer.name());
}

void VertexArray::bind() const {
    glBindVertexArray(handle_.name());
}

}  // namespace loam::gl
