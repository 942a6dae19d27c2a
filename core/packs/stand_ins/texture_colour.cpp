#include "core/packs/stand_ins/texture_colour.h"

#include <charconv>
#include <cmath>

#include "core/base/error.h"

namespace loam::java::drawing {
namespace {

std::uint8_t to_channel(float value) {
    return static_cast<std::uint8_t>(std::lround(std::clamp(value, 0.0F, 255.0F)));
}

}  // namespace

Rgba shaded(Rgba colour, float steps) {
    // The constant term keeps detail visible in colours that are nearly black.
    const float gain = std::max(1 + ramp_step * steps * 0.85F, 0.2F);
    const float lift = 2.5F * steps;
    const float brightest = std::max({colour.red, colour.green, colour.blue});
    const float chroma = brightest - std::min({colour.red, colour.green, colour.blue});
    const float warmth = steps * chroma * 0.02F;
    // What a clipped channel cannot hold goes to the others, so highlights tend to white.
    const float spill = std::max(brightest * gain + lift - 255, 0.0F) * 0.6F;
    return {to_channel(colour.red * gain + lift + spill + warmth * 0.4F),
            to_channel(colour.green * gain + lift + spill + warmth),
            to_channel(colour.blue * gain + lift + spill - warmth * 0.4F), colour.alpha};
}

float luma_of(Rgba colour) {
    return 0.299F * colour.red + 0.587F * colour.green + 0.114F * colour.blue;
}

Rgba composite_over(Rgba top, Rgba bottom) {
    if (top.alpha == 0 || top.alpha == 255) {
        return top.alpha == 0 ? bottom : top;
    }
    const float showing = bottom.alpha * (255 - top.alpha) / 255.0F;
    const float alpha = top.alpha + showing;
    const auto blend = [&](int over, int under) {
        return to_channel((over * top.alpha + under * showing) / alpha);
    };
    return {blend(top.red, bottom.red), blend(top.green, bottom.green), blend(top.blue, bottom.blue),
            to_channel(alpha)};
}

Rgba read_ramp_colour(std::string_view word) {
    std::uint32_t value = 0;
    const std::size_t digits =
        std::from_chars(word.data(), word.data() + word.size(), value, 16).ptr - word.data();
    bool valid = (digits == 6 || digits == 8) && word.size() % 2 == 0;
    int steps = 0;
    for (std::size_t at = digits; valid && at < word.size(); at += 2) {
        valid = (word[at] == '+' || word[at] == '-') && word[at + 1] >= '0' && word[at + 1] <= '9';
        steps += (word[at + 1] - '0') * (word[at] == '+' ? 1 : -1);
    }
    if (!valid) {
        throw Error("`" + std::string(word) + "` is not a colour");
    }
    value = digits == 6 ? value << 8 | 0xff : value;
    const auto byte = [&](int shift) { return static_cast<std::uint8_t>(value >> shift); };
    return shaded({byte(24), byte(16), byte(8), byte(0)}, static_cast<float>(steps));
}

void recolour_pixels(std::vector<Rgba>& pixels, Rgba colour, float contrast) {
    float sum = 0;
    float weight = 0;
    for (const Rgba pixel : pixels) {
        sum += luma_of(pixel) * pixel.alpha;
        weight += pixel.alpha;
    }
    const float mean = std::max(sum / std::max(weight, 1.0F), 1.0F);
    for (Rgba& pixel : pixels) {
        const auto alpha = static_cast<std::uint8_t>(pixel.alpha * colour.alpha / 255);
        pixel = shaded(colour, (luma_of(pixel) / mean - 1) / ramp_step * contrast);
        pixel.alpha = alpha;
    }
}

}  // namespace loam::java::drawing
