#pragma once

#include <span>

#include "render/gl/handle.h"

namespace loam::gl {

class Buffer {
public:
    /// The content is undefined until it is written.
    explicit Buffer(std::size_t bytes = 0);

    [[nodiscard]] Name name() const { return handle_.name(); }

    /// Overwrites elements from number `first` on.
    template <class Element>
    void write(std::size_t first, std::span<const Element> elements) {
        write_bytes(first * sizeof(Element), std::as_bytes(elements));
    }

    /// Gives the buffer new storage, so that it never waits for a frame that still reads the old.
    template <class Element>
    void replace(std::span<const Element> elements) {
        replace_bytes(std::as_bytes(elements));
    }

private:
    void write_bytes(std::size_t offset, std::span<const std::byte> bytes);
    void replace_bytes(std::span<const std::byte> bytes);

    Handle handle_;
};

}  // namespace loam::gl
