#pragma once

namespace loam::gl {

/// The fixed-function state of a draw. Every pass sets all of it, so none depends on the one before.
struct State {
    /// Depth is reversed: nearer is greater.
    enum class Depth { ignore, nearer, nearer_or_equal, farther };
    /// `over` and `under` expect colours that are already multiplied by their alpha.
    enum class Blend { replace, over, under };

    Depth depth = Depth::ignore;
    bool writes_depth = false;
    bool writes_colour = true;
    bool culls_back = false;
    bool clamps_depth = false;
    /// Whether the fragment shader runs for each sample.
    bool shades_samples = false;
    Blend blend = Blend::replace;

    void apply() const;
};

}  // namespace loam::gl
