#include "core/text/lettering.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <map>
#include <memory>
#include <utility>

#include "core/settings/declarations.h"
#include "core/text/fonts/outline_font.h"
#include "core/text/pixel_font.h"
#include "core/text/utf8.h"

namespace loam {
namespace {

constexpr std::size_t max_text_characters = 2000;

/// The page's axes in the world. They are right-handed, so text is never mirrored.
struct TextAxes {
    explicit TextAxes(TextPose pose) : out(normal_of(pose.facing)), right{out.z, 0, -out.x} {
        if (pose.surface == TextPose::Surface::ground) {
            up = -std::exchange(out, up);
        } else if (pose.surface == TextPose::Surface::ceiling) {
            up = std::exchange(out, -up);
        }
    }

    [[nodiscard]] VoxelPos to_world(VoxelPos page) const {
        return right * page.x + up * page.y + out * page.z;
    }
    [[nodiscard]] VoxelPos to_page(VoxelPos pos) const {
        const auto along = [&](VoxelPos axis) { return pos.x * axis.x + pos.y * axis.y + pos.z * axis.z; };
        return {along(right), along(up), along(out)};
    }

    VoxelPos out;
    VoxelPos right;
    VoxelPos up{0, 1, 0};
};

/// A glyph on the page, by its top left pixel.
struct PlacedGlyph {
    std::shared_ptr<const Glyph> glyph;
    int x;
    int y;
};

class Typesetter {
public:
    explicit Typesetter(const Settings& options) : options_(options), font_name_(options.text("font")) {
        const int size = options.integer("size");
        font_ = font_name_ == pixel_font_name ? open_pixel_font(size) : open_outline_font(font_name_, size);
    }

    /// Moves the lines so far up, and sets this one on the baseline.
    void add_line(std::u32string_view line) {
        const int pitch = std::max(font_->line_height() + options_.integer("line_spacing"), 1);
        for (PlacedGlyph& earlier : placed_) {
            earlier.y += pitch;
        }
        const std::size_t first = placed_.size();
        int pen = 0;
        int left = 0;
        int right = 0;
        for (std::size_t index = 0; index < line.size(); ++index) {
            const std::shared_ptr<const Glyph> glyph = glyph_of(line[index]);
            pen += index > 0 ? font_->kerning(line[index - 1], line[index]) : 0;
            if (!glyph->ink.empty()) {
                // Leading spaces count, but not the first letter's bearing.
                left = index == 0 ? glyph->left : left;
                right = std::max(right, pen + glyph->left + glyph->width - 1);
                placed_.push_back({glyph, pen + glyph->left, glyph->top});
            }
            pen += glyph->advance + options_.integer("spacing");
        }
        const int anchor = left + (right - left) * options_.choice("align") / 2;
        for (std::size_t index = first; index < placed_.size(); ++index) {
            placed_[index].x -= anchor;
        }
    }

    [[nodiscard]] std::vector<PlacedGlyph> take() { return std::move(placed_); }

private:
    std::shared_ptr<const Glyph> glyph_of(char32_t character) {
        std::shared_ptr<const Glyph>& known = glyphs_[character];
        if (!known) {
            std::optional<Glyph> glyph = font_->glyph(character);
            if (!glyph) {
                throw Error(fmt::format("the font \"{}\" has no {}; choose another font", font_name_,
                                        describe_character(character)));
            }
            known = std::make_shared<const Glyph>(std::move(*glyph));
        }
        return known;
    }

    const Settings& options_;
    std::string font_name_;
    std::unique_ptr<Font> font_;
    std::map<char32_t, std::shared_ptr<const Glyph>> glyphs_;
    std::vector<PlacedGlyph> placed_;
};

std::vector<PlacedGlyph> typeset(std::string_view text, const Settings& options) {
    std::u32string characters = decode_utf8(text);
    std::erase(characters, U'\r');
    if (characters.size() > max_text_characters) {
        throw UsageError(fmt::format("the text has {} characters, and the limit is {}", characters.size(),
                                     max_text_characters));
    }
    Typesetter setter(options);
    for (std::size_t start = 0; start < characters.size();) {
        const std::size_t end = std::min(characters.find(U'\n', start), characters.size());
        setter.add_line(std::u32string_view(characters).substr(start, end - start));
        start = end + 1;
    }
    std::vector<PlacedGlyph> placed = setter.take();
    if (placed.empty()) {
        throw UsageError("the text is empty");
    }
    return placed;
}

}  // namespace

std::span<const Setting> lettering_options() {
    static const std::vector<Setting> all = [] {
        const std::array<Setting, 2> texts{
            {{.key = "text",
              .label = "Text",
              .help = "What to write. It may have several lines.",
              .kind = Setting::Kind::text,
              .initial = "Loam"},
             {.key = "font",
              .label = "Font",
              .help = "Loam's own pixel font, the name of an installed font, or a font file.",
              .kind = Setting::Kind::text,
              .initial = pixel_font_name}}};
        Declarations list;
        list.add(texts);
        list.whole("size", "Size", {"7", pixel_font_size, 140, "blocks"},
                   "The height of a capital. The pixel font is crisp at 7, 14, 21 and so on.");
        list.whole("depth", "Depth", {"1", 1, 64, "blocks"}, "How thick the letters are.");
        list.toggle("inset", "Inset", "off",
                    "The letters go into the surface instead of standing out. With air, that engraves them.");
        list.choice("align", "Align", "left", {"left", "centre", "right"},
                    "Which part of each line is at the place.");
        list.whole("spacing", "Spacing", {"0", -8, 32, "blocks"}, "More room between letters.");
        list.whole("line_spacing", "Line spacing", {"0", -32, 64, "blocks"}, "More room between lines.");
        return list.take();
    }();
    return all;
}

Region set_text(std::string_view text, const Settings& options, TextPose pose) {
    const TextAxes axes(pose);
    const int back = (options.integer("depth") - 1) * (options.enabled("inset") ? -1 : 1);
    std::vector<PlacedGlyph> letters = typeset(text, options);
    std::vector<Box> boxes;
    for (const PlacedGlyph& letter : letters) {
        const VoxelPos far{letter.x + letter.glyph->width - 1, letter.y - letter.glyph->height + 1, back};
        boxes.push_back(Box::between(axes.to_world({letter.x, letter.y, 0}), axes.to_world(far)));
    }
    return {boxes, [axes, boxes, letters = std::move(letters)](VoxelPos origin) {
                Mask window{};
                for (std::size_t index = 0; index < letters.size(); ++index) {
                    const PlacedGlyph& letter = letters[index];
                    if (const Box part = boxes[index].intersected(Box::window(origin)); !part.empty()) {
                        for_each_voxel(part, [&](VoxelPos pos) {
                            const VoxelPos page = axes.to_page(pos);
                            window.set(local_index(pos - origin),
                                       letter.glyph->has_ink(page.x - letter.x, letter.y - page.y));
                        });
                    }
                }
                return window;
            }};
}

GridTransform readable_image(const Box& letters, TextPose pose, const GridTransform& mirror) {
    if (!mirror.turn.mirrored) {
        return mirror;
    }
    const Orientation reversed = Orientation::mirror(TextAxes(pose).right.x != 0 ? 0 : 2);
    return Placement{letters.min, reversed}.transform(letters).then(mirror);
}

}  // namespace loam
