#pragma once

#include <cstddef>
#include <utility>

// The classes in this folder own OpenGL objects. Each is made, used and destroyed with one context current.
namespace loam::gl {

/// GLenum and GLuint, spelled out so that no header needs OpenGL's.
using Enum = unsigned;
using Name = unsigned;

/// The sole owner of one object.
class Handle {
public:
    using Deleter = void (*)(Name name);

    Handle() = default;
    Handle(Name name, Deleter deleter) : name_(name), deleter_(deleter) {}
    Handle(Handle&& other) noexcept { swap(other); }
    Handle& operator=(Handle&& other) noexcept {
        Handle(std::move(other)).swap(*this);
        return *this;
    }
    ~Handle();

    [[nodiscard]] Name name() const { return name_; }

    /// To be called right after storage was asked for. Throws Error if the driver refused it.
    void note_storage(std::size_t bytes);

private:
    void swap(Handle& other) noexcept;

    Name name_ = 0;
    Deleter deleter_ = nullptr;
    std::size_t bytes_ = 0;
};

/// The storage of all buffers and textures that exist.
[[nodiscard]] std::size_t allocated_bytes();
/// From now on, storage that brings that above `bytes` is refused, as by a driver that has no more.
void limit_allocated_bytes(std::size_t bytes);

}  // namespace loam::gl
