#pragma once

#include <QAction>
#include <QLineEdit>
#include <QList>
#include <QString>
#include <QTreeWidget>
#include <QWidget>

namespace loam {

/// A window's actions by name, with their shortcuts.
class ActionTable : public QTreeWidget {
    Q_OBJECT

public:
    ActionTable(QWidget& window, bool only_enabled);

    /// A field that narrows the table to the names that hold all of its words, and marks the best.
    [[nodiscard]] QLineEdit* make_search();

    /// Null if there is none.
    [[nodiscard]] QAction* current_action() const;
    void update_shortcuts();

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    void narrow(const QString& search);

    /// By row.
    QList<QAction*> actions_;
};

}  // namespace loam
