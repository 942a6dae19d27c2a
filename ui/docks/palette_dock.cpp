#include "ui/docks/palette_dock.h"

#include <QBoxLayout>
#include <QColor>
#include <QColorDialog>
#include <QDesktopServices>
#include <QDir>
#include <QHBoxLayout>
#include <QLabel>
#include <QSizePolicy>
#include <QStyle>
#include <QToolButton>
#include <QUrl>
#include <QVBoxLayout>
#include <algorithm>

#include "core/blocks/block_name.h"
#include "core/blocks/user_blocks.h"
#include "ui/common/observe.h"
#include "ui/common/text.h"
#include "ui/common/theme.h"
#include "ui/docks/block_browser.h"
#include "ui/docks/recent_blocks.h"
#include "ui/widgets/block_icon.h"
#include "ui/widgets/panel.h"

namespace loam {

namespace {

void open_blocks_folder() {
    const QString folder = path_to_qt(user_blocks_folder());
    QDir().mkpath(folder);
    QDesktopServices::openUrl(QUrl::fromLocalFile(folder));
}

}  // namespace

PaletteDock::PaletteDock(const OpenWorld& world, EditQueue& edits, BlockChoice& blocks, const WorldView& view,
                         QWidget* offer)
    : QDockWidget(tr("Blocks")),
      world_(world),
      blocks_(blocks),
      picture_(new QLabel),
      label_(new QLabel),
      note_(new QLabel),
      favourite_(make_button("star", tr("Keep the chosen block among the favourites"), [this] {
          blocks_.set_favourite(blocks_.chosen(), !blocks_.is_favourite(blocks_.chosen()));
      })) {
    setObjectName("palette_dock");
    note_->setObjectName("chosen_note");
    auto* texts = new QVBoxLayout;
    texts->setSpacing(0);
    for (QLabel* text : {label_, note_}) {
        text->setTextFormat(Qt::PlainText);
        text->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
        text->setWordWrap(true);
        texts->addWidget(text);
    }
    favourite_->setCheckable(true);
    auto* colour = new QToolButton;
    colour->setIcon(icon("colour"));
    colour->setIconSize({22, 22});
    colour->setText(tr("Colour"));
    colour->setToolTip(tr("Build with a plain colour"));

    auto* chosen = new QHBoxLayout;
    chosen->addWidget(picture_);
    chosen->addLayout(texts, 1);
    chosen->addWidget(favourite_);
    chosen->addWidget(colour);
    setWidget(new QWidget);
    const QList<QWidget*> buttons{
        make_button("open",
                    tr("Open the folder for your own blocks: %1").arg(path_to_qt(user_blocks_folder())),
                    open_blocks_folder),
        make_button("reload", tr("Read your own blocks and the packs again"),
                    [&edits, &view] { edits.reload_blocks(view.camera().view); })};
    QVBoxLayout* column = make_column(widget());
    column->addWidget(offer);
    column->addLayout(chosen);
    column->addWidget(new RecentBlocks(world, blocks, *view.window()));
    column->addWidget(new BlockBrowser(world, blocks, buttons), 1);

    connect(colour, &QToolButton::clicked, this, &PaletteDock::choose_colour);
    observe(blocks.changed, this, &PaletteDock::update_chosen);
    observe(blocks.favourites_changed, this, &PaletteDock::update_chosen);
    observe(world.replaced, this, [this] {
        mapping_.reset();
        update_chosen();
    });
    update_chosen();
}

void PaletteDock::update_chosen() {
    constexpr int picture_size = 32;
    QPixmap picture = block_icon(catalog(), blocks_.chosen(), qRound(picture_size * devicePixelRatio()));
    picture.setDevicePixelRatio(devicePixelRatio());
    picture_->setPixmap(picture);
    label_->setText(translate_declared(catalog().label(blocks_.chosen())));
    label_->setToolTip(to_qt(blocks_.chosen()).toHtmlEscaped());
    favourite_->setChecked(blocks_.is_favourite(blocks_.chosen()));
    update_note();
}

void PaletteDock::update_note() {
    const std::optional<std::string> applied = substitute();
    const QString label = applied ? translate_declared(catalog().label(base_name(*applied))) : QString();
    const bool differs = applied && label.compare(label_->text(), Qt::CaseInsensitive) != 0;
    if (differs) {
        note_->setText(tr("Applied as %1").arg(label));
        note_->setToolTip(tr("This block is not the game's, so Apply writes %1.").arg(to_qt(*applied)));
    } else {
        const auto slot = std::ranges::find(blocks_.recent(), blocks_.chosen()) - blocks_.recent().begin();
        note_->setText(tr("Recent block %1").arg(slot + 1));
        note_->setToolTip(tr("A new block takes the key of the one that was used longest ago."));
    }
    note_->setForegroundRole(differs ? QPalette::WindowText : QPalette::PlaceholderText);
    note_->setProperty("warning", differs);
    note_->style()->polish(note_);
}

std::optional<std::string> PaletteDock::substitute() {
    if (world_.base() == nullptr) {
        return std::nullopt;
    }
    try {
        if (!mapping_) {
            mapping_.emplace(world_.base()->info().game, world_.catalog());
        }
    } catch (const Error&) {
        // Apply reports a broken table of the user's.
        return std::nullopt;
    }
    std::string mapped = (*mapping_)(blocks_.chosen());
    return mapped == blocks_.chosen() ? std::nullopt : std::optional(std::move(mapped));
}

void PaletteDock::choose_colour() {
    const Rgba now = catalog().look(blocks_.chosen()).tint;
    auto* dialog = new QColorDialog(QColor(now.red, now.green, now.blue), this);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    connect(dialog, &QColorDialog::colorSelected, this,
            [this](const QColor& colour) { blocks_.choose(colour.name().toStdString()); });
    dialog->open();
}

}  // namespace loam
