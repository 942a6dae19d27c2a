#include "ui/inspector/sign_form.h"

#include "core/formats/upgrade/numeric_states.h"
#include "core/game/library/linked_world.h"
#include "ui/common/text.h"
#include "ui/forms/setting_field.h"

namespace loam {

SignForm::SignForm(BlockInspector& inspector, bool is_back) : inspector_(inspector), is_back_(is_back) {
    setObjectName(is_back ? "sign_back" : "sign_front");
    column_->setContentsMargins({});
    column_->setSpacing(3);
    colour_->setAccessibleName(tr("Colour"));
    colour_->setToolTip(tr("The dye of the text"));
    for (const std::string_view dye : java::dyes) {
        colour_->addItem(to_qt(readable_name(dye)), to_qt(dye));
    }
    pass_wheel_on(*colour_);
    auto* style = new QHBoxLayout;
    style->setSpacing(10);
    style->addWidget(colour_, 1);
    style->addWidget(glow_);
    column_->addLayout(style);
    connect(colour_, &QComboBox::activated, this, [this] {
        inspector_.edit_sign({.is_back = is_back_, .colour = from_qt(colour_->currentData().toString())});
    });
    connect(glow_, &QCheckBox::clicked, this,
            [this](bool glows) { inspector_.edit_sign({.is_back = is_back_, .glows = glows}); });
}

void SignForm::set_side(const SignSide& side) {
    while (lines_.size() < side.lines.size()) {
        add_line();
    }
    for (std::size_t index = 0; index < lines_.size(); ++index) {
        const QString text = index < side.lines.size() ? to_qt(side.lines[index]) : QString();
        lines_[index]->setVisible(index < side.lines.size());
        if (!lines_[index]->isModified() && lines_[index]->text() != text) {
            lines_[index]->setText(text);
        }
    }
    colour_->setVisible(side.colour.has_value());
    colour_->setCurrentIndex(colour_->findData(to_qt(side.colour.value_or(""))));
    glow_->setVisible(side.glows.has_value());
    glow_->setChecked(side.glows.value_or(false));
}

void SignForm::add_line() {
    auto* line = new QLineEdit;
    line->setAlignment(Qt::AlignCenter);
    line->setAccessibleName(tr("Line %1").arg(lines_.size() + 1));
    column_->insertWidget(static_cast<int>(lines_.size()), line);
    if (!lines_.empty()) {
        setTabOrder(lines_.back(), line);
    }
    setTabOrder(line, colour_);
    setTabOrder(colour_, glow_);
    lines_.push_back(line);
    // Otherwise the mouse could lead to another sign before the text is entered.
    connect(line, &QLineEdit::textEdited, this, [this] { inspector_.set_pinned(true); });
    connect(line, &QLineEdit::editingFinished, this, &SignForm::commit_lines);
    connect(line, &QLineEdit::returnPressed, this, [this, next = lines_.size()] {
        if (next < lines_.size() && !lines_[next]->isHidden()) {
            lines_[next]->setFocus();
        }
    });
}

void SignForm::commit_lines() {
    if (std::ranges::none_of(lines_, &QLineEdit::isModified)) {
        return;
    }
    std::vector<std::string> lines;
    for (QLineEdit* line : lines_) {
        line->setModified(false);
        if (!line->isHidden()) {
            lines.push_back(from_qt(line->text()));
        }
    }
    inspector_.edit_sign({.is_back = is_back_, .lines = std::move(lines)});
}

}  // namespace loam
