#pragma once

#include <memory>

#include "core/map/cartographer.h"
#include "core/world/world.h"
#include "ui/map/map_view.h"

namespace loam {

/// Generated ground from above, before any world has it.
class GeneratorPreview : public MapView {
    Q_OBJECT

public:
    GeneratorPreview();
    ~GeneratorPreview() override;

    void show_ground(const GeneratorSpec& spec, const CatalogPtr& catalog);

private:
    std::unique_ptr<World> world_;
    std::unique_ptr<Cartographer> cartographer_;
};

}  // namespace loam
