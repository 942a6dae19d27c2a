#pragma once

#include <QCoreApplication>
#include <QKeyEvent>
#include <QString>
#include <span>

#include "core/editor/editor_state.h"
#include "core/scene/overlay.h"
#include "ui/common/actions.h"
#include "ui/tools/overlay/pointer.h"

namespace loam {

enum class ToolId {
    place,
    erase,
    brush,
    line,
    shape,
    curve,
    text,
    extrude,
    flood,
    terrain,
    basin,
    scatter,
    biome,
    select,
    wand,
    lasso,
    select_brush,
    move,
    object,
    model,
    pick,
    inspect,
    measure
};

/// Turns the left button into calls on the editor state. What an edit does to voxels is in core.
class Tool {
    Q_DECLARE_TR_FUNCTIONS(Tool)

public:
    struct Info {
        ToolId id;
        /// The operation that this tool is the front end of, if any. `action` then derives from it.
        const Operation* operation = nullptr;
        ActionInfo action;
        /// For the status bar.
        QString hint;
        std::span<const Setting> options;
        /// Whether the mask, the mix and the mirrors apply, and Ctrl switches to the eyedropper.
        bool edits = true;
        /// Otherwise the mouse points through plants.
        bool hits_plants = false;
        /// Whether `drag` is called at small steps along the mouse's path, and not only for each event.
        bool interpolates_drag = false;
    };

    Tool(EditorState& state, Info info);
    virtual ~Tool() = default;

    [[nodiscard]] const Info& info() const { return info_; }
    [[nodiscard]] virtual Options& options() { return options_; }
    /// What the Tool dock shows as buttons, below the options.
    [[nodiscard]] virtual QList<QAction*> buttons() { return {}; }

    virtual void press(const Pointer& pointer) = 0;
    /// The mouse has moved since the press, with the button held.
    virtual void drag(const Pointer& /*pointer*/) {}
    virtual void release(const Pointer& /*pointer*/) {}
    /// The mouse has moved with no button held.
    virtual void hover(const Pointer& /*pointer*/) {}

    /// Cancels the gesture that is under way. False if there is none.
    virtual bool cancel() { return false; }
    /// Handles Esc. False if there is nothing to cancel or deselect.
    virtual bool escape() { return cancel(); }
    /// Another tool is about to be chosen.
    virtual void leave() { cancel(); }

    /// Whether `key` must have the event, even if it is a shortcut.
    [[nodiscard]] virtual bool wants(const QKeyEvent& /*event*/) const { return false; }
    /// Handles a key that is no shortcut. False if the tool has no use for it.
    virtual bool key(const QKeyEvent& /*event*/, const Camera& /*camera*/) { return false; }

    /// Draws what a press would do. The pointer has no hit while the mouse is elsewhere.
    virtual void preview(const Pointer& pointer, Overlay& overlay) const = 0;

    /// The preview has changed although the mouse and the editor state have not.
    Signal<> preview_changed;

protected:
    [[nodiscard]] EditorState& state() const { return state_; }
    [[nodiscard]] const Settings& values() const { return options_.values(); }

    /// Arguments for `operation`, from the present style and those of the tool's options that it declares.
    [[nodiscard]] OperationArguments arguments_for(const Operation& operation) const;

    /// Shows figures in the view. Empty text hides them.
    void report(const QString& text) const;
    void report_size(const Box& box) const;
    /// Shows a passing remark in the status bar.
    void remark(const QString& text) const;

private:
    EditorState& state_;
    Info info_;
    Options options_;
};

/// Shift adds, Ctrl subtracts, and both intersect.
[[nodiscard]] Selection::Mode selection_mode(Qt::KeyboardModifiers modifiers);
/// The same, and without those keys what the `selection_mode_options` among `options` say.
[[nodiscard]] Selection::Mode selection_mode(Qt::KeyboardModifiers modifiers, const Settings& options);

}  // namespace loam
