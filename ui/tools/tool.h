#pragma once

#include <QCoreApplication>

#include "core/scene/overlay.h"
#include "core/scene/raycast.h"
#include "ui/actions.h"

namespace loam {

class Toolbox;

/// Where the mouse is, in the world.
struct Pointer {
    Ray ray;
    std::optional<Hit> hit;
    Qt::KeyboardModifiers modifiers;
};

/// Turns the left button into edits. What an edit does to voxels is in core/edit.
class Tool {
    Q_DECLARE_TR_FUNCTIONS(Tool)

public:
    struct Info {
        ActionInfo action;
        /// For the status bar.
        QString hint;
    };

    Tool(Toolbox& toolbox, Info info) : toolbox_(toolbox), info_(std::move(info)) {}
    virtual ~Tool() = default;

    [[nodiscard]] const Info& info() const { return info_; }

    virtual void press(const Pointer& pointer) = 0;
    /// The mouse has moved since the press, with the button held.
    virtual void drag(const Pointer& /*pointer*/) {}
    /// Shows what a press would do.
    virtual void preview(const Pointer& pointer, Overlay& overlay) const = 0;

protected:
    [[nodiscard]] Toolbox& toolbox() const { return toolbox_; }

private:
    Toolbox& toolbox_;
    Info info_;
};

/// Outlines `box` so that it shows against any ground.
void outline(Overlay& overlay, const Box& box, Rgba colour);

}  // namespace loam
