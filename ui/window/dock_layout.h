#pragma once

#include <QByteArray>
#include <QMainWindow>
#include <QObject>
#include <QStringList>
#include <QVariantMap>
#include <optional>
#include <vector>

#include "ui/window/panels.h"

namespace loam {

/// Arranges the window's docks, and keeps a named layout for each kind of work. Docks are never tabbed: one
/// that is brought up in the column at the right takes the place of the one in its slot. One that the user
/// has moved elsewhere comes and goes by itself. The docks last as long as this does.
class DockLayout : public QObject {
    Q_OBJECT

public:
    DockLayout(QMainWindow& window, const std::vector<std::vector<DockEntry>>& groups);
    ~DockLayout() override;

    /// For the Window menu, the rail and the layout switch.
    [[nodiscard]] const WindowActions& actions() const { return actions_; }

    /// Shows the dock with this object name, and the others again if all were hidden.
    void bring_up(const QString& name);
    [[nodiscard]] bool are_panels_hidden() const { return before_hiding_.has_value(); }

    /// Takes up the layout that was last in use.
    void restore();
    /// Writes the present layout to the settings.
    void save() const;

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    struct Named {
        /// Never translated, and never changed: it is a key of the settings.
        QString id;
        QString label;
        QString help;
        /// The object names of the docks that it shows at first.
        QStringList docks;
        /// The upper dock's part of the column's height. It is the same for all, so that the lower one stays
        /// put.
        double share = 0.56;
    };

    [[nodiscard]] static std::vector<Named> named_layouts();
    QAction* make_panel_action(const DockEntry& panel);
    void make_layout_actions();
    void show_panel(const DockEntry& panel, bool beside_others);
    void set_panels_hidden(bool hidden);
    void load(const QString& id);
    /// The panels that are shown in the column at the right.
    [[nodiscard]] std::vector<const DockEntry*> column() const;
    void note_sizes();
    void apply_sizes();

    QMainWindow& window_;
    std::vector<DockEntry> panels_;
    WindowActions actions_;
    QString current_;
    double first_share_ = 0;
    /// What the user has dragged to: the column's "width", and the upper dock's "share" of it.
    QVariantMap sizes_;
    bool dragging_separator_ = false;
    /// The window's state with its panels, while they are hidden.
    std::optional<QByteArray> before_hiding_;
};

}  // namespace loam
