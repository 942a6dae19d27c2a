#include "core/text/fonts/outline_font.h"

#include <fontconfig/fontconfig.h>
#include <ft2build.h>
#include FT_FREETYPE_H

#include <algorithm>
#include <cmath>
#include <filesystem>
#include <map>

#include "core/base/error.h"

namespace loam {
namespace {

template <auto release>
struct FontReleaser {
    template <class Handle>
    void operator()(Handle* handle) const {
        release(handle);
    }
};

using FontPattern = std::unique_ptr<FcPattern, FontReleaser<FcPatternDestroy>>;

struct FontFile {
    std::string path;
    /// Of the face within the file.
    int index = 0;
};

const FcChar8* fontconfig_text(const std::string& text) {
    return reinterpret_cast<const FcChar8*>(text.c_str());
}

/// Empty if the pattern has no such value.
std::string font_property(const FcPattern* font, const char* key, int number = 0) {
    FcChar8* value = nullptr;
    return FcPatternGetString(font, key, number, &value) == FcResultMatch ? reinterpret_cast<char*>(value)
                                                                          : "";
}

FontFile file_of_font(const FcPattern* font) {
    FontFile file{font_property(font, FC_FILE)};
    FcPatternGetInteger(font, FC_INDEX, 0, &file.index);
    return file;
}

bool same_font_name(const std::string& a, const std::string& b) {
    return FcStrCmpIgnoreCase(fontconfig_text(a), fontconfig_text(b)) == 0;
}

std::map<std::string, FontFile> fonts_by_full_name() {
    const FontPattern scalable(FcPatternCreate());
    FcPatternAddBool(scalable.get(), FC_OUTLINE, FcTrue);
    const std::unique_ptr<FcObjectSet, FontReleaser<FcObjectSetDestroy>> keys(
        FcObjectSetBuild(FC_FULLNAME, FC_FILE, FC_INDEX, nullptr));
    const std::unique_ptr<FcFontSet, FontReleaser<FcFontSetDestroy>> list(
        FcFontList(nullptr, scalable.get(), keys.get()));
    std::map<std::string, FontFile> fonts;
    for (int index = 0; list && index < list->nfont; ++index) {
        fonts.emplace(font_property(list->fonts[index], FC_FULLNAME), file_of_font(list->fonts[index]));
    }
    fonts.erase("");
    return fonts;
}

/// fontconfig always offers some font, so its match counts only if it is of the family that was asked for.
std::optional<FontFile> font_of_family(const std::string& family) {
    const FontPattern wanted(FcPatternCreate());
    FcPatternAddString(wanted.get(), FC_FAMILY, fontconfig_text(family));
    FcConfigSubstitute(nullptr, wanted.get(), FcMatchPattern);
    FcDefaultSubstitute(wanted.get());
    FcResult result{};
    const FontPattern match(FcFontMatch(nullptr, wanted.get(), &result));
    const bool is_generic = family == "serif" || family == "sans-serif" || family == "monospace";
    for (int number = 0; match && !font_property(match.get(), FC_FAMILY, number).empty(); ++number) {
        if (is_generic || same_font_name(font_property(match.get(), FC_FAMILY, number), family)) {
            return file_of_font(match.get());
        }
    }
    return std::nullopt;
}

FontFile find_font_file(const std::string& name) {
    std::error_code ignored;
    if (std::filesystem::is_regular_file(name, ignored)) {
        return {name};
    }
    for (const auto& [full_name, file] : fonts_by_full_name()) {
        if (same_font_name(full_name, name)) {
            return file;
        }
    }
    if (const std::optional<FontFile> file = font_of_family(name)) {
        return *file;
    }
    throw Error("\"" + name + "\" is neither a font file nor an installed font; `loam fonts` lists those");
}

/// FreeType's lengths are in 64ths of a pixel.
int whole_pixels(FT_Pos length) {
    return static_cast<int>(std::lround(static_cast<double>(length) / 64));
}

class OutlineFont : public Font {
public:
    OutlineFont(const FontFile& file, int size) : path_(file.path), size_(size) {
        FT_Library library = nullptr;
        if (FT_Init_FreeType(&library) != 0) {
            throw Error("FreeType cannot be started");
        }
        library_.reset(library);
        FT_Face face = nullptr;
        if (FT_New_Face(library, file.path.c_str(), file.index, &face) != 0) {
            throw Error(path_, "it cannot be read as a font");
        }
        face_.reset(face);
        if (!FT_IS_SCALABLE(face)) {
            throw Error(path_, "it is a bitmap font, and only outlines can be scaled");
        }
        // The share of the em that capitals take. The limits only matter for a damaged font.
        double capitals = 0.7;
        if (FT_Get_Char_Index(face, 'H') != 0 && FT_Load_Char(face, 'H', FT_LOAD_NO_SCALE) == 0) {
            capitals = std::clamp(static_cast<double>(face->glyph->metrics.horiBearingY) / face->units_per_EM,
                                  0.2, 2.0);
        }
        if (FT_Set_Char_Size(face, 0, std::lround(64 * size / capitals), 72, 72) != 0) {
            throw Error(path_, "it cannot be scaled to that size");
        }
    }

    [[nodiscard]] std::optional<Glyph> glyph(char32_t character) const override {
        const FT_UInt index = FT_Get_Char_Index(face_.get(), character);
        if (index == 0) {
            return std::nullopt;
        }
        FT_GlyphSlot slot = face_->glyph;
        const int largest = 16 * size_;
        const auto is_sane = [&](FT_Pos length) { return std::abs(length / 64) <= largest; };
        if (FT_Load_Glyph(face_.get(), index, FT_LOAD_NO_BITMAP | FT_LOAD_TARGET_MONO) != 0 ||
            !is_sane(slot->metrics.width) || !is_sane(slot->metrics.height) || !is_sane(slot->advance.x) ||
            FT_Render_Glyph(slot, FT_RENDER_MODE_MONO) != 0) {
            throw Error(path_, "one of its characters is damaged");
        }
        Glyph drawn{slot->bitmap_left, slot->bitmap_top - 1, static_cast<int>(slot->bitmap.width),
                    static_cast<int>(slot->bitmap.rows), whole_pixels(slot->advance.x)};
        for (int row = 0; row < drawn.height; ++row) {
            for (int column = 0; column < drawn.width; ++column) {
                drawn.ink.push_back(
                    slot->bitmap.buffer[row * slot->bitmap.pitch + column / 8] >> (7 - column % 8) & 1);
            }
        }
        return drawn;
    }

    [[nodiscard]] int kerning(char32_t left, char32_t right) const override {
        FT_Vector step{};
        FT_Get_Kerning(face_.get(), FT_Get_Char_Index(face_.get(), left),
                       FT_Get_Char_Index(face_.get(), right), FT_KERNING_DEFAULT, &step);
        return whole_pixels(step.x);
    }

    [[nodiscard]] int line_height() const override {
        return std::clamp(whole_pixels(face_->size->metrics.height), size_ + 1, 4 * size_);
    }

private:
    std::filesystem::path path_;
    int size_;
    std::unique_ptr<FT_LibraryRec_, FontReleaser<FT_Done_FreeType>> library_;
    std::unique_ptr<FT_FaceRec_, FontReleaser<FT_Done_Face>> face_;
};

}  // namespace

std::unique_ptr<Font> open_outline_font(const std::string& name, int size) {
    return std::make_unique<OutlineFont>(find_font_file(name), size);
}

std::vector<std::string> installed_fonts() {
    std::vector<std::string> names;
    for (const auto& font : fonts_by_full_name()) {
        names.push_back(font.first);
    }
    return names;
}

}  // namespace loam
