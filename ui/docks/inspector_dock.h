#pragma once

#include <QDockWidget>
#include <QLabel>
#include <QToolButton>

#include "core/editor/block_inspector.h"
#include "ui/inspector/sign_form.h"
#include "ui/inspector/slot_table.h"
#include "ui/inspector/state_form.h"
#include "ui/viewport/viewport.h"

namespace loam {

/// The block under the mouse, or the pinned one: its state, its text and its items.
class InspectorDock : public QDockWidget {
    Q_OBJECT

public:
    InspectorDock(const OpenWorld& world, BlockInspector& inspector, const Messages& messages,
                  Viewport& viewport);

private:
    [[nodiscard]] QWidget* make_summary();
    [[nodiscard]] QWidget* make_editors();
    void follow_inspector();
    void show_summary(const InspectedBlock& block);
    void show_editors(const InspectedBlock& block);

    const OpenWorld& world_;
    BlockInspector& inspector_;
    /// False while another tab is in front.
    bool is_in_view_ = false;

    QLabel* hint_ = new QLabel;
    QLabel* icon_ = new QLabel;
    QLabel* label_ = new QLabel;
    QLabel* name_ = new QLabel;
    QLabel* place_ = new QLabel;
    QToolButton* pin_ = nullptr;
    /// The block that `icon_` shows.
    std::string drawn_;

    QLabel* state_heading_ = nullptr;
    StateForm* state_ = new StateForm(inspector_);
    std::array<QLabel*, 2> side_headings_{};
    std::array<SignForm*, 2> sides_{new SignForm(inspector_, false), new SignForm(inspector_, true)};
    QLabel* slots_heading_ = nullptr;
    QLabel* loot_ = new QLabel;
    SlotTable* slots_ = new SlotTable(inspector_);

    QWidget* summary_ = make_summary();
    QWidget* editors_ = make_editors();
};

}  // namespace loam
