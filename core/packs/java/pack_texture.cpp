#include "core/packs/java/pack_texture.h"

#include <fmt/format.h>

#include "core/base/bytes.h"
#include "core/base/error.h"
#include "core/base/log.h"

namespace loam::java {
namespace {

/// Enough for 64 frames of 1024 x 1024.
constexpr std::uint64_t max_texture_pixels = 1 << 26;
constexpr std::uint64_t always_plausible_pixels = 1 << 21;
constexpr std::uint64_t max_pixels_per_byte = 1000;
constexpr int max_texture_side = 1 << 16;
constexpr std::uint64_t max_kept_pixels = 1 << 14;
constexpr int max_animation_frames = 1024;

/// From the header, which follows the signature and the first chunk's length and type.
std::uint64_t png_pixel_count(std::string_view png) {
    constexpr std::size_t size_offset = 16;
    if (png.size() < size_offset + 8 || !png.starts_with("\x89PNG") ||
        png.substr(size_offset - 4, 4) != "IHDR") {
        throw Error("it is not a PNG");
    }
    ByteReader reader(png.substr(size_offset));
    const std::uint64_t width = reader.big_endian<std::uint32_t>();
    const std::uint64_t height = reader.big_endian<std::uint32_t>();
    if (width * height > std::clamp<std::uint64_t>(png.size() * max_pixels_per_byte, always_plausible_pixels,
                                                   max_texture_pixels)) {
        throw Error(
            fmt::format("{}x{} pixels is too large for a texture of {} bytes", width, height, png.size()));
    }
    return width * height;
}

BlockTexture cut_into_frames(const Image& sheet, const AnimationFile& animation) {
    const bool is_square = animation.width == 0 && animation.height == 0;
    const auto side = [&](int given, int whole) {
        return is_square ? std::min(sheet.width, sheet.height) : (given > 0 ? std::min(given, whole) : whole);
    };
    const int width = side(animation.width, sheet.width);
    const int height = side(animation.height, sheet.height);
    const int columns = sheet.width / width;
    const int count = std::min(columns * (sheet.height / height), max_animation_frames);
    BlockTexture texture{.steps = animation.steps, .interpolates = animation.interpolates};
    for (int frame = 0; frame < count; ++frame) {
        texture.frames.push_back(
            cropped(sheet, frame % columns * width, frame / columns * height, width, height));
        if (animation.steps.empty()) {
            texture.steps.push_back({frame, animation.frame_ticks});
        }
    }
    std::erase_if(texture.steps,
                  [count](BlockTexture::Step step) { return step.frame < 0 || step.frame >= count; });
    return texture;
}

}  // namespace

PackTexture::PackTexture(std::string name, std::string png, std::string_view meta,
                         std::atomic<std::int64_t>& pixel_budget)
    : name_(std::move(name)), png_(std::move(png)) {
    try {
        animation_ = meta.empty() ? std::nullopt : parse_animation_file(meta);
    } catch (const Error& error) {
        throw Error(std::string("its .mcmeta file is broken: ") + error.what());
    }
    const std::uint64_t pixels = png_pixel_count(png_);
    if (pixels <= max_kept_pixels && (pixel_budget -= static_cast<std::int64_t>(pixels)) >= 0) {
        kept_ = decode();
        png_ = std::string();
    }
}

TexturePtr PackTexture::decode() const {
    Image sheet = decode_png(png_, name_, max_texture_side);
    if (!animation_) {
        return make_texture(name_, std::move(sheet));
    }
    BlockTexture texture = cut_into_frames(sheet, *animation_);
    texture.name = name_;
    return make_texture(std::move(texture));
}

TexturePtr PackTexture::get() const {
    if (kept_) {
        return kept_;
    }
    const std::scoped_lock lock(mutex_);
    TexturePtr texture = shared_.lock();
    try {
        shared_ = texture = texture ? texture : decode();
    } catch (const Error& error) {
        log_warning(fmt::format("A pack's texture was left out: {}", error.what()));
    }
    return texture;
}

}  // namespace loam::java
