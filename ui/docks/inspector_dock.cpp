#include "ui/docks/inspector_dock.h"

#include <QGridLayout>

#include "core/game/library/linked_world.h"
#include "ui/common/observe.h"
#include "ui/common/text.h"
#include "ui/widgets/block_icon.h"
#include "ui/widgets/panel.h"

namespace loam {
namespace {

constexpr int inspector_icon_size = 56;

/// A label for text from a world, which must neither be read as markup nor widen the dock.
void make_plain_and_narrow(QLabel& label) {
    label.setTextFormat(Qt::PlainText);
    label.setWordWrap(true);
    label.setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
}

}  // namespace

InspectorDock::InspectorDock(const OpenWorld& world, BlockInspector& inspector, const Messages& messages,
                             Viewport& viewport)
    : QDockWidget(tr("Inspector")), world_(world), inspector_(inspector) {
    setObjectName("inspector_dock");
    make_plain_and_narrow(*hint_);
    hint_->setForegroundRole(QPalette::PlaceholderText);
    auto* content = new QWidget;
    QVBoxLayout* column = make_column(content);
    column->addWidget(summary_);
    column->addWidget(hint_);
    column->addWidget(editors_);
    column->addStretch(1);
    setWidget(make_scroller(content));

    connect(this, &QDockWidget::visibilityChanged, this, [this](bool is_visible) {
        is_in_view_ = is_visible;
        follow_inspector();
    });
    connect(&viewport, &Viewport::hover_changed, this, [this, &viewport] {
        if (const std::optional<Hit>& hit = viewport.hovered(); is_in_view_ && hit && hit->block != air) {
            inspector_.point_at(hit->voxel);
        }
    });
    observe(inspector.changed, this, &InspectorDock::follow_inspector);
    observe(world.catalog_changing, this, [this] { drawn_.clear(); });
    // A control may show a value that was refused.
    observe(messages.failed, this, [this](const std::string&, const std::string&) { follow_inspector(); });
    follow_inspector();
}

QWidget* InspectorDock::make_summary() {
    pin_ = make_button("pin", tr("Pin this block, so that it stays as the mouse moves"),
                       [this] { inspector_.set_pinned(!inspector_.is_pinned()); });
    pin_->setCheckable(true);
    icon_->setFixedSize(inspector_icon_size, inspector_icon_size);
    label_->setObjectName("inspected_label");
    name_->setObjectName("inspected_name");
    place_->setObjectName("inspected_place");
    for (QLabel* text : {label_, name_, place_}) {
        make_plain_and_narrow(*text);
        text->setTextInteractionFlags(Qt::TextSelectableByMouse);
    }
    name_->setForegroundRole(QPalette::PlaceholderText);

    auto* summary = new QWidget;
    auto* grid = new QGridLayout(summary);
    grid->setContentsMargins({});
    grid->setVerticalSpacing(1);
    grid->setColumnStretch(1, 1);
    grid->addWidget(icon_, 0, 0, 3, 1, Qt::AlignTop);
    grid->addWidget(label_, 0, 1);
    grid->addWidget(pin_, 0, 2, Qt::AlignTop);
    grid->addWidget(name_, 1, 1, 1, 2);
    grid->addWidget(place_, 2, 1, 1, 2);
    return summary;
}

QWidget* InspectorDock::make_editors() {
    state_heading_ = make_heading(tr("State"));
    side_headings_ = {make_heading({}), make_heading(tr("Back"))};
    slots_heading_ = make_heading(tr("Items"));
    make_plain_and_narrow(*loot_);
    auto* editors = new QWidget;
    auto* column = new QVBoxLayout(editors);
    column->setContentsMargins({});
    for (QWidget* part :
         std::initializer_list<QWidget*>{state_heading_, state_, side_headings_[0], sides_[0],
                                         side_headings_[1], sides_[1], slots_heading_, loot_, slots_}) {
        column->addWidget(part);
    }
    return editors;
}

void InspectorDock::follow_inspector() {
    const std::optional<InspectedBlock>& block = inspector_.block();
    summary_->setVisible(block.has_value());
    editors_->setVisible(block.has_value());
    // The two short hints take one line each, so that pinning moves no control from under the mouse.
    hint_->setText(inspector_.is_pinned() ? tr("Pinned.") : tr("Click it with Inspect to pin it."));
    if (!block) {
        hint_->setText(
            tr("Point at a block to see its state, its text and its items. Click it with the Inspect tool to "
               "pin it here."));
    } else {
        show_summary(*block);
        show_editors(*block);
    }
}

void InspectorDock::show_summary(const InspectedBlock& block) {
    const BlockCatalog& catalog = *world_.catalog();
    if (std::exchange(drawn_, block.name) != block.name) {
        icon_->setPixmap(block_icon(catalog, block.name, inspector_icon_size));
    }
    label_->setText(translate_declared(catalog.label(base_name(block.name))));
    name_->setText(to_qt(base_name(block.name)));
    name_->setToolTip(to_qt(block.name).toHtmlEscaped());
    const QString position = QString("%1, %2, %3").arg(block.pos.x).arg(block.pos.y).arg(block.pos.z);
    place_->setText(block.biome.empty() ? position : position + " · " + to_qt(readable_name(block.biome)));
    pin_->setChecked(inspector_.is_pinned());
}

void InspectorDock::show_editors(const InspectedBlock& block) {
    const BlockContents& contents = block.contents;
    editors_->setEnabled(world_.can_edit());
    state_->set_properties(block.properties);
    state_heading_->setVisible(!block.properties.empty());
    state_->setVisible(!block.properties.empty());

    side_headings_[0]->setText(contents.sign.size() > 1 ? tr("Front") : tr("Text"));
    for (std::size_t side = 0; side < sides_.size(); ++side) {
        side_headings_[side]->setVisible(side < contents.sign.size());
        sides_[side]->setVisible(side < contents.sign.size());
        if (side < contents.sign.size()) {
            sides_[side]->set_side(contents.sign[side]);
        }
    }

    slots_->set_contents(contents);
    slots_heading_->setVisible(!contents.inventories.empty());
    slots_->setVisible(!contents.inventories.empty());
    loot_->setVisible(!contents.inventories.empty() && !contents.loot_table.empty());
    loot_->setText(
        tr("The game fills it from the loot table %1 when it is first opened, unless you set an item.")
            .arg(to_qt(contents.loot_table)));
}

}  // namespace loam
