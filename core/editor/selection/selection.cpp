#include "core/editor/selection/selection.h"

#include <utility>

namespace loam {
namespace {

Region combine_selection(const Region& before, const Region& region, Selection::Mode mode) {
    if (mode == Selection::Mode::subtract) {
        return before - region;
    }
    return mode == Selection::Mode::add ? before | region : region;
}

}  // namespace

Selection::Selection(const OpenWorld& world, JobQueue& jobs)
    : world_(world),
      jobs_(jobs),
      on_world_replaced_(world.replaced.connect([this, last = std::weak_ptr(world.document())]() mutable {
          // Reloading the blocks replaces the world with itself.
          if (std::exchange(last, world_.document()).lock() != world_.document()) {
              set({});
          }
      })) {}

void Selection::set(const Region& region) {
    box_mode_ = Mode::replace;
    last_box_ = region.is_box() ? region.bounds() : Box{};
    assign(region);
}

void Selection::add_flood(const FloodFill& flood, Mode mode) {
    jobs_.run("Magic Wand", [this, flood, mode, document = world_.document()](Progress& progress) {
        return [this, mode, found = flood.region(WorldReader(document->world()), progress)] {
            set(combine_selection(region_, found, mode));
        };
    });
}

void Selection::add_box(const Box& box, Mode mode) {
    before_box_ = region_;
    box_mode_ = mode;
    reshape(box);
}

void Selection::reshape(const Box& box) {
    last_box_ = box;
    assign(combine_selection(before_box_, box, box_mode_));
}

void Selection::assign(const Region& region) {
    region_ = region & world_box;
    proxy_ = {};
    const int version = ++version_;
    changed.emit();
    if (region_.is_box()) {
        return;
    }
    jobs_.run("Select", [this, version, loose = region_](Progress& progress) {
        const Region tight = loose & tight_bounds(loose, progress);
        return [this, version, tight, proxy = ProxyMesh::of(tight, colour, progress)] {
            if (version == version_) {
                region_ = tight;
                proxy_ = proxy;
                changed.emit();
            }
        };
    });
}

}  // namespace loam
