#include "ui/widgets/block_icon.h"

#include "core/blocks/block_icon.h"
#include "core/blocks/luanti_node.h"

namespace loam {

QImage block_image(const BlockCatalog& catalog, std::string_view name, int size) {
    // Stairs rise to the north, and the fronts of Luanti's nodes face south.
    const bool from_south =
        catalog.look(name).form == Form::stairs || paramtype2_of(name, catalog).has_value();
    const Image icon = draw_block_icon(*catalog.appearance(name), catalog.default_biome(), size, from_south);
    return QImage(reinterpret_cast<const uchar*>(icon.pixels.data()), size, size, QImage::Format_RGBA8888)
        .copy();
}

QPixmap block_icon(const BlockCatalog& catalog, std::string_view name, int size) {
    return QPixmap::fromImage(block_image(catalog, name, size));
}

}  // namespace loam
