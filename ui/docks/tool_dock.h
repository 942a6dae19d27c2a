#pragma once

#include <QDockWidget>
#include <QGridLayout>
#include <QLabel>
#include <QToolButton>
#include <map>

#include "ui/tools/toolbox.h"
#include "ui/viewport/viewport.h"
namespace loam {

class SettingsForm;

/// The chosen tool's options and buttons, the options that all tools share, and the slice.
class ToolDock : public QDockWidget {
    Q_OBJECT

public:
    /// The actions that a tool offers below its options.
    using Buttons = std::map<ToolId, QList<QAction*>>;

    ToolDock(Toolbox& toolbox, Buttons buttons, const BlockChoice& blocks, StyleChoice& style, Slice& slice,
             const Selection& selection, Viewport& viewport);

private:
    void update_tool();
    [[nodiscard]] SettingsForm* make_shared_form(const BlockChoice& blocks, const Selection& selection);
    [[nodiscard]] SettingsForm* make_slice_form(Slice& slice);
    [[nodiscard]] QToolButton* make_mirror_button(int axis);

    Toolbox& toolbox_;
    Buttons actions_;
    StyleChoice& style_;
    Viewport& viewport_;
    QLabel* name_;
    QLabel* hint_;
    SettingsForm* own_;
    QGridLayout* buttons_;
    SettingsForm* shared_;
};

}  // namespace loam
