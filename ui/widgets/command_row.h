#pragma once

#include <QAction>
#include <QWidget>
#include <vector>

namespace loam {

/// A button for each action that is added to it. Unlike a QToolBar it has no overflow menu: when room is
/// short it leaves out the buttons that are missed least, so each command must be in a menu too.
class CommandRow : public QWidget {
    Q_OBJECT

public:
    explicit CommandRow(QWidget* parent);

    void add_separator();

    [[nodiscard]] QSize sizeHint() const override;
    [[nodiscard]] QSize minimumSizeHint() const override { return {0, sizeHint().height()}; }

protected:
    void actionEvent(QActionEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    struct Item {
        QWidget* widget = nullptr;
        /// Null for a separator.
        const QAction* action = nullptr;
    };

    [[nodiscard]] static int width_of(const std::vector<Item>& items);
    /// Takes out what is missed least, and any separator that this leaves with nothing to separate.
    static void drop_least_needed(std::vector<Item>& items);

    std::vector<Item> items_;
};

}  // namespace loam
