#pragma once

#include <memory>

namespace loam {

/// An OpenGL 4.5 context that needs no display, current on this thread for as long as it lives.
class WindowlessContext {
public:
    /// Throws Error, saying what was found, if no device offers one.
    explicit WindowlessContext(bool debug = false);
    ~WindowlessContext();
    WindowlessContext(const WindowlessContext&) = delete;
    WindowlessContext& operator=(const WindowlessContext&) = delete;

private:
    /// Leaves a context of at least this version current, if the display has one.
    bool start(void* display, int major, int minor, bool debug);
    void stop();

    void* display_ = nullptr;
    void* context_ = nullptr;
};

}  // namespace loam
