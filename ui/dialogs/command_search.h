#pragma once

#include <QDialog>
#include <QKeyEvent>

#include "ui/dialogs/action_table.h"

namespace loam {

/// Finds any of the window's actions by a few letters of its name, and runs it.
class CommandSearch : public QDialog {
    Q_OBJECT

public:
    explicit CommandSearch(QWidget& window);

protected:
    /// The arrows move in the list while the search has the focus.
    void keyPressEvent(QKeyEvent* event) override;

private:
    ActionTable* table_;
};

}  // namespace loam
