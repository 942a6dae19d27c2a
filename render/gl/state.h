#pragma once

namespace loam::gl {

/// The fixed-function state of a draw. Every pass sets all of it, so none depends on the one before.
struct State {
    /// Depth is reversed: nearer is greater.
    enum class Depth { ignore, nearer, nearer_or_equal, farther };
    /// `over` expects colours that are already multiplied by their alpha.
    enum class Blend { replace, over };

    Depth depth = Depth::ignore;
    bool writes_depth = false;
    bool culls_back = false;
    Blend blend = Blend::replace;

    void apply() const;
};

}  // namespace loam::gl
