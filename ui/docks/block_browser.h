#pragma once

#include <QWidget>

#include "core/editor/session/open_world.h"
#include "core/editor/style/block_choice.h"
#include "ui/widgets/background_worker.h"

class QComboBox;
class QLineEdit;

namespace loam {

class BlockGrid;

/// Finds a block by its category, by words or by its colour.
class BlockBrowser : public QWidget {
    Q_OBJECT

public:
    /// `buttons` go beside the category.
    BlockBrowser(const OpenWorld& world, BlockChoice& blocks, const QList<QWidget*>& buttons);

private:
    void follow_catalog();
    void list_blocks();
    [[nodiscard]] std::vector<BlockEntry> blocks_in_category() const;
    void list_nearest(std::vector<BlockEntry> among, Rgba colour);
    void show_blocks(std::span<const BlockEntry> shown, const QString& if_empty);
    void ask_colour();

    const OpenWorld& world_;
    BlockChoice& blocks_;
    /// The one whose blocks are listed.
    std::weak_ptr<const Document> document_;
    std::vector<BlockEntry> entries_;
    QLineEdit* search_;
    QComboBox* category_;
    BlockGrid* grid_;
    BackgroundWorker matcher_;
};

}  // namespace loam
