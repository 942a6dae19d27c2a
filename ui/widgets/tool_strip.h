#pragma once

#include <QAction>
#include <QList>
#include <QWidget>
#include <vector>

class QToolButton;

namespace loam {

/// A column of buttons for groups of exclusive actions. Where it is too short for them all, groups fold, from
/// the last one up, into one button that shows the action last chosen and has the others in a fly-out.
class ToolStrip : public QWidget {
    Q_OBJECT

public:
    explicit ToolStrip(const QList<QList<QAction*>>& groups);

    [[nodiscard]] QSize sizeHint() const override { return minimumSizeHint(); }
    [[nodiscard]] QSize minimumSizeHint() const override;

protected:
    void resizeEvent(QResizeEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    struct Group {
        QList<QToolButton*> buttons;
        QToolButton* folded = nullptr;
    };

    void arrange();
    /// The height with the first `open` groups unfolded.
    [[nodiscard]] int height_with(int open, int pitch) const;

    std::vector<Group> groups_;
    /// The y of each line between groups.
    std::vector<int> dividers_;
};

}  // namespace loam
