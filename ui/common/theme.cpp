#include "ui/common/theme.h"

#include <QApplication>
#include <QByteArray>
#include <QColor>
#include <QIconEngine>
#include <QPainter>
#include <QPalette>
#include <QPixmap>
#include <QProxyStyle>
#include <QRect>
#include <QRgb>
#include <QSettings>
#include <QSize>
#include <QStyleOption>
#include <QSvgRenderer>
#include <utility>

#include "core/base/embedded.h"
#include "ui/common/text.h"

namespace loam {
namespace {

class SvgIcon : public QIconEngine {
public:
    explicit SvgIcon(QByteArray svg) : svg_(std::move(svg)) {}

    void paint(QPainter* painter, const QRect& rect, QIcon::Mode mode, QIcon::State state) override {
        const QColor ink = QApplication::palette().color(
            mode == QIcon::Disabled ? QPalette::Disabled : QPalette::Active,
            state == QIcon::On || mode == QIcon::Selected ? QPalette::HighlightedText : QPalette::WindowText);
        QSvgRenderer(QByteArray(svg_).replace("currentColor", ink.name().toLatin1())).render(painter, rect);
    }

    QPixmap pixmap(const QSize& size, QIcon::Mode mode, QIcon::State state) override {
        // A button can be squeezed to nothing for a moment, while the rows of a form come and go.
        if (size.isEmpty()) {
            return {};
        }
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

/// Fusion, with Loam's icons on docks, and check marks in menus that show in both themes.
class LoamStyle : public QProxyStyle {
public:
    LoamStyle() : QProxyStyle("Fusion") {}

    [[nodiscard]] QIcon standardIcon(StandardPixmap which, const QStyleOption* option,
                                     const QWidget* widget) const override {
        if (which == SP_TitleBarCloseButton || which == SP_DockWidgetCloseButton) {
            return icon("close");
        }
        return which == SP_TitleBarNormalButton ? icon("float")
                                                : QProxyStyle::standardIcon(which, option, widget);
    }

    int styleHint(StyleHint hint, const QStyleOption* option, const QWidget* widget,
                  QStyleHintReturn* data) const override {
        // Etched text would be light on dark, and look doubled.
        return hint == SH_DockWidget_ButtonsHaveFrame || hint == SH_EtchDisabledText
                   ? 0
                   : QProxyStyle::styleHint(hint, option, widget, data);
    }

    void drawControl(ControlElement element, const QStyleOption* option, QPainter* painter,
                     const QWidget* widget) const override {
        const auto* item = qstyleoption_cast<const QStyleOptionMenuItem*>(option);
        if (element != CE_MenuItem || item == nullptr ||
            item->checkType == QStyleOptionMenuItem::NotCheckable) {
            QProxyStyle::drawControl(element, option, painter, widget);
            return;
        }
        QStyleOptionMenuItem marked = *item;
        marked.checkType = QStyleOptionMenuItem::NotCheckable;
        marked.checked = false;
        if (item->checked) {
            marked.icon = icon("check");
        }
        QProxyStyle::drawControl(element, &marked, painter, widget);
    }
};

constexpr const char* theme_key = "window/light_theme";

QPalette make_palette(bool light) {
    const auto colour = [light](QRgb in_dark, QRgb in_light) { return QColor(light ? in_light : in_dark); };
    QPalette palette(colour(0x383c43, 0xf6f7f8), colour(0x282b30, 0xeceef0));
    palette.setColor(QPalette::Base, colour(0x1e2024, 0xffffff));
    palette.setColor(QPalette::AlternateBase, colour(0x24272b, 0xe2e5e8));
    palette.setColor(QPalette::Mid, colour(0x484d56, 0xbfc4cb));
    palette.setColor(QPalette::Dark, colour(0x17181b, 0xc9cdd3));
    palette.setColor(QPalette::Highlight, QColor(0x4d8a3c));
    palette.setColor(QPalette::HighlightedText, Qt::white);
    palette.setColor(QPalette::PlaceholderText, colour(0x979da6, 0x666c75));
    palette.setColor(QPalette::Link, colour(0x8fce7a, 0x356b26));
    for (const QPalette::ColorRole role : {QPalette::WindowText, QPalette::Text, QPalette::ButtonText}) {
        palette.setColor(role, colour(0xe3e5e8, 0x22252a));
        palette.setColor(QPalette::Disabled, role, colour(0x6b717a, 0xa0a5ad));
    }
    return palette;
}

}  // namespace

bool has_light_theme() {
    return QSettings().value(theme_key).toBool();
}

void set_light_theme(bool light) {
    QSettings().setValue(theme_key, light);
    apply_theme();
}

void apply_theme() {
    // Widgets with a style sheet keep the palette that they were polished with.
    qApp->setStyleSheet({});
    QApplication::setStyle(new LoamStyle);
    QApplication::setPalette(make_palette(has_light_theme()));
    qApp->setStyleSheet(to_qt(find_embedded(embedded_resources(), "theme.qss")));
    QApplication::setWindowIcon(icon("loam"));
}

QImage to_qimage(const Image& image) {
    return QImage(reinterpret_cast<const uchar*>(image.pixels.data()), image.width, image.height,
                  QImage::Format_RGBA8888)
        .copy();
}

QIcon untinted_icon(const QPixmap& picture) {
    QIcon untinted(picture);
    untinted.addPixmap(picture, QIcon::Selected);
    return untinted;
}

QIcon icon(std::string_view name) {
    const std::string_view svg = find_embedded(embedded_resources(), "icons/" + std::string(name) + ".svg");
    return QIcon(new SvgIcon(QByteArray(svg.data(), std::ssize(svg))));
}

}  // namespace loam
