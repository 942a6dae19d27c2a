#pragma once

#include <QAction>
#include <QList>
#include <QWidget>
#include <vector>

class QToolButton;

namespace loam {

/// A column with a button for each panel. The buttons show the actions' icon texts if the window has room.
class PanelRail : public QWidget {
    Q_OBJECT

public:
    PanelRail(const QList<QList<QAction*>>& groups, QWidget& window);

    [[nodiscard]] QSize sizeHint() const override { return minimumSizeHint(); }
    [[nodiscard]] QSize minimumSizeHint() const override;

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    [[nodiscard]] int height_with(int pitch) const;
    [[nodiscard]] int labelled_pitch() const;
    void arrange();

    std::vector<QList<QToolButton*>> groups_;
    /// The y of each line between groups.
    std::vector<int> dividers_;
    bool labelled_ = false;
};

}  // namespace loam
