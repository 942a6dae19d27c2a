#pragma once

#include "core/map/cartographer.h"
#include "core/objects/object_scene.h"
#include "core/progress.h"
#include "core/scene/streamer.h"
#include "render/far/far_world.h"
#include "render/gpu_world.h"
#include "render/renderer.h"
#include "render/scene_targets.h"
#include "render/scenery.h"
#include "render/stage_chooser.h"

namespace loam {

/// Takes complete pictures of a world with no window. It needs an OpenGL context to be current throughout.
class Still {
public:
    static constexpr int max_size = 16384;
    /// A picture that is wider or taller than this is saved in tiles, so that any size fits in memory.
    static constexpr int default_tile_size = 2048;

    /// `world` must outlive it.
    Still(const World& world, glm::ivec2 size, Settings settings, int tile_size = default_tile_size,
          int slots_across = FarWorld::default_slots_across);

    /// With the picture's shape and field of view, at the origin.
    [[nodiscard]] Camera lens() const;

    /// Waits until everything around the camera is loaded. Throws Error if part of the world is damaged.
    Shot load(const Camera& camera, Progress& progress);
    Shot load(const Viewpoint& view, Progress& progress);

    /// Draws the whole picture, no larger than a tile. Returns when that is finished, so it can be timed.
    FrameStats draw(const Shot& shot);

    // As a window goes from frame to frame.
    /// Takes what a frame has time for of what has been loaded, and says how long that took.
    Shot follow(const Camera& camera, double& milliseconds);
    /// What has just come into view may be missing.
    FrameStats draw_once(const Shot& shot);
    [[nodiscard]] Image read_picture() const;

    /// Draws the picture at its full size, and writes it as a PNG.
    void save(const Shot& shot, const std::filesystem::path& path, Progress& progress);

    [[nodiscard]] Settings& settings() { return settings_; }
    /// Empty until it is given records. New models show from the next `load`.
    [[nodiscard]] ObjectScene& objects() { return objects_; }
    [[nodiscard]] Renderer& renderer() { return renderer_; }
    [[nodiscard]] Streamer& streamer() { return streamer_; }

private:
    void load_far(const Shot& shot);

    glm::ivec2 size_;
    int tile_size_;
    Settings settings_;
    Renderer renderer_;
    Target picture_;
    ObjectScene objects_;
    Scenery scenery_;
    StageChooser stages_;
    Streamer streamer_;
    Cartographer maps_;
};

}  // namespace loam
