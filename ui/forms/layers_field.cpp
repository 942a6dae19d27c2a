#include "ui/forms/layers_field.h"

#include <QComboBox>
#include <QCursor>
#include <QGridLayout>
#include <QPushButton>
#include <QSignalBlocker>
#include <QSpinBox>
#include <QToolButton>
#include <QToolTip>

#include "ui/docks/block_icon.h"
#include "ui/forms/panel.h"
#include "ui/text.h"

namespace loam {
namespace {

QComboBox* make_block_box(const std::string& chosen) {
    auto* box = new QComboBox;
    box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    box->addItem(LayersField::tr("Air"), "air");
    const BlockCatalog& catalog = *BlockCatalog::built_in();
    for (const BlockDefinition& block : catalog.definitions()) {
        box->addItem(block_icon(catalog, block.name, box->iconSize().width()), to_qt(block.label),
                     to_qt(block.name));
    }
    if (box->findData(to_qt(chosen)) < 0) {
        box->addItem(to_qt(chosen), to_qt(chosen));
    }
    box->setCurrentIndex(box->findData(to_qt(chosen)));
    pass_wheel_on(*box);
    return box;
}

}  // namespace

LayersField::LayersField() : grid_(new QGridLayout(this)) {
    grid_->setContentsMargins({});
    grid_->setColumnStretch(0, 1);
}

void LayersField::show_value(const std::string& value) {
    if (value != format_layers(layers_)) {
        layers_ = parse_layers(value);
        rebuild();
    }
}

int LayersField::spare_thickness() const {
    int spare = max_layers_thickness;
    for (const Layer& layer : layers_) {
        spare -= layer.thickness;
    }
    return spare;
}

void LayersField::announce() {
    Q_EMIT edited(format_layers(layers_), true);
}

void LayersField::rebuild() {
    // A button that asked for this is still in use.
    for (QWidget* old : findChildren<QWidget*>(Qt::FindDirectChildrenOnly)) {
        grid_->removeWidget(old);
        old->hide();
        old->deleteLater();
    }
    auto* add = new QPushButton(tr("Add a Layer on Top"));
    add->setAutoDefault(false);
    connect(add, &QPushButton::clicked, this, [this] {
        if (spare_thickness() == 0) {
            QToolTip::showText(QCursor::pos(), tr("The layers are as thick as they can be."));
            return;
        }
        layers_.push_back({layers_.back().block});
        rebuild();
        announce();
    });
    grid_->addWidget(add, 0, 0, 1, 3);
    for (int index = static_cast<int>(layers_.size()) - 1; index >= 0; --index) {
        add_row(index);
    }
}

void LayersField::add_row(int index) {
    QComboBox* block = make_block_box(layers_[index].block);
    connect(block, &QComboBox::activated, this, [this, index, block] {
        layers_[index].block = block->currentData().toString().toStdString();
        announce();
    });
    auto* thickness = new QSpinBox;
    thickness->setRange(1, max_layers_thickness);
    thickness->setValue(layers_[index].thickness);
    thickness->setKeyboardTracking(false);
    thickness->setToolTip(tr("Thickness, in blocks"));
    pass_wheel_on(*thickness);
    connect(thickness, &QSpinBox::valueChanged, this, [this, index, thickness](int wanted) {
        layers_[index].thickness = std::min(wanted, layers_[index].thickness + spare_thickness());
        const QSignalBlocker quiet(thickness);
        thickness->setValue(layers_[index].thickness);
        announce();
    });
    QToolButton* remove = make_button("remove", tr("Remove this layer"), [this, index] {
        layers_.erase(layers_.begin() + index);
        rebuild();
        announce();
    });
    remove->setEnabled(layers_.size() > 1);
    const int row = static_cast<int>(layers_.size()) - index;
    grid_->addWidget(block, row, 0);
    grid_->addWidget(thickness, row, 1);
    grid_->addWidget(remove, row, 2);
}

}  // namespace loam
