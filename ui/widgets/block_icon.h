#pragma once

#include <QImage>
#include <QPixmap>

#include "core/blocks/block_catalog.h"

namespace loam {

/// A block seen from above one corner, `size` pixels each way.
[[nodiscard]] QPixmap block_icon(const BlockCatalog& catalog, std::string_view name, int size);
/// The same, for any thread.
[[nodiscard]] QImage block_image(const BlockCatalog& catalog, std::string_view name, int size);

}  // namespace loam
