#pragma once

#include "ui/forms/setting_field.h"

class QGridLayout;
class QLabel;
class QToolButton;

namespace loam {

/// A row for each of a list of declarations, under their groups' headings, with tool tips and reset.
class SettingsForm : public QWidget {
    Q_OBJECT

public:
    /// By key, a widget to go below that setting's field.
    using Extras = std::map<std::string_view, QWidget*>;

    explicit SettingsForm(Settings settings, const Extras& extras = {});

    [[nodiscard]] const Settings& settings() const { return settings_; }
    /// Rebuilds the rows if the declarations differ. Emits no signal.
    void set_settings(const Settings& settings);

    /// What the reset buttons restore, for those settings where it is not the default.
    void set_reset_values(SettingValues values);

    /// By key, a remark to show below that setting.
    void set_notes(const SettingValues& notes);

Q_SIGNALS:
    /// While a slider is held, it is not `final`.
    void edited(bool final);

private:
    struct Row {
        const Setting* setting;
        QLabel* label;
        SettingField* field;
        QToolButton* reset;
        QLabel* note;
        QWidget* extra;
    };

    void rebuild(const Extras& extras);
    void add_row(const Setting& setting, QWidget* extra, QGridLayout& grid);
    void take(const Setting& setting, std::string_view value, bool final);
    [[nodiscard]] std::string reset_value(const Setting& setting) const;
    void refresh();

    Settings settings_;
    SettingValues reset_values_;
    std::vector<Row> rows_;
};

}  // namespace loam
