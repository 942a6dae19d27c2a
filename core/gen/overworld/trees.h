#pragma once

#include "core/gen/canvas.h"
#include "core/gen/overworld/relief.h"

namespace loam {

/// Trees on a jittered grid. Every column draws its part of each tree that reaches it, in the same
/// order, so trees cross borders whatever order columns are made in.
class Trees {
public:
    static constexpr int max_height = 16;

    explicit Trees(const GeneratorInputs& inputs);

    void plant(const SiteMap& sites, int sea_level, Canvas& canvas) const;

private:
    std::uint64_t seed_;
    BlockId log_;
    BlockId leaves_;
};

}  // namespace loam
