#include "tests/ui/clipping.h"

#include <QAbstractSpinBox>
#include <QComboBox>
#include <QDockWidget>
#include <QHeaderView>
#include <QLabel>
#include <QLineEdit>
#include <QListView>
#include <QScrollArea>
#include <QStyleOptionComboBox>
#include <QTabBar>
#include <QToolButton>
#include <QTreeView>

#include "ui/widgets/fitting_label.h"

namespace loam {
namespace {

int text_width(const QWidget& widget, const QString& text) {
    return widget.fontMetrics().horizontalAdvance(text);
}

bool is_smaller(const QWidget& widget, QSize needed) {
    return widget.width() < needed.width() || widget.height() < needed.height();
}

bool is_label_cut(const QLabel& label) {
    if (const auto* fitting = qobject_cast<const FittingLabel*>(&label)) {
        // It may leave out whole sentences, but one must stay.
        const QString shown = fitting->shown_text();
        return !label.text().isEmpty() && (shown.isEmpty() || !label.text().startsWith(shown));
    }
    if (label.text().isEmpty()) {
        return false;
    }
    return label.wordWrap() ? label.height() < label.heightForWidth(label.width())
                            : is_smaller(label, label.sizeHint());
}

bool is_button_cut(const QAbstractButton& button) {
    if (button.objectName() == "qt_toolbar_ext_button" || button.objectName() == "qt_menubar_ext_button") {
        return true;
    }
    const auto* tool = qobject_cast<const QToolButton*>(&button);
    if (tool != nullptr && !tool->icon().isNull() && tool->toolButtonStyle() == Qt::ToolButtonIconOnly) {
        return is_smaller(button, button.iconSize());
    }
    if (tool != nullptr && tool->toolButtonStyle() == Qt::ToolButtonTextUnderIcon) {
        return is_smaller(button, {std::max(text_width(button, button.text()), button.iconSize().width()),
                                   button.iconSize().height() + button.fontMetrics().height()});
    }
    return !button.text().isEmpty() && is_smaller(button, button.sizeHint());
}

bool is_combo_cut(const QComboBox& combo) {
    QStyleOptionComboBox option;
    option.initFrom(&combo);
    const QRect field =
        combo.style()->subControlRect(QStyle::CC_ComboBox, &option, QStyle::SC_ComboBoxEditField, &combo);
    return text_width(combo, combo.currentText()) > field.width() ||
           combo.height() < combo.sizeHint().height();
}

bool is_view_cut(const QAbstractItemView& view) {
    if (const auto* tree = qobject_cast<const QTreeView*>(&view)) {
        for (int column = 0; column < tree->header()->count(); ++column) {
            const int title = tree->isHeaderHidden() ? 0 : tree->header()->sectionSizeHint(column);
            if (tree->columnWidth(column) < std::max(view.sizeHintForColumn(column), title)) {
                return true;
            }
        }
        return tree->header()->length() > view.viewport()->width();
    }
    const auto* list = qobject_cast<const QListView*>(&view);
    return list != nullptr && !list->isWrapping() && view.sizeHintForColumn(0) > view.viewport()->width();
}

bool is_text_cut(const QWidget& widget) {
    if (const auto* label = qobject_cast<const QLabel*>(&widget)) {
        return is_label_cut(*label);
    }
    if (const auto* button = qobject_cast<const QAbstractButton*>(&widget)) {
        return is_button_cut(*button);
    }
    if (const auto* combo = qobject_cast<const QComboBox*>(&widget)) {
        return is_combo_cut(*combo);
    }
    if (const auto* view = qobject_cast<const QAbstractItemView*>(&widget)) {
        return is_view_cut(*view);
    }
    if (const auto* line = qobject_cast<const QLineEdit*>(&widget)) {
        const bool is_number = qobject_cast<const QAbstractSpinBox*>(line->parentWidget()) != nullptr;
        return text_width(widget, is_number ? line->text() : line->placeholderText()) > widget.width() ||
               widget.height() < widget.fontMetrics().height();
    }
    if (const auto* dock = qobject_cast<const QDockWidget*>(&widget)) {
        constexpr int buttons_width = 60;
        return text_width(widget, dock->windowTitle()) + buttons_width > widget.width();
    }
    return qobject_cast<const QTabBar*>(&widget) != nullptr && is_smaller(widget, widget.sizeHint());
}

bool reaches_outside(const QWidget& widget) {
    const QWidget* parent = widget.parentWidget();
    const auto* area = qobject_cast<const QScrollArea*>(parent->parentWidget());
    if (area != nullptr && area->widget() == &widget) {
        return widget.width() > parent->width();
    }
    return !widget.size().isEmpty() && !parent->rect().contains(widget.geometry());
}

std::string describe_widget(const QWidget& widget) {
    QStringList path;
    for (const QWidget* part = &widget; part != nullptr; part = part->parentWidget()) {
        if (!part->objectName().isEmpty() && !part->objectName().startsWith("qt_scrollarea")) {
            path.prepend(part->objectName());
        }
    }
    return QString("%1 '%2' of %3x%4 in %5")
        .arg(widget.metaObject()->className(), widget.property("text").toString().left(40))
        .arg(widget.width())
        .arg(widget.height())
        .arg(path.join('/'))
        .toStdString();
}

}  // namespace

std::vector<std::string> find_clipping(const QWidget& root) {
    std::vector<std::string> found;
    for (const QWidget* widget : root.findChildren<QWidget*>()) {
        if (!widget->isVisible() || widget->window() != root.window()) {
            continue;
        }
        if (is_text_cut(*widget)) {
            found.push_back("elided: " + describe_widget(*widget));
        }
        if (reaches_outside(*widget)) {
            found.push_back("clipped: " + describe_widget(*widget));
        }
    }
    return found;
}

}  // namespace loam
