#include "render/gl/handle.h"

#include <epoxy/gl.h>
#include <fmt/format.h>

#include <atomic>

#include "core/error.h"

namespace loam::gl {
namespace {

std::atomic<std::size_t> total_bytes = 0;

}  // namespace

Handle::~Handle() {
    if (name_ != 0) {
        deleter_(name_);
    }
    total_bytes -= bytes_;
}

void Handle::note_storage(std::size_t bytes) {
    if (glGetError() == GL_OUT_OF_MEMORY) {
        throw Error(fmt::format("the graphics driver has no room for another {} MB", (bytes >> 20) + 1));
    }
    total_bytes += bytes - std::exchange(bytes_, bytes);
}

void Handle::swap(Handle& other) noexcept {
    std::swap(name_, other.name_);
    std::swap(deleter_, other.deleter_);
    std::swap(bytes_, other.bytes_);
}

std::size_t allocated_bytes() {
    return total_bytes;
}

}  // namespace loam::gl
