#include "ui/widgets/block_icon.h"

#include "core/blocks/icon_model.h"

namespace loam {

QImage block_image(const BlockCatalog& catalog, std::string_view name, int size) {
    const Image icon = icon_of_block(catalog, name, size);
    return QImage(reinterpret_cast<const uchar*>(icon.pixels.data()), size, size, QImage::Format_RGBA8888)
        .copy();
}

QPixmap block_icon(const BlockCatalog& catalog, std::string_view name, int size) {
    return QPixmap::fromImage(block_image(catalog, name, size));
}

}  // namespace loam
