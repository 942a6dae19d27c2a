#pragma once

#include <QAction>
#include <QList>
#include <QWidget>

class QMenuBar;

namespace loam {

/// Fills the menu bar's row, after the menus, with the tool bar and a switch for the layouts.
class TopBar : public QWidget {
    Q_OBJECT

public:
    TopBar(QMenuBar& menus, QWidget& tool_bar, const QList<QAction*>& layouts);

    [[nodiscard]] QSize sizeHint() const override;

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    QMenuBar& menus_;
    QWidget* switch_;
    /// What the menus leave of the row.
    int room_ = 0;
};

}  // namespace loam
