#pragma once

#include <memory>
#include <string>
#include <vector>

#include "core/image/image.h"

namespace loam {

/// The picture on a block's face, still or animated. Immutable, and compared by address.
struct BlockTexture {
    /// Larger pictures are scaled down to this.
    static constexpr int max_size = 512;
    static constexpr int ticks_per_second = 20;

    struct Step {
        int frame = 0;
        int ticks = 1;
    };

    /// Such as `oak_planks`. Exports name their materials after it.
    std::string name;
    /// At least one, and all of one size, which need not be square.
    std::vector<Image> frames;
    /// The loop of an animation. Empty for a still picture.
    std::vector<Step> steps;
    /// Whether each step fades into the next.
    bool interpolates = false;

    // `make_texture` sets the rest.

    /// Of the first picture, weighted by alpha.
    Rgba mean = white;
    /// Whether every texel of every frame is.
    bool is_opaque = true;

    /// The picture that an animation starts with.
    [[nodiscard]] const Image& image() const { return frames[steps.empty() ? 0 : steps.front().frame]; }
};

using TexturePtr = std::shared_ptr<const BlockTexture>;

/// Both scale the frames down to `max_size`.
[[nodiscard]] TexturePtr make_texture(BlockTexture texture);
[[nodiscard]] TexturePtr make_texture(std::string name, Image image);

/// Where an animation is: `blend` 256ths of the way from one frame to the next.
struct AnimationPhase {
    int frame = 0;
    int next = 0;
    int blend = 0;

    friend bool operator==(AnimationPhase, AnimationPhase) = default;
};

[[nodiscard]] AnimationPhase phase_at(const BlockTexture& texture, double seconds);
[[nodiscard]] Image image_at(const BlockTexture& texture, AnimationPhase phase);

}  // namespace loam
