#pragma once

#include <QAction>
#include <QList>
#include <QWidget>

class QMenuBar;
class QToolBar;

namespace loam {

/// Fills the menu bar's row, after the menus, with the tool bar and a switch for the layouts. A narrow window
/// has fewer buttons in the tool bar, whose commands are all in the menus too.
class TopBar : public QWidget {
    Q_OBJECT

public:
    /// The menus and the tool bar must be complete.
    TopBar(QMenuBar& menus, QToolBar& tool_bar, const QList<QAction*>& layouts);

    [[nodiscard]] QSize sizeHint() const override;
    [[nodiscard]] QSize minimumSizeHint() const override;

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void fit();

    QMenuBar& menus_;
    QToolBar& tool_bar_;
    QList<QAction*> commands_;
    QWidget* switch_;
    /// What the menus leave of the row.
    int room_ = 0;
};

}  // namespace loam
