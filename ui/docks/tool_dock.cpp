#include "ui/docks/tool_dock.h"

#include <fmt/format.h>

#include <QGridLayout>
#include <QLayoutItem>

#include "core/blocks/block_name.h"
#include "ui/common/observe.h"
#include "ui/forms/block_list_field.h"
#include "ui/forms/settings_form.h"
#include "ui/viewport/mask_badge.h"
#include "ui/widgets/panel.h"

namespace loam {

ToolDock::ToolDock(Toolbox& toolbox, Buttons buttons, const BlockChoice& blocks, StyleChoice& style,
                   Slice& slice, const Selection& selection, Viewport& viewport)
    : QDockWidget(tr("Tool")),
      toolbox_(toolbox),
      actions_(std::move(buttons)),
      style_(style),
      viewport_(viewport),
      name_(make_heading({})),
      hint_(new QLabel),
      own_(new SettingsForm(toolbox.chosen().options().values())),
      buttons_(new QGridLayout),
      shared_(make_shared_form(blocks, selection)) {
    setObjectName("tool_dock");
    own_->setObjectName("tool_options");
    hint_->setWordWrap(true);
    hint_->setForegroundRole(QPalette::PlaceholderText);
    new MaskBadge(viewport, style);

    auto* content = new QWidget;
    QVBoxLayout* column = make_column(content);
    column->addWidget(name_);
    column->addWidget(own_);
    column->addLayout(buttons_);
    column->addWidget(hint_);
    column->addWidget(shared_);
    column->addWidget(make_slice_form(slice));
    column->addStretch(1);
    setWidget(make_scroller(content));

    connect(own_, &SettingsForm::edited, this, [this] { toolbox_.chosen().options().set(own_->settings()); });
    for (const std::unique_ptr<Tool>& tool : toolbox.tools()) {
        observe(tool->options().changed, this,
                [this] { own_->set_settings(toolbox_.chosen().options().values()); });
    }
    connect(&toolbox, &Toolbox::tool_changed, this, &ToolDock::update_tool);
    update_tool();
}

void ToolDock::update_tool() {
    const Tool::Info& info = toolbox_.chosen().info();
    name_->setText(QString(info.action.text).remove('&'));
    hint_->setText(info.hint);
    own_->set_settings(toolbox_.chosen().options().values());
    while (QLayoutItem* item = buttons_->takeAt(0)) {
        item->widget()->deleteLater();
        delete item;
    }
    std::vector<QToolButton*> buttons;
    for (QAction* action : actions_[info.id] + toolbox_.chosen().buttons()) {
        buttons.push_back(make_button(action));
    }
    // Two must fit in the usual column, beside the margins and the scroll bar.
    constexpr int widest = 126;
    const auto is_wide = [](const QToolButton* button) {
        button->ensurePolished();
        return button->sizeHint().width() > widest;
    };
    const int columns = std::ranges::any_of(buttons, is_wide) ? 1 : 2;
    for (int index = 0; index < std::ssize(buttons); ++index) {
        buttons_->addWidget(buttons[index], index / columns, index % columns, Qt::AlignLeft);
    }
}

QToolButton* ToolDock::make_mirror_button(int axis) {
    QToolButton* button = make_button("pick", tr("Set the mirror with a click in the view"), [this, axis] {
        viewport_.pick_once(tr("Click the middle of a block for an odd width, or its edge for an even one."),
                            [this, axis](const Pointer& pointer) {
                                style_.move_mirror(axis, pointer.ray.at(pointer.hit.value().distance));
                            });
    });
    button->setText(tr("Set by Click"));
    button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    return button;
}

SettingsForm* ToolDock::make_shared_form(const BlockChoice& blocks, const Selection& selection) {
    const Options& options = style_.options();
    auto* form = new SettingsForm(options.values(),
                                  {{"plane_x", make_mirror_button(0)}, {"plane_z", make_mirror_button(2)}});
    for (BlockListField* field : form->findChildren<BlockListField*>()) {
        field->add_from([&blocks] { return blocks.chosen(); });
    }
    observe(options.changed, form, [form, &options] { form->set_settings(options.values()); });
    connect(form, &SettingsForm::edited, this, [this, form, &selection] {
        style_.set_options(form->settings(), selection.empty() ? glm::floor(viewport_.middle()) + 0.5
                                                               : centre_of(selection.region().bounds()));
    });
    return form;
}

SettingsForm* ToolDock::make_slice_form(Slice& slice) {
    auto* form = new SettingsForm(slice.options().values());
    observe(slice.options().changed, form, [form, &slice] { form->set_settings(slice.options().values()); });
    connect(form, &SettingsForm::edited, this, [this, form, &slice] {
        const int side = form->settings().choice("slice");
        if (side > 0 && side != slice.options().values().choice("slice")) {
            slice.cut(voxel_at(viewport_.middle()), all_facings[side - 1]);
        } else {
            slice.options().set(form->settings());
        }
    });
    return form;
}

}  // namespace loam
