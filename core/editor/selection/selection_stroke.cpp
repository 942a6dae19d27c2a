#include "core/editor/selection/selection_stroke.h"

#include <utility>

#include "core/edit/solids.h"
#include "core/editor/selection/snapshot.h"

namespace loam {

Region SelectionStroke::region(const WorldReader& reader, Progress& progress) const {
    std::vector<Region> parts;
    for (const Segment& segment : path) {
        parts.push_back(swept(Solid::ellipsoid, radius, segment.from, segment.to));
    }
    const Region painted = Region::union_of(std::move(parts)) & limit;
    return snapshot_of(solid_only ? painted & reader.where(&BlockTraits::collidable) : painted, progress);
}

}  // namespace loam
