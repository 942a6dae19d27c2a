#include "core/edit/brush.h"

#include "core/edit/bake.h"
#include "core/edit/connect.h"
#include "core/edit/fill.h"
#include "core/settings/declarations.h"

namespace loam {

std::span<const Setting> brush_options() {
    static const std::vector<Setting> all = [] {
        Declarations list;
        list.choice("mode", "Mode", "add", {"add", "erase", "paint", "revert"},
                    "Paint changes only what is solid. Revert brings generated ground back.");
        list.choice("shape", "Shape", "sphere", {"sphere", "cube", "cylinder"}, "The shape of the tip.");
        list.whole("radius", "Radius", {"3", 0, 64, "blocks"}, "How far it reaches from the middle block.");
        return list.take();
    }();
    return all;
}

Brush make_brush(const Settings& options) {
    constexpr std::array solids{Solid::ellipsoid, Solid::box, Solid::cylinder};
    return {static_cast<Brush::Mode>(options.choice("mode")), solids[options.choice("shape")],
            options.integer("radius")};
}

void stroke(Transaction& transaction, const Brush& brush, std::span<const Segment> path, const Style& style,
            Progress& progress) {
    std::vector<Region> parts;
    for (const Segment& segment : path) {
        parts.push_back(swept(brush.solid, brush.radius, segment.from, segment.to));
    }
    const Region region = Region::union_of(std::move(parts));
    switch (brush.mode) {
    case Brush::Mode::add:
        return fill(transaction, region, style, progress);
    case Brush::Mode::erase:
        return erase(transaction, region, style, progress);
    case Brush::Mode::paint:
        return paint(transaction, region, style, progress);
    case Brush::Mode::revert:
        revert_blocks(transaction, region, style, progress);
        return connect_as_styled(transaction, region, style, progress);
    }
}

}  // namespace loam
