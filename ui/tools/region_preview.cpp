#include "ui/tools/region_preview.h"

#include <utility>

#include "core/scene/region_surface.h"
#include "ui/tools/overlay/marks.h"

namespace loam {

RegionPreview::RegionPreview(const EditorState& state, std::function<void()> on_ready)
    : state_(state), on_ready_(std::move(on_ready)) {}

void RegionPreview::request(std::string key, const Settings& options, Maker make) {
    for (const auto& option : options.values()) {
        key += '\n' + option.second;
    }
    key += '\n' + state_.blocks.chosen();
    if (std::exchange(key_, key) != key) {
        next_ = std::move(make);
        start_next();
    }
}

void RegionPreview::clear() {
    std::exchange(progress_, std::make_shared<Progress>())->cancel();
    worker_.cancel();
    key_.clear();
    next_ = {};
    is_running_ = false;
    shown_ = {};
}

void RegionPreview::start_next() {
    if (is_running_ || !next_) {
        return;
    }
    is_running_ = true;
    worker_.run([this, make = std::exchange(next_, {}), progress = progress_, block = state_.blocks.chosen(),
                 catalog = state_.world.catalog()](const BackgroundWorker::IsCancelled&) {
        Shown made;
        try {
            const Rgba colour = block == "air"
                                    ? tool_colour::removing
                                    : catalog->appearance(block)->colour_in(catalog->default_biome());
            const Region region = make();
            made.mesh = region_surface(region, colour, *progress);
            for (const ProxyMesh::Face& face : made.mesh.faces) {
                made.bounds = made.bounds.merged(face.box);
            }
        } catch (const std::exception& error) {
            made.problem = describe(error);
        }
        return [this, made = std::move(made)] {
            shown_ = made;
            is_running_ = false;
            start_next();
            on_ready_();
        };
    });
}

void RegionPreview::draw(const GridTransform& transform, Overlay& overlay) const {
    constexpr std::uint8_t alpha = 205;
    shown_.mesh.draw(transform, alpha, overlay);
}

}  // namespace loam
