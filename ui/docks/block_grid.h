#pragma once

#include <QListWidget>
#include <QResizeEvent>
#include <QString>
#include <span>

#include "core/blocks/block_catalog.h"
#include "ui/widgets/background_worker.h"

namespace loam {

/// Blocks as icons under their groups' headings. An icon is drawn in the background when it is first shown.
class BlockGrid : public QListWidget {
    Q_OBJECT

public:
    static constexpr int name_role = Qt::UserRole;

    BlockGrid();

    /// Shows `if_empty` if there are no blocks.
    void list_blocks(const CatalogPtr& catalog, std::span<const BlockEntry> blocks, const QString& if_empty);
    /// Marks a block, or none if it is not shown.
    void mark(const std::string& name);
    /// Blank until it has been drawn.
    [[nodiscard]] QIcon icon_of(const std::string& name);

Q_SIGNALS:
    void chosen(const std::string& name);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void add_heading(const QString& text);
    void fit_headings();

    CatalogPtr catalog_;
    std::map<std::string, QIcon> icons_;
    int requests_ = 0;
    BackgroundWorker painter_;
};

}  // namespace loam
