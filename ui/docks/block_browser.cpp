#include "ui/docks/block_browser.h"

#include <QBoxLayout>
#include <QColorDialog>
#include <QComboBox>
#include <QLineEdit>

#include "core/base/text.h"
#include "core/blocks/block_name.h"
#include "core/blocks/block_search.h"
#include "core/editor/style/palette.h"
#include "ui/common/observe.h"
#include "ui/common/text.h"
#include "ui/docks/block_grid.h"
#include "ui/widgets/panel.h"

namespace loam {
namespace {

constexpr int all_blocks_category = 0;
constexpr int favourites_category = 1;

}  // namespace

BlockBrowser::BlockBrowser(const OpenWorld& world, BlockChoice& blocks, const QList<QWidget*>& buttons)
    : world_(world), blocks_(blocks), search_(new QLineEdit), category_(new QComboBox), grid_(new BlockGrid) {
    search_->setPlaceholderText(tr("Search blocks, or #rrggbb"));
    search_->setClearButtonEnabled(true);
    category_->setObjectName("block_category");
    category_->setToolTip(tr("The category to list"));
    category_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    category_->setMaxVisibleItems(30);
    category_->setFocusPolicy(Qt::TabFocus);

    auto* finding = new QHBoxLayout;
    finding->addWidget(search_);
    finding->addWidget(make_button("nearest_colour", tr("Find the blocks that are nearest to a colour"),
                                   [this] { ask_colour(); }));
    auto* choosing = new QHBoxLayout;
    choosing->addWidget(category_, 1);
    for (QWidget* button : buttons) {
        choosing->addWidget(button);
    }
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->addLayout(finding);
    column->addLayout(choosing);
    column->addWidget(grid_);

    connect(search_, &QLineEdit::textChanged, this, &BlockBrowser::list_blocks);
    connect(search_, &QLineEdit::returnPressed, this, [this] {
        // The first row is a heading.
        if (grid_->count() > 1) {
            blocks_.choose(from_qt(grid_->item(1)->data(BlockGrid::name_role).toString()));
        }
    });
    connect(category_, &QComboBox::activated, this, &BlockBrowser::list_blocks);
    connect(grid_, &BlockGrid::chosen, this, [&blocks](const std::string& name) { blocks.choose(name); });
    observe(blocks.changed, this, [this] { grid_->mark(blocks_.chosen()); });
    observe(blocks.favourites_changed, this, &BlockBrowser::list_blocks);
    observe(world.replaced, this, &BlockBrowser::follow_catalog);
    follow_catalog();
}

void BlockBrowser::follow_catalog() {
    const Base* base = world_.base();
    entries_ = palette_entries(*world_.catalog(), base != nullptr ? &base->info() : nullptr);
    const QString before = category_->currentText();
    category_->clear();
    category_->addItems({tr("All blocks"), tr("Favourites")});
    std::set<std::string> groups;
    for (BlockEntry& entry : entries_) {
        const QString group = translate_declared(entry.group);
        entry.group = from_qt(entry.name.starts_with("loam:") ? "Loam: " + group.toLower() : group);
        if (groups.insert(entry.group).second) {
            category_->addItem(to_qt(entry.group), to_qt(entry.group));
        }
    }
    category_->setCurrentIndex(std::max(category_->findText(before), all_blocks_category));
    // A search from another world would hide this one's blocks.
    if (std::exchange(document_, world_.document()).lock() != world_.document()) {
        search_->clear();
    }
    list_blocks();
}

std::vector<BlockEntry> BlockBrowser::blocks_in_category() const {
    const int category = category_->currentIndex();
    std::vector<BlockEntry> found;
    if (category == favourites_category || (category == all_blocks_category && search_->text().isEmpty())) {
        for (const std::string& name : blocks_.favourites()) {
            found.push_back({name, world_.catalog()->label(name), from_qt(tr("Favourites"))});
        }
    }
    const std::string group = from_qt(category_->currentData().toString());
    std::ranges::copy_if(entries_, std::back_inserter(found), [&](const BlockEntry& entry) {
        return category == all_blocks_category || entry.group == group;
    });
    return found;
}

void BlockBrowser::list_blocks() {
    matcher_.cancel();
    std::vector<BlockEntry> shown = blocks_in_category();
    const QString typed = search_->text().trimmed();
    const std::string words = from_qt(typed);
    if (const std::optional<Rgba> colour = parse_colour(ascii_lower(words))) {
        list_nearest(std::move(shown), *colour);
        return;
    }
    std::erase_if(shown, [&](const BlockEntry& block) {
        // Only a whole category counts, or "stone" would find all of "stone and metal".
        const QString category = to_qt(block.group).section(": ", -1);
        return !matches_search(block, words) && category.compare(typed, Qt::CaseInsensitive) != 0 &&
               !translate_declared(block.label).contains(typed, Qt::CaseInsensitive);
    });
    std::stable_partition(shown.begin(), shown.end(),
                          [&](const BlockEntry& block) { return matches_exactly(block, words); });
    const bool lacks_favourites =
        category_->currentIndex() == favourites_category && blocks_.favourites().empty();
    show_blocks(shown, lacks_favourites ? tr("The star adds the chosen block.") : tr("No block matches."));
}

void BlockBrowser::list_nearest(std::vector<BlockEntry> among, Rgba colour) {
    static constexpr std::size_t count = 40;
    show_blocks({}, tr("Comparing colours…"));
    matcher_.run([this, colour, among = std::move(among),
                  catalog = world_.catalog()](const BackgroundWorker::IsCancelled& is_cancelled) {
        return [this, colour, nearest = nearest_in_colour(*catalog, among, colour, count, is_cancelled)] {
            std::vector<BlockEntry> shown = nearest;
            for (BlockEntry& entry : shown) {
                entry.group = from_qt(tr("Nearest to %1").arg(to_qt(colour_name(colour))));
            }
            show_blocks(shown, tr("This category has no full cubes."));
        };
    });
}

void BlockBrowser::show_blocks(std::span<const BlockEntry> shown, const QString& if_empty) {
    grid_->list_blocks(world_.catalog(), shown, if_empty);
    grid_->mark(blocks_.chosen());
}

void BlockBrowser::ask_colour() {
    const BlockCatalog& catalog = *world_.catalog();
    const Rgba now = catalog.appearance(blocks_.chosen())->colour_in(catalog.default_biome());
    auto* dialog = new QColorDialog(QColor(now.red, now.green, now.blue), this);
    dialog->setWindowTitle(tr("Find Blocks by Colour"));
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    connect(dialog, &QColorDialog::colorSelected, this,
            [this](const QColor& colour) { search_->setText(colour.name()); });
    dialog->open();
}

}  // namespace loam
