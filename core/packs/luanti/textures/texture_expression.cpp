#include "core/packs/luanti/textures/texture_expression.h"

#include <fmt/format.h>

#include <optional>

#include "core/base/bytes.h"
#include "core/base/text.h"
#include "core/packs/luanti/textures/colour_modifiers.h"
#include "core/packs/luanti/textures/compositing.h"

namespace loam::luanti {
namespace {

constexpr int max_expression_depth = 32;
constexpr std::size_t max_expression_bytes = 1 << 20;
constexpr int max_texture_side = 1 << 14;
constexpr std::int64_t max_texture_pixels = 1 << 23;
/// The pixels that all steps of one expression may touch.
constexpr std::int64_t max_texture_work = 1 << 25;

std::string decode_base64_argument(std::string_view text) {
    constexpr std::string_view alphabet = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
    std::string bytes;
    unsigned pending = 0;
    int bits = 0;
    for (const char digit : text.substr(0, text.find('='))) {
        pending = pending << 6 | (alphabet.find(digit) & 63);
        bits += 6;
        if (bits >= 8) {
            bits -= 8;
            bytes += static_cast<char>(pending >> bits);
        }
    }
    return bytes;
}

/// `steps` is a run of digits and names, such as "FXR90", applied from the left.
Image apply_transform_modifier(const Image& image, std::string_view steps) {
    constexpr std::array<std::string_view, 7> names{"i", "r90", "r180", "r270", "fx", "?", "fy"};
    const std::string lower = ascii_lower(steps);
    bool flipped = false;
    int quarter_turns = 0;
    for (std::string_view rest = lower; !rest.empty();) {
        const auto* name =
            std::ranges::find_if(names, [&](std::string_view word) { return rest.starts_with(word); });
        if (name == names.end() && (rest[0] < '0' || rest[0] > '7')) {
            break;
        }
        // 4 to 7 flip, and then turn like 0 to 3.
        const int code = name != names.end() ? static_cast<int>(name - names.begin()) : rest[0] - '0';
        flipped = flipped != (code >= 4);
        quarter_turns = ((code >= 4 ? -quarter_turns : quarter_turns) + code) & 3;
        rest.remove_prefix(name != names.end() ? name->size() : 1);
    }
    return flipped_and_turned(image, flipped, quarter_turns);
}

Image sheet_tile(const Image& sheet, int columns, int rows, int column, int row) {
    if (columns < 1 || rows < 1) {
        throw Error("a texture is divided into no frames");
    }
    const int width = std::max(sheet.width / columns, 1);
    const int height = std::max(sheet.height / rows, 1);
    return cut_out(sheet, column * width, row * height, width, height);
}

class TextureEvaluator {
public:
    explicit TextureEvaluator(const TextureFiles& files) : files_(files) {}

    Image evaluate(std::string_view expression, int depth) {
        if (depth > max_expression_depth) {
            throw Error(fmt::format("texture modifiers are nested more than {} deep", max_expression_depth));
        }
        std::optional<Image> image;
        for (const std::string_view part : split_unescaped(expression, '^')) {
            if (part.starts_with('[')) {
                modify(image, Modifier(part.substr(1)), depth + 1);
            } else if (part.starts_with('(') && part.ends_with(')')) {
                lay_over(image, evaluate(part.substr(1, part.size() - 2), depth + 1));
            } else if (!part.empty()) {
                lay_over(image, load(part));
            }
            spend(image ? image->width : 1, image ? image->height : 1);
        }
        if (!image) {
            throw Error("a texture has no name");
        }
        return std::move(*image);
    }

private:
    /// Comes before each allocation whose size the expression chooses.
    void spend(std::int64_t width, std::int64_t height) {
        if (std::min(width, height) < 1 || std::max(width, height) > max_texture_side ||
            width * height > max_texture_pixels) {
            throw Error(fmt::format("a texture of {}x{} pixels is empty or too large", width, height));
        }
        constexpr int cost_of_a_step = 1024;
        work_ += width * height + cost_of_a_step;
        if (work_ > max_texture_work) {
            throw Error("a texture has too many modifiers for its size");
        }
    }

    Image decode(std::string_view png, std::string_view name) {
        constexpr std::size_t size_offset = 16;
        if (png.starts_with("\x89PNG")) {
            ByteReader header(png);
            header.take(size_offset);
            const auto width = header.big_endian<std::uint32_t>();
            spend(width, header.big_endian<std::uint32_t>());
        }
        return decode_png(png, name, max_texture_side);
    }

    Image load(std::string_view name) {
        if (const std::string* png = files_(name)) {
            return decode(*png, name);
        }
        if (name == "blank.png") {
            return {1, 1, clear_pixel};
        }
        throw Error(fmt::format("the texture \"{}\" is missing", printable(name)));
    }

    Image canvas(std::string_view size, Rgba colour) {
        const std::vector<int> sides = modifier_numbers(size, 'x', 2);
        spend(sides[0], sides[1]);
        return {sides[0], sides[1], colour};
    }

    static void lay_over(std::optional<Image>& image, Image top) {
        if (image) {
            match_sizes(*image, top);
            blit(*image, top, 0, 0);
        } else {
            image = std::move(top);
        }
    }

    /// The first four modifiers here need no image to start from.
    void modify(std::optional<Image>& image, const Modifier& modifier, int depth) {
        const std::string_view name = modifier.name();
        if (name == "combine") {
            combine(image, modifier, depth);
        } else if (name == "fill") {
            const bool has_position = modifier.size() > 2;
            Image patch = canvas(modifier.text(0), modifier.colour(has_position ? 2 : 1));
            const std::vector<int> at = modifier_numbers(has_position ? modifier.text(1) : "0,0", ',', 2);
            if (image) {
                blit(*image, patch, at[0], at[1]);
            } else {
                image = std::move(patch);
            }
        } else if (name == "png") {
            lay_over(image, decode(decode_base64_argument(modifier.text(0)), "[png"));
        } else if (name == "lowpart") {
            Image layer = evaluate(modifier.texture(1), depth);
            const int hidden_rows = layer.height * (100 - modifier.number(0, 0, 0, 100)) / 100;
            std::fill_n(layer.pixels.begin(), hidden_rows * layer.width, clear_pixel);
            lay_over(image, std::move(layer));
        } else if (!image) {
            throw Error(fmt::format("the texture modifier [{} has nothing to modify", printable(name)));
        } else if (!apply_colour_modifier(modifier, *image)) {
            reshape_or_blend(*image, modifier, depth);
        }
    }

    void combine(std::optional<Image>& image, const Modifier& modifier, int depth) {
        if (!image) {
            image = canvas(modifier.text(0), clear_pixel);
        }
        for (std::size_t index = 1; index < modifier.size(); ++index) {
            const std::string_view part = modifier.text(index);
            const std::size_t equals = part.find('=');
            if (equals != std::string_view::npos && equals + 1 < part.size()) {
                const std::vector<int> at = modifier_numbers(part.substr(0, equals), ',', 2);
                blit(*image, evaluate(without_escapes(part.substr(equals + 1)), depth), at[0], at[1]);
            }
        }
    }

    /// Like Luanti, this passes over a modifier that it does not know.
    void reshape_or_blend(Image& image, const Modifier& modifier, int depth) {
        constexpr std::string_view transform = "transform";
        const std::string_view name = modifier.name();
        if (name.starts_with(transform)) {
            image = apply_transform_modifier(image, name.substr(transform.size()));
        } else if (name == "resize") {
            const std::vector<int> size = modifier_numbers(modifier.text(0), 'x', 2);
            spend(size[0], size[1]);
            image = resampled(image, size[0], size[1]);
        } else if (name == "verticalframe") {
            const int frames = modifier.number(0, 1, 1, max_texture_side);
            image = sheet_tile(image, 1, frames, 0, modifier.number(1, 0, 0, frames - 1));
        } else if (name == "sheet") {
            const std::vector<int> grid = modifier_numbers(modifier.text(0), 'x', 2);
            const std::vector<int> at = modifier_numbers(modifier.text(1), ',', 2);
            image = sheet_tile(image, grid[0], grid[1], at[0], at[1]);
        } else if (name == "mask" || name == "overlay" || name == "hardlight") {
            Image layer = evaluate(modifier.texture(0), depth);
            match_sizes(image, layer);
            apply_blend_modifier(name, image, layer);
        }
    }

    const TextureFiles& files_;
    std::int64_t work_ = 0;
};

}  // namespace

Image evaluate_texture(std::string_view expression, const TextureFiles& files) {
    if (expression.size() > max_expression_bytes) {
        throw Error("a texture's name is too long");
    }
    return TextureEvaluator(files).evaluate(expression, 0);
}

}  // namespace loam::luanti
