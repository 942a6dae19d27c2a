#include "ui/docks/block_icon.h"

#include <QPainter>

#include "core/world/coords.h"

namespace loam {
namespace {

/// Icons are drawn this many times too large and then shrunk, which smooths their edges.
constexpr int oversampling = 3;

QImage shaded(const Image& texture, Rgba tint, int percent) {
    QImage image(texture.width, texture.height, QImage::Format_ARGB32);
    const auto scale = [percent](int value, int by) { return value * by * percent / (255 * 100); };
    for (int y = 0; y < texture.height; ++y) {
        for (int x = 0; x < texture.width; ++x) {
            const Rgba texel = texture.at(x, y);
            image.setPixel(x, y,
                           qRgba(scale(texel.red, tint.red), scale(texel.green, tint.green),
                                 scale(texel.blue, tint.blue), texel.alpha));
        }
    }
    return image;
}

}  // namespace

QPixmap block_icon(const BlockCatalog& catalog, std::string_view name, int size) {
    const BlockLook look = catalog.look(name);
    QImage canvas(size * oversampling, size * oversampling, QImage::Format_ARGB32_Premultiplied);
    canvas.fill(Qt::transparent);
    QPainter painter(&canvas);
    // Each face is given by its texture's top left corner and its two sides, in shares of the icon.
    const auto draw_face = [&](Facing facing, int percent, QPointF corner, QPointF across, QPointF down) {
        painter.setTransform(QTransform(across.x(), across.y(), down.x(), down.y(), corner.x(), corner.y()) *
                             QTransform::fromScale(canvas.width(), canvas.height()));
        painter.drawImage(QRectF(0, 0, 1, 1),
                          shaded(catalog.textures()[look.textures[index_of(facing)]], look.tint, percent));
    };
    draw_face(Facing::pos_y, 100, {0.5, 0.02}, {0.44, 0.22}, {-0.44, 0.22});
    draw_face(Facing::pos_z, 84, {0.06, 0.24}, {0.44, 0.22}, {0, 0.52});
    draw_face(Facing::pos_x, 66, {0.5, 0.46}, {0.44, -0.22}, {0, 0.52});
    painter.end();
    return QPixmap::fromImage(canvas.scaled(size, size, Qt::IgnoreAspectRatio, Qt::SmoothTransformation));
}

}  // namespace loam
