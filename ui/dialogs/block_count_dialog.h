#pragma once

#include <QDialog>
#include <cstdint>
#include <string>
#include <utility>
#include <vector>

#include "core/blocks/block_counts.h"

class QPushButton;
class QTreeWidget;

namespace loam {

/// Lists counts by block, and lets the user mark blocks to replace. It is accepted to replace them.
class BlockCountDialog : public QDialog {
    Q_OBJECT

public:
    using Counts = std::vector<std::pair<std::string, std::uint64_t>>;

    BlockCountDialog(QWidget& parent, const Counts& counts, const BlockCatalog& catalog);

    /// Names what the marked blocks would become.
    void set_replacement(const BlockCounts& replacement, const BlockCatalog& catalog);

    [[nodiscard]] BlockCounts marked() const;

private:
    QTreeWidget* table_;
    QPushButton* replace_;
};

}  // namespace loam
