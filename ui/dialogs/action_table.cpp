#include "ui/dialogs/action_table.h"

#include <QHeaderView>
#include <QKeySequence>
#include <QLineEdit>
#include <QPainter>
#include <QPixmap>
#include <QStringList>
#include <QTreeWidgetItem>

#include "core/math/coords.h"
#include "ui/common/actions.h"

namespace loam {
namespace {

/// A button may have a shorter name than the command, such as "Build" for "Build Layout".
QString command_name(const QAction* action) {
    const QString text = action->text();
    return text.startsWith(action->iconText() + ' ') ? text : action->iconText();
}

}  // namespace

ActionTable::ActionTable(QWidget& window, bool only_enabled) : actions_(actions_of(window)) {
    actions_.removeIf([only_enabled](const QAction* action) { return only_enabled && !action->isEnabled(); });
    std::ranges::stable_sort(actions_, std::less<QString>(), command_name);
    setHeaderLabels({tr("Command"), tr("Shortcut")});
    setRootIsDecorated(false);
    setIconSize({18, 18});
    header()->setStretchLastSection(false);
    header()->setSectionResizeMode(0, QHeaderView::Stretch);
    header()->setSectionResizeMode(1, QHeaderView::ResizeToContents);
    QPixmap blank(iconSize());
    blank.fill(Qt::transparent);
    for (const QAction* action : actions_) {
        auto* item = new QTreeWidgetItem(this, {command_name(action)});
        item->setIcon(0, action->icon().isNull() ? blank : action->icon());
    }
    update_shortcuts();
    narrow({});
}

void ActionTable::update_shortcuts() {
    for (int row = 0; row < actions_.size(); ++row) {
        topLevelItem(row)->setText(1, actions_[row]->shortcut().toString(QKeySequence::NativeText));
    }
}

QLineEdit* ActionTable::make_search() {
    auto* search = new QLineEdit;
    search->setPlaceholderText(tr("Search commands"));
    connect(search, &QLineEdit::textChanged, this, [this](const QString& text) { narrow(text); });
    return search;
}

void ActionTable::narrow(const QString& search) {
    const QStringList words = search.split(' ', Qt::SkipEmptyParts);
    const auto starts = [&](const QTreeWidgetItem* item) {
        return item->text(0).startsWith(search.trimmed(), Qt::CaseInsensitive);
    };
    QTreeWidgetItem* best = nullptr;
    for (int row = 0; row < topLevelItemCount(); ++row) {
        QTreeWidgetItem* item = topLevelItem(row);
        item->setHidden(!std::ranges::all_of(
            words, [&](const QString& word) { return item->text(0).contains(word, Qt::CaseInsensitive); }));
        if (!item->isHidden() && (best == nullptr || (starts(item) && !starts(best)))) {
            best = item;
        }
    }
    setCurrentItem(best);
}

void ActionTable::paintEvent(QPaintEvent* event) {
    QTreeWidget::paintEvent(event);
    if (itemAt(0, 0) == nullptr) {
        QPainter painter(viewport());
        painter.setPen(palette().color(QPalette::PlaceholderText));
        painter.drawText(viewport()->rect(), Qt::AlignCenter, tr("No command matches."));
    }
}

QAction* ActionTable::current_action() const {
    return actions_.value(indexOfTopLevelItem(currentItem()));
}

}  // namespace loam
