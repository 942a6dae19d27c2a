#include "ui/docks/block_grid.h"

#include <QListWidgetItem>
#include <utility>

#include "ui/common/text.h"
#include "ui/common/theme.h"
#include "ui/widgets/block_icon.h"

namespace loam {
namespace {

constexpr int grid_icon_size = 36;
constexpr int grid_cell_size = 42;
constexpr int heading_height = 28;

/// Asks for its icon only when it is shown, so that listing a catalog costs little.
class BlockGridItem : public QListWidgetItem {
public:
    explicit BlockGridItem(BlockGrid& grid) : grid_(grid) {}

    [[nodiscard]] QVariant data(int role) const override {
        return role == Qt::DecorationRole ? grid_.icon_of(from_qt(data(BlockGrid::name_role).toString()))
                                          : QListWidgetItem::data(role);
    }

private:
    BlockGrid& grid_;
};

}  // namespace

BlockGrid::BlockGrid() {
    setFlow(LeftToRight);
    setWrapping(true);
    setResizeMode(Adjust);
    setIconSize({grid_icon_size, grid_icon_size});
    setVerticalScrollMode(ScrollPerPixel);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    // The keyboard focus stays with the viewport when a block is chosen.
    setFocusPolicy(Qt::NoFocus);
    connect(this, &QListWidget::itemPressed, this, [this](const QListWidgetItem* item) {
        Q_EMIT chosen(item->data(name_role).toString().toStdString());
    });
}

void BlockGrid::list_blocks(const CatalogPtr& catalog, std::span<const BlockEntry> blocks,
                            const QString& if_empty) {
    clear();
    if (std::exchange(catalog_, catalog) != catalog) {
        painter_.cancel();
        icons_.clear();
    }
    std::string group;
    for (const BlockEntry& block : blocks) {
        if (std::exchange(group, block.group) != block.group) {
            add_heading(to_qt(group));
        }
        const QString label = translate_declared(block.label);
        auto* item = new BlockGridItem(*this);
        item->setData(name_role, to_qt(block.name));
        item->setData(Qt::AccessibleTextRole, label);
        item->setToolTip("<nobr><b>" + label.toHtmlEscaped() + "</b><br>" +
                         to_qt(block.name).toHtmlEscaped() + "</nobr>");
        item->setSizeHint({grid_cell_size, grid_cell_size});
        addItem(item);
    }
    if (count() == 0) {
        add_heading(if_empty);
    }
    fit_headings();
}

QIcon BlockGrid::icon_of(const std::string& name) {
    const auto [entry, is_new] = icons_.try_emplace(name);
    if (is_new) {
        const int size = qRound(grid_icon_size * devicePixelRatio());
        const auto draw = [this, name, size, catalog = catalog_](const BackgroundWorker::IsCancelled&) {
            return [this, name, image = block_image(*catalog, name, size)] {
                icons_[name] = untinted_icon(QPixmap::fromImage(image));
                viewport()->update();
            };
        };
        // What has just scrolled into view comes first.
        painter_.run(draw, ++requests_);
    }
    return entry->second;
}

void BlockGrid::add_heading(const QString& text) {
    auto* heading = new QListWidgetItem(text, this);
    heading->setFlags(Qt::NoItemFlags);
    heading->setForeground(palette().placeholderText());
}

void BlockGrid::fit_headings() {
    for (int row = 0; row < count(); ++row) {
        if (item(row)->flags() == Qt::NoItemFlags) {
            item(row)->setSizeHint({viewport()->width() - grid_cell_size / 2, heading_height});
        }
    }
}

void BlockGrid::mark(const std::string& name) {
    clearSelection();
    const QString wanted = to_qt(name);
    for (int row = 0; row < count(); ++row) {
        if (item(row)->data(name_role) == wanted) {
            item(row)->setSelected(true);
        }
    }
}

void BlockGrid::resizeEvent(QResizeEvent* event) {
    fit_headings();
    QListWidget::resizeEvent(event);
}

}  // namespace loam
