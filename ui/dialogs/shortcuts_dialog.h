#pragma once

#include <QDialog>
#include <QWidget>

namespace loam {

/// Gives the window's actions other keys. Changes apply at once, and are remembered.
class ShortcutsDialog : public QDialog {
    Q_OBJECT

public:
    explicit ShortcutsDialog(QWidget& window);
};

}  // namespace loam
