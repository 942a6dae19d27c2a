#include "core/curves/build_curve.h"

#include "core/curves/curve_options.h"
#include "core/edit/fill.h"

namespace loam {

void build_curve(Transaction& transaction, const Curve& curve, const Settings& options, const Style& style,
                 Progress& progress) {
    const SweepProfile profile = make_profile(options);
    const Region swept = sweep_along(curve, profile);
    if (const int headroom = options.integer("headroom");
        profile.kind == SweepProfile::Kind::road && headroom > 0) {
        SweepProfile space = profile;
        space.thickness = headroom;
        const Region above = sweep_along(curve, space).moved(GridTransform{.shift = {0, headroom, 0}});
        const Region taken = transaction.original().where([](BlockId block) { return block != air; });
        erase(transaction, (above & world_box & taken) - swept, style, progress);
    }
    fill(transaction, swept, style, progress);
}

}  // namespace loam
