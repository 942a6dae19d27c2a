#pragma once

namespace loam {

/// Dynamic resolution: chooses the scale at which a moving view is drawn, from the times of earlier frames.
/// It takes time to be proportional to pixels, and feedback corrects for the part that is not.
class DynamicResolution {
public:
    /// Below this, too little of the picture is left to find one's way by.
    static constexpr double min_scale = 0.4;

    /// The fraction of the width and of the height for the next moving frame.
    [[nodiscard]] double scale() const { return scale_; }

    /// Reports that a frame at `scale` took `milliseconds`. A `target_fps` of zero asks for full resolution.
    void note_frame(double scale, double milliseconds, int target_fps);

private:
    double scale_ = 1;
    /// Whether the last frame called for a lower scale.
    bool was_slow_ = false;
};

}  // namespace loam
