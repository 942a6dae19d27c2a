#pragma once

#include <QTreeWidget>

#include "core/editor/block_inspector.h"

namespace loam {

/// The slots of the inspected container, a row each. Items and counts are edited in place. It is as tall as
/// its rows, so that only the dock scrolls.
class SlotTable : public QTreeWidget {
    Q_OBJECT

public:
    enum Field { slot_field, item_field, count_field };

    explicit SlotTable(BlockInspector& inspector);

    void set_contents(const BlockContents& contents);

protected:
    void keyPressEvent(QKeyEvent* event) override;
    bool event(QEvent* event) override;

private:
    class Delegate;

    struct Row {
        std::string inventory;
        int slot = 0;
        ItemStack stack;
        int max_count = 0;
    };

    void show_row(QTreeWidgetItem& item, const Row& row, bool names_inventory);

    BlockInspector& inspector_;
    std::vector<Row> rows_;
    /// Minecraft's version, or nothing for Luanti.
    std::optional<int> java_version_;
};

}  // namespace loam
