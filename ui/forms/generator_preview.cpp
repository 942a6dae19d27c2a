#include "ui/forms/generator_preview.h"

#include "core/gen/generators.h"

namespace loam {

GeneratorPreview::GeneratorPreview() : MapView([this] { return cartographer_.get(); }) {
    setToolTip(tr("The generated ground from above. The wheel zooms, and dragging pans."));
}

GeneratorPreview::~GeneratorPreview() = default;

void GeneratorPreview::show_ground(const GeneratorSpec& spec, const CatalogPtr& catalog) {
    if (!world_ || world_->blocks().catalog() != catalog) {
        cartographer_.reset();
        const auto blocks = std::make_shared<BlockTable>(catalog);
        world_ = std::make_unique<World>(blocks, make_ground(spec, *blocks));
        cartographer_ = std::make_unique<Cartographer>(
            *world_, [this] { QMetaObject::invokeMethod(this, &MapView::take_news, Qt::QueuedConnection); });
        forget();
    } else if (spec != world_->ground()->spec) {
        world_->apply({.ground = make_ground(spec, world_->blocks())});
    }
}

}  // namespace loam
