#include "ui/forms/settings_form.h"

#include <QGridLayout>
#include <QLabel>
#include <QSizePolicy>
#include <utility>

#include "core/world/section.h"
#include "ui/common/text.h"
#include "ui/widgets/panel.h"

namespace loam {

SettingsForm::SettingsForm(Settings settings, const Extras& extras) : settings_(std::move(settings)) {
    rebuild(extras);
}

void SettingsForm::set_settings(const Settings& settings) {
    const bool same_rows = settings.declarations().data() == settings_.declarations().data();
    settings_ = settings;
    if (same_rows) {
        refresh();
    } else {
        rebuild({});
    }
}

void SettingsForm::set_reset_values(SettingValues values) {
    reset_values_ = std::move(values);
    refresh();
}

std::string SettingsForm::reset_value(const Setting& setting) const {
    const auto found = reset_values_.find(setting.key);
    return found == reset_values_.end() ? std::string(setting.initial) : setting.canonical(found->second);
}

void SettingsForm::set_notes(const SettingValues& notes) {
    for (const Row& row : rows_) {
        const auto note = notes.find(row.setting->key);
        row.note->setVisible(note != notes.end());
        row.note->setText(note == notes.end() ? "" : to_qt(note->second));
    }
}

void SettingsForm::rebuild(const Extras& extras) {
    rows_.clear();
    delete layout();
    qDeleteAll(findChildren<QWidget*>(Qt::FindDirectChildrenOnly));
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins({});
    grid->setSpacing(4);
    // Otherwise new rows squeeze the others until the scroll area around the form has made room.
    grid->setSizeConstraint(QLayout::SetMinimumSize);
    // Forms that stand above each other then line up.
    constexpr int label_width = 104;
    grid->setColumnMinimumWidth(0, label_width);
    grid->setColumnStretch(1, 1);
    std::string_view group;
    for (const Setting& setting : settings_.declarations()) {
        if (std::exchange(group, setting.group) != setting.group) {
            grid->addWidget(make_heading(translate_declared(group)), grid->rowCount(), 0, 1, 3);
        }
        add_row(setting, extras.contains(setting.key) ? extras.at(setting.key) : nullptr, *grid);
    }
    grid->setRowStretch(grid->rowCount(), 1);
    refresh();
}

void SettingsForm::add_row(const Setting& setting, QWidget* extra, QGridLayout& grid) {
    const Row row{&setting,
                  new QLabel(translate_declared(setting.label)),
                  make_field(setting),
                  make_button("reset", {}, [this, &setting] { take(setting, reset_value(setting), true); }),
                  new QLabel,
                  extra};
    constexpr int child_indent = 14;
    row.label->setIndent(setting.parent.empty() ? 0 : child_indent);
    row.note->setObjectName("note_" + to_qt(setting.key));
    row.note->setProperty("warning", true);
    row.note->setWordWrap(true);
    row.note->hide();
    const QString unit = setting.unit.empty() || setting.unit == "%"
                             ? ""
                             : tr(" In %1.").arg(translate_declared(setting.unit));
    const QString tip = QString("<p>%1%2</p><tt>%3</tt>")
                            .arg(translate_declared(setting.help).toHtmlEscaped(), unit, to_qt(setting.key));
    row.label->setToolTip(tip);
    row.label->setBuddy(row.field);
    row.field->setToolTip(tip);
    row.field->setObjectName(to_qt(setting.key));
    row.reset->setIconSize({13, 13});
    row.reset->setObjectName("reset_" + to_qt(setting.key));

    connect(row.field, &SettingField::edited, this,
            [this, &setting](const std::string& value, bool final) { take(setting, value, final); });

    const int line = grid.rowCount();
    grid.addWidget(row.label, line, 0);
    grid.addWidget(row.reset, line, 2);
    if (row.field->is_wide()) {
        grid.addWidget(row.field, line + 1, 0, 1, 3);
    } else {
        grid.addWidget(row.field, line, 1);
    }
    grid.addWidget(row.note, grid.rowCount(), 0, 1, 3);
    if (extra != nullptr) {
        grid.addWidget(extra, grid.rowCount(), 1, Qt::AlignLeft);
    }
    rows_.push_back(row);
}

void SettingsForm::take(const Setting& setting, std::string_view value, bool final) {
    settings_.set(setting.key, value);
    refresh();
    Q_EMIT edited(final);
}

void SettingsForm::refresh() {
    for (const Row& row : rows_) {
        const std::string& value = settings_.text(row.setting->key);
        row.field->set_value(value);
        const bool applies = settings_.applies(*row.setting);
        for (QWidget* part : std::initializer_list<QWidget*>{row.label, row.field, row.extra}) {
            if (part != nullptr) {
                part->setVisible(applies);
            }
        }
        // A row that is shown keeps room for its button.
        QSizePolicy policy = row.reset->sizePolicy();
        policy.setRetainSizeWhenHidden(applies);
        row.reset->setSizePolicy(policy);
        const std::string restored = reset_value(*row.setting);
        row.reset->setToolTip(tr("Reset to %1").arg(to_qt(restored)));
        row.reset->setAccessibleName(row.reset->toolTip());
        row.reset->setVisible(applies && value != restored);
    }
}

}  // namespace loam
