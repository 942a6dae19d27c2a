#include "ui/theme.h"

#include <QApplication>
#include <QByteArray>
#include <QIconEngine>
#include <QPainter>
#include <QPalette>
#include <QPixmap>
#include <QSvgRenderer>

#include "core/embedded.h"
#include "ui/text.h"

namespace loam {
namespace {

class SvgIcon : public QIconEngine {
public:
    explicit SvgIcon(QByteArray svg) : svg_(std::move(svg)) {}

    void paint(QPainter* painter, const QRect& rect, QIcon::Mode mode, QIcon::State /*state*/) override {
        const QColor ink = QApplication::palette().color(
            mode == QIcon::Disabled ? QPalette::Disabled : QPalette::Active, QPalette::WindowText);
        QSvgRenderer(QByteArray(svg_).replace("currentColor", ink.name().toLatin1())).render(painter, rect);
    }

    QPixmap pixmap(const QSize& size, QIcon::Mode mode, QIcon::State state) override {
        QPixmap picture(size);
        picture.fill(Qt::transparent);
        QPainter painter(&picture);
        paint(&painter, picture.rect(), mode, state);
        return picture;
    }

    [[nodiscard]] QIconEngine* clone() const override { return new SvgIcon(svg_); }

private:
    QByteArray svg_;
};

QPalette dark_palette() {
    const QColor text(0xe3e5e8);
    QPalette palette(QColor(0x383c43), QColor(0x282b30));
    palette.setColor(QPalette::Base, QColor(0x1e2024));
    palette.setColor(QPalette::AlternateBase, QColor(0x24272b));
    palette.setColor(QPalette::Mid, QColor(0x484d56));
    palette.setColor(QPalette::Dark, QColor(0x17181b));
    palette.setColor(QPalette::Highlight, QColor(0x4d8a3c));
    palette.setColor(QPalette::HighlightedText, Qt::white);
    palette.setColor(QPalette::PlaceholderText, QColor(0x979da6));
    palette.setColor(QPalette::Link, QColor(0x8fce7a));
    for (const QPalette::ColorRole role : {QPalette::WindowText, QPalette::Text, QPalette::ButtonText}) {
        palette.setColor(role, text);
        palette.setColor(QPalette::Disabled, role, QColor(0x6b717a));
    }
    return palette;
}

}  // namespace

void apply_theme() {
    QApplication::setStyle("Fusion");
    QApplication::setPalette(dark_palette());
    qApp->setStyleSheet(to_qt(find_embedded(embedded_resources(), "theme.qss")));
    QApplication::setWindowIcon(icon("loam"));
}

QImage to_qimage(const Image& image) {
    return QImage(reinterpret_cast<const uchar*>(image.pixels.data()), image.width, image.height,
                  QImage::Format_RGBA8888)
        .copy();
}

QIcon icon(std::string_view name) {
    const std::string_view svg = find_embedded(embedded_resources(), "icons/" + std::string(name) + ".svg");
    return QIcon(new SvgIcon(QByteArray(svg.data(), std::ssize(svg))));
}

}  // namespace loam
