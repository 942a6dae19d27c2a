#include "ui/inspector/slot_table.h"

#include <QCompleter>
#include <QHeaderView>
#include <QKeyEvent>
#include <QLineEdit>
#include <QSpinBox>
#include <QStyledItemDelegate>

#include "ui/common/text.h"

namespace loam {
namespace {

/// Minecraft's namespace goes without saying.
QString short_item_name(std::string_view item) {
    return to_qt(item.substr(item.starts_with(java::name_prefix) ? java::name_prefix.size() : 0));
}

}  // namespace

/// Sends an edit to the inspector, and leaves the table to show what comes of it.
class SlotTable::Delegate : public QStyledItemDelegate {
public:
    explicit Delegate(SlotTable& table) : QStyledItemDelegate(&table), table_(table) {}

    QWidget* createEditor(QWidget* parent, const QStyleOptionViewItem& /*option*/,
                          const QModelIndex& index) const override {
        const Row row = table_.rows_[index.row()];
        if (index.column() == slot_field || (index.column() == count_field && row.stack.item.empty())) {
            return nullptr;
        }
        table_.inspector_.set_pinned(true);
        if (index.column() == count_field) {
            auto* count = new QSpinBox(parent);
            count->setButtonSymbols(QAbstractSpinBox::NoButtons);
            count->setAlignment(Qt::AlignRight);
            count->setRange(0, std::max(row.max_count, row.stack.count));
            count->setValue(row.stack.count);
            return count;
        }
        auto* name = new QLineEdit(short_item_name(row.stack.item), parent);
        name->setCompleter(make_completer(name));
        return name;
    }

    void setEditorData(QWidget* /*editor*/, const QModelIndex& /*index*/) const override {}

    void setModelData(QWidget* editor, QAbstractItemModel* /*model*/,
                      const QModelIndex& index) const override {
        const Row row = table_.rows_[index.row()];
        SlotEdit edit{row.inventory, row.slot};
        if (auto* count = qobject_cast<QSpinBox*>(editor)) {
            count->interpretText();
            edit.count = count->value();
        } else {
            edit.item = from_qt(qobject_cast<QLineEdit*>(editor)->text());
        }
        if (edit.item ? to_qt(*edit.item) != short_item_name(row.stack.item)
                      : edit.count != row.stack.count) {
            table_.inspector_.edit_slot(edit);
        }
    }

    [[nodiscard]] QSize sizeHint(const QStyleOptionViewItem& option,
                                 const QModelIndex& index) const override {
        constexpr int padding = 8;
        return {QStyledItemDelegate::sizeHint(option, index).width() + padding,
                option.fontMetrics.height() + padding};
    }

private:
    [[nodiscard]] QCompleter* make_completer(QWidget* editor) const {
        QStringList names;
        for (const std::string& item : known_items({.java_version = table_.java_version_})) {
            names.append(short_item_name(item));
        }
        // So that what is typed comes before the longer names that contain it.
        std::ranges::stable_sort(names, {}, [](const QString& name) { return name.size(); });
        auto* completer = new QCompleter(names, editor);
        completer->setFilterMode(Qt::MatchContains);
        completer->setCaseSensitivity(Qt::CaseInsensitive);
        completer->setMaxVisibleItems(12);
        completer->popup()->setObjectName("item_completions");
        // Queued, so that the editor has taken the choice.
        connect(
            completer, qOverload<const QString&>(&QCompleter::activated), editor,
            [&table = table_, editor] {
                table.commitData(editor);
                table.closeEditor(editor, QAbstractItemDelegate::NoHint);
            },
            Qt::QueuedConnection);
        return completer;
    }

    SlotTable& table_;
};

SlotTable::SlotTable(BlockInspector& inspector) : inspector_(inspector) {
    setObjectName("slots");
    setHeaderLabels({tr("Slot"), tr("Item"), tr("Count")});
    setItemDelegate(new Delegate(*this));
    setRootIsDecorated(false);
    setUniformRowHeights(true);
    setAlternatingRowColors(true);
    setFrameShape(QFrame::NoFrame);
    setSelectionBehavior(SelectItems);
    setEditTriggers(DoubleClicked | EditKeyPressed | AnyKeyPressed);
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    header()->setStretchLastSection(false);
    header()->setSectionsMovable(false);
    header()->setSectionResizeMode(QHeaderView::ResizeToContents);
    header()->setSectionResizeMode(item_field, QHeaderView::Stretch);
    connect(this, &QTreeWidget::clicked, this,
            [this](const QModelIndex& index) { edit(index, AllEditTriggers, nullptr); });
}

void SlotTable::set_contents(const BlockContents& contents) {
    java_version_ = contents.java_version;
    rows_.clear();
    for (const Inventory& inventory : contents.inventories) {
        for (int slot = 0; slot < std::ssize(inventory.slots); ++slot) {
            rows_.push_back({inventory.name, slot, inventory.slots[slot], inventory.max_count});
        }
    }
    if (topLevelItemCount() != std::ssize(rows_)) {
        clear();
        for (std::size_t count = rows_.size(); count > 0; --count) {
            (new QTreeWidgetItem(this))
                ->setFlags(Qt::ItemIsEnabled | Qt::ItemIsSelectable | Qt::ItemIsEditable);
        }
    }
    for (int index = 0; index < topLevelItemCount(); ++index) {
        show_row(*topLevelItem(index), rows_[index], contents.inventories.size() > 1);
    }
    setFixedHeight(header()->sizeHint().height() + topLevelItemCount() * std::max(sizeHintForRow(0), 0));
}

void SlotTable::show_row(QTreeWidgetItem& item, const Row& row, bool names_inventory) {
    const bool is_empty = row.stack.item.empty();
    item.setText(slot_field, (names_inventory ? to_qt(row.inventory) + " " : "") + QString::number(row.slot));
    item.setForeground(slot_field, palette().placeholderText());
    item.setText(item_field, short_item_name(row.stack.item));
    QFont style = font();
    style.setItalic(row.stack.has_data);
    item.setFont(item_field, style);
    item.setToolTip(
        item_field,
        row.stack.has_data
            ? tr("It has data of its own, such as a name or wear, which stays while the item does.")
            : tr("Click to type an item. Delete empties the slot."));
    item.setText(count_field, is_empty ? QString() : QString::number(row.stack.count));
    item.setTextAlignment(count_field, Qt::AlignRight | Qt::AlignVCenter);
}

void SlotTable::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Delete && currentIndex().isValid()) {
        const Row& row = rows_[currentIndex().row()];
        inspector_.edit_slot({.inventory = row.inventory, .slot = row.slot, .count = 0});
    } else {
        QTreeWidget::keyPressEvent(event);
    }
}

bool SlotTable::event(QEvent* event) {
    // Letters and Delete are shortcuts elsewhere.
    if (event->type() == QEvent::ShortcutOverride) {
        const auto* key = static_cast<QKeyEvent*>(event);
        if (key->modifiers() == Qt::NoModifier &&
            (key->key() == Qt::Key_Delete || (key->key() >= Qt::Key_0 && key->key() <= Qt::Key_Z))) {
            event->accept();
            return true;
        }
    }
    return QTreeWidget::event(event);
}

}  // namespace loam
