#include "core/base/embedded.h"
#include "core/packs/stand_ins/block_rules.h"

namespace loam::java {
namespace {

const ShapeLibrary& stand_in_shapes() {
    static const ShapeLibrary shapes = [] {
        ShapeLibrary library;
        for (const std::string_view path :
             {"stand_ins/shapes.txt", "stand_ins/shapes_plants.txt", "stand_ins/shapes_devices.txt",
              "stand_ins/shapes_entities.txt"}) {
            library.parse(path, find_embedded(embedded_resources(), path));
        }
        return library;
    }();
    return shapes;
}

}  // namespace

StandIn stand_in_for(std::string_view state) {
    constexpr std::string_view path = "stand_ins/blocks.txt";
    static const BlockRules rules(path, find_embedded(embedded_resources(), path));
    return rules.evaluate(state, stand_in_shapes());
}

const ModelFile* stand_in_template(std::string_view id) {
    return stand_in_shapes().find(id);
}

}  // namespace loam::java
