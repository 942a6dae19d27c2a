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
    explicit SettingsForm(Settings settings);

    [[nodiscard]] const Settings& settings() const { return settings_; }
    /// They may be for other declarations. Signals nothing.
    void show_settings(const Settings& settings);

Q_SIGNALS:
    /// While a slider is held, it is not `final`.
    void edited(bool final);

private:
    struct Row {
        const Setting* setting;
        QLabel* label;
        SettingField* field;
        QToolButton* reset;
    };

    void rebuild();
    void add_row(const Setting& setting, QGridLayout& grid);
    void take(const Setting& setting, std::string_view value, bool final);
    void refresh();

    Settings settings_;
    std::vector<Row> rows_;
};

}  // namespace loam
