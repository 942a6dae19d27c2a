#include "core/editor/selection/selection.h"

#include <utility>

#include "core/blocks/block_memo.h"
#include "core/blocks/natural_blocks.h"
#include "core/editor/selection/snapshot.h"
#include "core/settings/declarations.h"
#include "core/world/queries.h"

namespace loam {
namespace {

/// Sculpting covers what it reshapes with soil, so that parts a building from the ground under it.
bool is_building_block(const BlockTable& blocks, BlockId block) {
    return block != air && !blocks.traits(block).liquid && !is_soil(blocks.name(block));
}

Region combine_selection(const Region& before, const Region& region, Selection::Mode mode) {
    if (mode == Selection::Mode::subtract) {
        return before - region;
    }
    if (mode == Selection::Mode::intersect) {
        return before & region;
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

void Selection::set_slow(const Region& region) {
    box_mode_ = Mode::replace;
    last_box_ = region.is_box() ? region.bounds() : Box{};
    assign(region, true);
}

void Selection::add_found(const std::string& name, Finder finder, Mode mode) {
    jobs_.run(name,
              [this, finder = std::move(finder), mode, document = world_.document()](Progress& progress) {
                  return [this, mode, found = finder(WorldReader(document->world()), progress)] {
                      set(combine_selection(region_, found, mode));
                  };
              });
}

void Selection::add_flood(const FloodFill& flood, Mode mode) {
    add_found("Magic Wand", std::bind_front(&FloodFill::region, flood), mode);
}

void Selection::narrow(const Style& style) {
    const auto allowed = [style, region = region_](const WorldReader& reader, Progress& progress) {
        return snapshot_of(style.allowed(region, reader), progress);
    };
    add_found("Narrow to Masks", allowed, Mode::replace);
}

void Selection::grow_to_build(const Box& limit, std::function<void()> found_none) {
    jobs_.run("Whole Build", [this, limit, found_none = std::move(found_none), region = region_,
                              document = world_.document()](Progress& progress) {
        const World& world = document->world();
        const Region edited =
            edited_sections(world, region.bounds().grown(FloodFill::max_reach).intersected(limit));
        const BlockMemo built(std::bind_front(is_building_block, std::cref(world.blocks())));
        const Region placed = edited & edited_voxels(world) & WorldReader(world).where(built);
        return [this, found_none, found = flood(placed, edited & region, progress)] {
            found.bounds().empty() ? found_none() : set(found);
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

void Selection::assign(const Region& region, bool is_slow) {
    region_ = region & world_box;
    proxy_ = {};
    const int version = ++version_;
    changed.emit();
    if (region_.is_box()) {
        return;
    }
    jobs_.run("Select", [this, version, is_slow, loose = region_](Progress& progress) {
        const Region tight = is_slow ? snapshot_of(loose, progress) : loose & tight_bounds(loose, progress);
        return [this, version, tight, proxy = ProxyMesh::of(tight, colour, progress)] {
            if (version == version_) {
                region_ = tight;
                proxy_ = proxy;
                changed.emit();
            }
        };
    });
}

std::span<const Setting> selection_mode_options() {
    static const std::vector<Setting> all = [] {
        Declarations list;
        list.choice("combine", "Mode", "replace", {"replace", "add", "subtract", "intersect"},
                    "How it combines with what is selected. Shift adds, Ctrl subtracts, and both intersect.");
        return list.take();
    }();
    return all;
}

}  // namespace loam
