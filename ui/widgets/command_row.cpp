#include "ui/widgets/command_row.h"

#include <QActionEvent>
#include <QFrame>
#include <QToolButton>
#include <algorithm>

namespace loam {
namespace {

constexpr int command_side = 27;
constexpr int command_gap = 9;

}  // namespace

CommandRow::CommandRow(QWidget* parent) : QWidget(parent) {
    setObjectName("tool_bar");
}

void CommandRow::add_separator() {
    auto* line = new QFrame(this);
    line->setObjectName("command_separator");
    items_.push_back({line});
}

void CommandRow::actionEvent(QActionEvent* event) {
    if (event->type() == QEvent::ActionAdded) {
        auto* button = new QToolButton(this);
        button->setDefaultAction(event->action());
        button->setIconSize({18, 18});
        button->setFocusPolicy(Qt::NoFocus);
        items_.push_back({button, event->action()});
    }
}

int CommandRow::width_of(const std::vector<Item>& items) {
    int total = 0;
    for (const Item& item : items) {
        total += item.action != nullptr ? command_side : command_gap;
    }
    return total;
}

QSize CommandRow::sizeHint() const {
    return {width_of(items_), command_side};
}

void CommandRow::drop_least_needed(std::vector<Item>& items) {
    const QStringList first_to_go{"cut", "copy", "paste"};
    const QStringList last_to_go{"undo", "redo", "search"};
    const auto worth = [&](const Item& item) {
        if (item.action == nullptr) {
            return 3;
        }
        const QString id = item.action->objectName();
        return first_to_go.contains(id) ? 0 : (last_to_go.contains(id) ? 2 : 1);
    };
    // The clipboard's buttons go together, since one alone would look like a mistake.
    if (std::erase_if(items, [&](const Item& item) { return worth(item) == 0; }) == 0) {
        const auto least = std::ranges::min_element(items.rbegin(), items.rend(), {}, worth);
        items.erase(least.base() - 1);
    }
    const auto are_separators = [](const Item& one, const Item& other) {
        return one.action == nullptr && other.action == nullptr;
    };
    items.erase(std::unique(items.begin(), items.end(), are_separators), items.end());
}

void CommandRow::resizeEvent(QResizeEvent* /*event*/) {
    constexpr int line_inset = 6;
    std::vector<Item> shown = items_;
    while (width_of(shown) > width()) {
        drop_least_needed(shown);
    }
    int x = (width() - width_of(shown)) / 2;
    for (const Item& item : items_) {
        const bool fits = std::ranges::count(shown, item.widget, &Item::widget) > 0;
        item.widget->setVisible(fits);
        if (fits && item.action != nullptr) {
            item.widget->setGeometry(x, (height() - command_side) / 2, command_side, command_side);
            x += command_side;
        } else if (fits) {
            item.widget->setGeometry(x + command_gap / 2, line_inset, 1, height() - 2 * line_inset);
            x += command_gap;
        }
    }
}

}  // namespace loam
