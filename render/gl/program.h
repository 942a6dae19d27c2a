#pragma once

#include <string_view>
#include <vector>

#include "render/gl/handle.h"

namespace loam::gl {

class Program {
public:
    /// From files in shaders/, with each of `defines` as a `#define`. An `#include "file"` takes effect once
    /// in a stage. Throws Error with the compiler's log.
    Program(std::string_view vertex, std::string_view fragment,
            const std::vector<std::string_view>& defines = {});

    void use() const;

private:
    Handle handle_;
};

}  // namespace loam::gl
