#include "core/curves/build_curve.h"

#include "core/blocks/block_memo.h"
#include "core/blocks/natural_blocks.h"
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
        const BlockMemo gives_way([&blocks = transaction.world().blocks()](BlockId block) {
            return blocks.traits(block).material == Material::plant || is_landscape(blocks.name(block));
        });
        const Region taken = transaction.original().where(gives_way);
        erase(transaction, (above & world_box & taken) - swept, style, progress);
    }
    fill(transaction, swept, style, progress);
}

}  // namespace loam
