#include "core/packs/luanti/textures/colour_modifiers.h"

#include <array>
#include <cmath>
#include <glm/glm.hpp>

#include "core/packs/luanti/textures/compositing.h"

namespace loam::luanti {
namespace {

glm::vec3 unit_rgb(Rgba pixel) {
    return glm::vec3(pixel.red, pixel.green, pixel.blue) / 255.0F;
}

void set_unit_rgb(Rgba& pixel, glm::vec3 rgb) {
    const glm::u8vec3 bytes(glm::round(glm::clamp(rgb, 0.0F, 1.0F) * 255.0F));
    pixel = {bytes.r, bytes.g, bytes.b, pixel.alpha};
}

template <class Change>
void change_rgb(Image& image, Change change) {
    for (Rgba& pixel : image.pixels) {
        set_unit_rgb(pixel, change(unit_rgb(pixel)));
    }
}

struct HslColour {
    /// In degrees.
    float hue = 0;
    float saturation = 0;
    float lightness = 0;

    [[nodiscard]] static HslColour of(glm::vec3 rgb) {
        const float high = std::max({rgb.r, rgb.g, rgb.b});
        const float low = std::min({rgb.r, rgb.g, rgb.b});
        if (high == low) {
            return {0, 0, high};
        }
        const int top = high == rgb.r ? 0 : (high == rgb.g ? 1 : 2);
        return {120.0F * top + 60 * (rgb[(top + 1) % 3] - rgb[(top + 2) % 3]) / (high - low),
                (high - low) / (1 - std::abs(high + low - 1)), (high + low) / 2};
    }

    [[nodiscard]] glm::vec3 rgb() const {
        const glm::vec3 sector = glm::mod(glm::vec3(0, 8, 4) + hue / 30, 12.0F);
        const float reach = std::min(saturation, 1.0F) * std::min(lightness, 1 - lightness);
        return lightness - reach * glm::clamp(glm::min(sector - 3.0F, 9.0F - sector), -1.0F, 1.0F);
    }

    /// Moves a share of the way to white, or to black if it is negative.
    [[nodiscard]] HslColour lightened(float share) const {
        return {hue, saturation, lightness + share * (share < 0 ? lightness : 1 - lightness)};
    }
};

void modify_colorize(const Modifier& modifier, Image& image) {
    const Rgba colour = modifier.colour(0);
    const bool keeps_alpha = modifier.text(1) == "alpha";
    const int ratio = keeps_alpha ? 255 : modifier.number(1, colour.alpha, 0, 255);
    for (Rgba& pixel : image.pixels) {
        if (pixel.alpha > 0) {
            set_unit_rgb(pixel, glm::mix(unit_rgb(pixel), unit_rgb(colour), ratio / 255.0F));
            pixel.alpha =
                (colour.alpha * (keeps_alpha ? pixel.alpha : ratio) + pixel.alpha * (255 - ratio)) / 255;
        }
    }
}

void modify_colorizehsl(const Modifier& modifier, Image& image) {
    const float hue = modifier.number(0, 0, -180, 360);
    const float saturation = modifier.number(1, 50, 0, 100) / 100.0F;
    const float lightness = modifier.number(2, 0, -100, 100) / 100.0F;
    change_rgb(image, [&](glm::vec3 rgb) {
        const float luma = glm::dot(rgb, glm::vec3(0.3F, 0.59F, 0.11F));
        return HslColour{hue, saturation, luma}.lightened(lightness).rgb();
    });
}

void modify_hsl(const Modifier& modifier, Image& image) {
    const float hue = modifier.number(0, 0, -180, 360);
    const float saturation = modifier.number(1, 0, -100, 1000) / 100.0F;
    const float lightness = modifier.number(2, 0, -100, 100) / 100.0F;
    change_rgb(image, [&](glm::vec3 rgb) {
        const HslColour old = HslColour::of(rgb);
        return HslColour{old.hue + hue, old.saturation * (1 + saturation), old.lightness}
            .lightened(lightness)
            .rgb();
    });
}

void modify_contrast(const Modifier& modifier, Image& image) {
    const float contrast = modifier.number(0, 0, -127, 127) / 128.0F;
    const float brightness = modifier.number(1, 0, -127, 127) / 127.0F;
    // Contrast tilts the tone curve about mid-grey, from flat to upright.
    const float slope = std::tan(glm::radians(45 * (1 + contrast)));
    change_rgb(image, [&](glm::vec3 rgb) {
        return (glm::mix(rgb, glm::vec3(brightness < 0 ? 0 : 1), std::abs(brightness)) - 0.5F) * slope + 0.5F;
    });
}

void modify_invert(const Modifier& modifier, Image& image) {
    const auto mask = [&](char channel) {
        return modifier.text(0).find(channel) == std::string_view::npos ? 0 : 255;
    };
    const glm::u8vec4 masks(mask('r'), mask('g'), mask('b'), mask('a'));
    for (Rgba& pixel : image.pixels) {
        pixel.red ^= masks.r;
        pixel.green ^= masks.g;
        pixel.blue ^= masks.b;
        pixel.alpha ^= masks.a;
    }
}

void modify_makealpha(const Modifier& modifier, Image& image) {
    const std::vector<int> key = modifier_numbers(modifier.text(0), ',', 3);
    for (Rgba& pixel : image.pixels) {
        pixel.alpha = pixel.red == key[0] && pixel.green == key[1] && pixel.blue == key[2] ? 0 : pixel.alpha;
    }
}

void modify_opacity(const Modifier& modifier, Image& image) {
    const int ratio = modifier.number(0, 0, 0, 255);
    for (Rgba& pixel : image.pixels) {
        pixel.alpha = (pixel.alpha * ratio + 127) / 255;
    }
}

void modify_noalpha(const Modifier& /*modifier*/, Image& image) {
    for (Rgba& pixel : image.pixels) {
        pixel.alpha = 255;
    }
}

void modify_brighten(const Modifier& /*modifier*/, Image& image) {
    change_rgb(image, [](glm::vec3 rgb) { return (rgb + 1.0F) / 2.0F; });
}

void modify_multiply(const Modifier& modifier, Image& image) {
    multiply_colours(image, modifier.colour(0));
}

void modify_screen(const Modifier& modifier, Image& image) {
    const glm::vec3 colour = unit_rgb(modifier.colour(0));
    change_rgb(image, [&](glm::vec3 rgb) { return 1.0F - (1.0F - rgb) * (1.0F - colour); });
}

glm::vec3 hard_light(glm::vec3 base, glm::vec3 layer) {
    return glm::mix(2.0F * base * layer, 1.0F - 2.0F * (1.0F - base) * (1.0F - layer),
                    glm::step(0.5F, layer));
}

}  // namespace

bool apply_colour_modifier(const Modifier& modifier, Image& image) {
    using Entry = std::pair<std::string_view, void (*)(const Modifier&, Image&)>;
    constexpr std::array<Entry, 11> modifiers{{{"brighten", modify_brighten},
                                               {"colorize", modify_colorize},
                                               {"colorizehsl", modify_colorizehsl},
                                               {"contrast", modify_contrast},
                                               {"hsl", modify_hsl},
                                               {"invert", modify_invert},
                                               {"makealpha", modify_makealpha},
                                               {"multiply", modify_multiply},
                                               {"noalpha", modify_noalpha},
                                               {"opacity", modify_opacity},
                                               {"screen", modify_screen}}};
    const auto* found = std::ranges::find(modifiers, modifier.name(), &Entry::first);
    if (found != modifiers.end()) {
        found->second(modifier, image);
    }
    return found != modifiers.end();
}

void apply_blend_modifier(std::string_view name, Image& image, const Image& layer) {
    const bool is_mask = name == "mask";
    const bool is_overlay = name == "overlay";
    for (std::size_t index = 0; index < image.pixels.size(); ++index) {
        Rgba& pixel = image.pixels[index];
        const Rgba other = layer.pixels[index];
        if (is_mask) {
            pixel.red &= other.red;
            pixel.green &= other.green;
            pixel.blue &= other.blue;
            pixel.alpha &= other.alpha;
        } else {
            set_unit_rgb(pixel, hard_light(unit_rgb(is_overlay ? other : pixel),
                                           unit_rgb(is_overlay ? pixel : other)));
        }
    }
}

}  // namespace loam::luanti
