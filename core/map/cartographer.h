#pragma once

#include <functional>

#include "core/map/far_tile.h"
#include "core/map/page.h"
#include "core/map/supply.h"
#include "core/map/top_view.h"
#include "core/world/world.h"

namespace loam {

/// Makes the pages and far tiles of a world in the background, and makes those again that a change touches.
class Cartographer {
public:
    /// `world` must outlive it. `on_news` is called on a worker when something has been made.
    explicit Cartographer(const World& world, const std::function<void()>& on_news = {});

    [[nodiscard]] Supply<Page>& pages() { return pages_; }
    [[nodiscard]] Supply<FarTile>& tiles() { return tiles_; }
    [[nodiscard]] const World& world() const { return world_; }

private:
    void note_change(const WorldChange& change);

    const World& world_;
    TopView view_;
    Supply<Page> pages_;
    Supply<FarTile> tiles_;
    World::Watch watch_;
};

}  // namespace loam
