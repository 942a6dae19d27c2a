#include "ui/dialogs/block_count_dialog.h"

#include <QDialogButtonBox>
#include <QHeaderView>
#include <QLabel>
#include <QLocale>
#include <QPushButton>
#include <QTreeWidget>
#include <QVBoxLayout>

#include "core/blocks/block_name.h"
#include "ui/common/text.h"
#include "ui/widgets/block_icon.h"
#include "ui/widgets/panel.h"

namespace loam {

BlockCountDialog::BlockCountDialog(QWidget& parent, const Counts& counts, const BlockCatalog& catalog)
    : QDialog(&parent), table_(new QTreeWidget), replace_(new QPushButton) {
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(tr("Blocks in the Selection"));
    resize(440, 420);

    table_->setHeaderLabels({tr("Block"), tr("Count")});
    table_->setRootIsDecorated(false);
    table_->setSelectionMode(QAbstractItemView::MultiSelection);
    table_->setIconSize({22, 22});
    table_->header()->setStretchLastSection(false);
    table_->header()->setSectionResizeMode(0, QHeaderView::Stretch);
    table_->header()->setSectionResizeMode(1, QHeaderView::ResizeToContents);
    for (const auto& [name, count] : counts) {
        const std::string_view base = base_name(name);
        auto* item = new QTreeWidgetItem(table_, {name == "air" ? tr("Air")
                                                                : translate_declared(catalog.label(base)) +
                                                                      ' ' + to_qt(name.substr(base.size())),
                                                  QLocale(QLocale::English).toString(qulonglong{count})});
        item->setIcon(0, block_icon(catalog, name, 44));
        // The box shows the row's selection, so a click anywhere on the row ticks it.
        item->setFlags(Qt::ItemIsEnabled | Qt::ItemIsSelectable);
        item->setCheckState(0, Qt::Unchecked);
        item->setData(0, Qt::UserRole, to_qt(name));
        item->setToolTip(0, to_qt(name));
        item->setTextAlignment(1, Qt::AlignRight | Qt::AlignVCenter);
    }

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    buttons->addButton(replace_, QDialogButtonBox::AcceptRole);
    replace_->setEnabled(false);

    QVBoxLayout* column = make_column(this);
    column->addWidget(new QLabel(
        tr("Tick the blocks that you want to replace,\nand choose the new one in the Blocks dock.")));
    column->addWidget(table_);
    column->addWidget(buttons);
    connect(table_, &QTreeWidget::itemSelectionChanged, this, [this] {
        for (int row = 0; row < table_->topLevelItemCount(); ++row) {
            QTreeWidgetItem* item = table_->topLevelItem(row);
            item->setCheckState(0, item->isSelected() ? Qt::Checked : Qt::Unchecked);
        }
        replace_->setEnabled(!table_->selectedItems().empty());
    });
    // With the focus, the table's first row would look marked.
    buttons->button(QDialogButtonBox::Close)->setFocus();
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
}

void BlockCountDialog::set_replacement(const BlockCounts& replacement, const BlockCatalog& catalog) {
    const QString with = replacement.size() > 1
                             ? tr("the Mix")
                             : without_mnemonic(translate_declared(catalog.label(replacement.front().block)));
    replace_->setText(tr("&Replace with %1").arg(with));
}

BlockCounts BlockCountDialog::marked() const {
    BlockCounts blocks;
    for (const QTreeWidgetItem* item : table_->selectedItems()) {
        blocks.push_back({from_qt(item->data(0, Qt::UserRole).toString())});
    }
    return blocks;
}

}  // namespace loam
