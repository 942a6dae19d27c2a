#include "core/packs/stand_ins/texture_layers.h"

#include <array>
#include <cmath>
#include <mutex>
#include <utility>

#include "core/base/error.h"
#include "core/base/hash.h"
#include "core/base/text.h"
#include "core/blocks/block_catalog.h"
#include "core/packs/stand_ins/texture_colour.h"

namespace loam::java::drawing {
namespace {

template <class Visit>
void each_pixel(const Stroke& stroke, Visit visit) {
    for (int y = 0; y < stroke.area.height; ++y) {
        for (int x = 0; x < stroke.area.width; ++x) {
            if (Rgba* pixel = stroke.pixel(x, y)) {
                visit(x, y, *pixel);
            }
        }
    }
}

const std::string& required_argument(const Stroke& stroke, std::size_t index) {
    if (index >= stroke.arguments.size()) {
        throw Error("an argument is missing");
    }
    return stroke.arguments[index];
}

/// White noise from 0 to 1, constant over cells whose size is in arguments `first` and `first + 1`.
class CellNoise {
public:
    CellNoise(const Stroke& stroke, std::size_t first)
        : seed_(stroke.seed),
          width_(std::max(1, static_cast<int>(stroke.number(first, 1)))),
          height_(std::max(1, static_cast<int>(stroke.number(first + 1, 1)))) {}

    [[nodiscard]] float at(int x, int y) const {
        // Cells are staggered across their longer side, which hides the grid.
        if (width_ >= height_) {
            x += static_cast<int>(hash_values(seed_, y / height_) % width_);
        } else {
            y += static_cast<int>(hash_values(seed_, x / width_) % height_);
        }
        return static_cast<float>(hash_values(seed_, x / width_, y / height_) % 1024) / 1024;
    }

private:
    std::uint64_t seed_;
    int width_;
    int height_;
};

const Image& decoded_tile(const std::string& name) {
    static std::mutex mutex;
    static std::map<std::string, Image> tiles;
    const std::scoped_lock lock(mutex);
    const auto found = tiles.find(name);
    return found != tiles.end() ? found->second : tiles.emplace(name, built_in_texture(name)).first->second;
}

/// Repeats `tile` over the area, recoloured if there is an argument at `colour_index`.
void repeat_tile(const Stroke& stroke, Image tile, std::size_t colour_index) {
    if (stroke.arguments.size() > colour_index) {
        recolour_pixels(tile.pixels, stroke.colour(colour_index), stroke.number(colour_index + 1, 1));
    }
    each_pixel(stroke, [&](int x, int y, Rgba& pixel) {
        pixel = composite_over(tile.at(x % tile.width, y % tile.height), pixel);
    });
}

void draw_tile(const Stroke& stroke) {
    repeat_tile(stroke, decoded_tile(required_argument(stroke, 0)), 1);
}

void draw_keyed(const Stroke& stroke) {
    constexpr int tolerance = 30;
    Image tile = decoded_tile(required_argument(stroke, 0));
    const Image& key = decoded_tile(required_argument(stroke, 1));
    for (Rgba& pixel : tile.pixels) {
        const auto is_near = [&](Rgba other) {
            const int distance = std::abs(pixel.red - other.red) + std::abs(pixel.green - other.green) +
                                 std::abs(pixel.blue - other.blue);
            return distance <= tolerance;
        };
        if (std::ranges::any_of(key.pixels, is_near)) {
            pixel = no_paint;
        }
    }
    repeat_tile(stroke, std::move(tile), 2);
}

void draw_fill(const Stroke& stroke) {
    const Rgba paint = stroke.colour(0);
    each_pixel(stroke, [&](int, int, Rgba& pixel) { pixel = composite_over(paint, pixel); });
}

void draw_clear(const Stroke& stroke) {
    each_pixel(stroke, [](int, int, Rgba& pixel) { pixel = no_paint; });
}

void draw_frame(const Stroke& stroke) {
    const Rgba paint = stroke.colour(0);
    each_pixel(stroke, [&](int x, int y, Rgba& pixel) {
        if (x == 0 || y == 0 || x == stroke.area.width - 1 || y == stroke.area.height - 1) {
            pixel = composite_over(paint, pixel);
        }
    });
}

void draw_disc(const Stroke& stroke) {
    const Rgba paint = stroke.colour(0);
    const float relief = stroke.number(1, 0);
    each_pixel(stroke, [&](int x, int y, Rgba& pixel) {
        const float across = (2.0F * x + 1) / stroke.area.width - 1;
        const float down = (2.0F * y + 1) / stroke.area.height - 1;
        // Slightly under 1, so that a disc of three pixels loses its corners.
        if (across * across + down * down < (stroke.area.width == 3 ? 0.85F : 1.0F)) {
            pixel = composite_over(shaded(paint, std::round(-(across + down) * relief)), pixel);
        }
    });
}

void draw_line(const Stroke& stroke) {
    const Rgba paint = stroke.colour(0);
    for (std::size_t at = 1; at + 3 < stroke.arguments.size(); at += 2) {
        const float x = stroke.number(at, 0);
        const float y = stroke.number(at + 1, 0);
        const float across = stroke.number(at + 2, 0) - x;
        const float down = stroke.number(at + 3, 0) - y;
        const int steps = std::max(1, static_cast<int>(std::max(std::abs(across), std::abs(down))));
        for (int step = 0; step <= steps; ++step) {
            stroke.put(static_cast<int>(std::lround(x + across * step / steps)),
                       static_cast<int>(std::lround(y + down * step / steps)), paint);
        }
    }
}

void draw_shade(const Stroke& stroke) {
    const float steps = stroke.number(0, 0);
    each_pixel(stroke, [&](int, int, Rgba& pixel) { pixel = shaded(pixel, steps); });
}

void draw_bevel(const Stroke& stroke) {
    const float steps = stroke.number(0, 1);
    each_pixel(stroke, [&](int x, int y, Rgba& pixel) {
        const bool lit = x == 0 || y == 0;
        const bool dim = x == stroke.area.width - 1 || y == stroke.area.height - 1;
        if (lit != dim) {
            pixel = shaded(pixel, lit ? steps : -steps);
        }
    });
}

void draw_noise(const Stroke& stroke) {
    const float steps = stroke.number(0, 1);
    const CellNoise noise(stroke, 1);
    each_pixel(stroke, [&](int x, int y, Rgba& pixel) {
        // Three levels, half of them the middle one, keep the palette small.
        pixel = shaded(pixel, steps * std::round(noise.at(x, y) * 2 - 1));
    });
}

void draw_speckle(const Stroke& stroke) {
    const Rgba paint = stroke.colour(0);
    const float share = stroke.number(1, 10) / 100;
    const CellNoise noise(stroke, 2);
    each_pixel(stroke, [&](int x, int y, Rgba& pixel) {
        if (pixel.alpha > 0 && noise.at(x, y) < share) {
            pixel = composite_over(paint, pixel);
        }
    });
}

void draw_holes(const Stroke& stroke) {
    const float share = stroke.number(0, 10) / 100;
    const CellNoise noise(stroke, 1);
    each_pixel(stroke, [&](int x, int y, Rgba& pixel) { pixel = noise.at(x, y) < share ? no_paint : pixel; });
}

/// Worley noise (Worley, 1996) on a torus, so that it tiles.
void draw_cells(const Stroke& stroke) {
    const Rgba paint = stroke.colour(0);
    const Rgba seam = stroke.colour(1);
    const int count = std::max(1, static_cast<int>(stroke.number(2, 3)));
    const auto width = static_cast<float>(stroke.area.width);
    const auto height = static_cast<float>(stroke.area.height);
    std::vector<std::array<float, 3>> sites;
    for (int site = 0; site < count * count; ++site) {
        const auto jitter = [&](int axis) { return hash_values(stroke.seed, site, axis) % 100 / 100.0F; };
        const int row = site / count;
        sites.push_back({(site % count + row % 2 * 0.5F + jitter(0) * 0.6F) * width / count,
                         (row + jitter(1) * 0.6F) * height / count, jitter(2) * 1.6F - 0.8F});
    }
    each_pixel(stroke, [&](int x, int y, Rgba& pixel) {
        float nearest = width + height;
        float second = nearest;
        float steps = 0;
        for (const auto& [site_x, site_y, tone] : sites) {
            const float across = std::remainder(x - site_x, width);
            const float down = std::remainder(y - site_y, height);
            const float distance = std::sqrt(across * across + down * down);
            second = std::min(second, std::max(nearest, distance));
            if (distance < nearest) {
                nearest = distance;
                steps = tone - std::round((across + down) * count / width * 1.5F) * 0.8F;
            }
        }
        pixel = composite_over(second - nearest < 0.7F ? seam : shaded(paint, steps), pixel);
    });
}

void draw_courses(const Stroke& stroke) {
    const int width = std::max(1, static_cast<int>(stroke.number(0, 8)));
    const int height = std::max(1, static_cast<int>(stroke.number(1, 4)));
    const int offset = static_cast<int>(stroke.number(2, 0));
    const float depth = stroke.number(3, 3);
    each_pixel(stroke, [&](int x, int y, Rgba& pixel) {
        const int along = (x + y / height * offset) % stroke.area.width;
        const bool joint = along % width == width - 1 || y % height == height - 1;
        const bool lit = along % width == 0 || y % height == 0;
        const float tone = hash_values(stroke.seed, along / width, y / height) % 3 * 0.12F - 0.12F;
        pixel = shaded(pixel, depth * (joint ? -0.8F : tone + (lit ? 0.4F : 0.1F)));
    });
}

void draw_recolour(const Stroke& stroke) {
    std::vector<Rgba> pixels;
    each_pixel(stroke, [&](int, int, Rgba& pixel) { pixels.push_back(pixel); });
    recolour_pixels(pixels, stroke.colour(0), stroke.number(1, 1));
    auto next = pixels.begin();
    each_pixel(stroke, [&](int, int, Rgba& pixel) { pixel = *next++; });
}

void draw_opacity(const Stroke& stroke) {
    const auto alpha = static_cast<std::uint8_t>(std::clamp(stroke.number(0, 100), 0.0F, 100.0F) * 255 / 100);
    each_pixel(stroke, [&](int, int, Rgba& pixel) { pixel.alpha = pixel.alpha > 0 ? alpha : 0; });
}

/// Replaces each pixel with the one at `source(x, y)`, as it was before.
template <class Source>
void resample_area(const Stroke& stroke, Source source) {
    Image before = stroke.image;
    const Stroke original{before, stroke.area};
    each_pixel(stroke, [&](int x, int y, Rgba& pixel) {
        const auto [from_x, from_y] = source(x, y);
        const Rgba* from = original.pixel(from_x, from_y);
        pixel = from != nullptr ? *from : no_paint;
    });
}

void draw_move(const Stroke& stroke) {
    const int across = static_cast<int>(stroke.number(0, 0));
    const int down = static_cast<int>(stroke.number(1, 0));
    resample_area(stroke, [&](int x, int y) { return std::pair(x - across, y - down); });
}

void draw_flip(const Stroke& stroke) {
    resample_area(stroke, [&](int x, int y) { return std::pair(x, stroke.area.height - 1 - y); });
}

void draw_transpose(const Stroke& stroke) {
    resample_area(stroke, [](int x, int y) { return std::pair(y, x); });
}

void draw_mirror(const Stroke& stroke) {
    resample_area(stroke, [&](int x, int y) { return std::pair(std::min(x, stroke.area.width - 1 - x), y); });
}

void draw_diagonal(const Stroke& stroke) {
    resample_area(stroke, [](int x, int y) { return std::pair(std::max(x, y), std::min(x, y)); });
}

void draw_pinwheel(const Stroke& stroke) {
    const int last = stroke.area.width - 1;
    resample_area(stroke, [&](int x, int y) {
        for (int turn = 0; turn < 3 && (2 * x > last || 2 * y > last); ++turn) {
            x = std::exchange(y, last - x);
        }
        return std::pair(x, y);
    });
}

}  // namespace

Rgba Stroke::colour(std::size_t index) const {
    return read_ramp_colour(required_argument(*this, index));
}

float Stroke::number(std::size_t index, float if_missing) const {
    if (index >= arguments.size()) {
        return if_missing;
    }
    const std::optional<double> value = parse_real(arguments[index]);
    if (!value) {
        throw Error("`" + arguments[index] + "` is not a number");
    }
    return static_cast<float>(*value);
}

Rgba* Stroke::pixel(int x, int y) const {
    const int column = area.left + x;
    const int row = area.top + y;
    const bool inside = std::min({x, y, column, row}) >= 0 && x < area.width && y < area.height &&
                        column < image.width && row < image.height;
    return inside ? &image.at(column, row) : nullptr;
}

void Stroke::put(int x, int y, Rgba paint) const {
    if (Rgba* target = pixel(x, y)) {
        *target = composite_over(paint, *target);
    }
}

Operation find_operation(std::string_view verb) {
    static const std::map<std::string_view, Operation> operations{
        {"tile", draw_tile},        {"keyed", draw_keyed},       {"fill", draw_fill},
        {"clear", draw_clear},      {"frame", draw_frame},       {"disc", draw_disc},
        {"line", draw_line},        {"shade", draw_shade},       {"bevel", draw_bevel},
        {"noise", draw_noise},      {"speckle", draw_speckle},   {"holes", draw_holes},
        {"cells", draw_cells},      {"courses", draw_courses},   {"recolour", draw_recolour},
        {"opacity", draw_opacity},  {"move", draw_move},         {"flip", draw_flip},
        {"mirror", draw_mirror},    {"diagonal", draw_diagonal}, {"transpose", draw_transpose},
        {"pinwheel", draw_pinwheel}};
    const auto found = operations.find(verb);
    return found != operations.end() ? found->second : nullptr;
}

void stamp_sprite(const Stroke& stroke, const Sprite& sprite) {
    constexpr std::string_view ramps = "12345abcdeABCDE";
    constexpr std::string_view reliefs = "=- +^";
    constexpr float steps_per_shade = 1.4F;
    for (int y = 0; y < std::ssize(sprite); ++y) {
        for (int x = 0; x < std::ssize(sprite[y]); ++x) {
            const char symbol = sprite[y][x];
            Rgba* pixel = stroke.pixel(x, y);
            if (symbol == '.' || pixel == nullptr) {
                continue;
            }
            if (const std::size_t shade = ramps.find(symbol); shade != std::string_view::npos) {
                const float steps = (static_cast<float>(shade % 5) - 2) * steps_per_shade;
                stroke.put(x, y, shaded(stroke.colour(shade / 5), steps));
            } else if (const std::size_t relief = reliefs.find(symbol); relief != std::string_view::npos) {
                *pixel = shaded(*pixel, (static_cast<float>(relief) - 2) * steps_per_shade);
            } else if (symbol == 'x') {
                *pixel = no_paint;
            } else {
                throw Error(std::string("a sprite has the unknown symbol ") + symbol);
            }
        }
    }
}

}  // namespace loam::java::drawing
