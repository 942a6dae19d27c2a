#include "render/renderer/world_renderer.h"

#include <fmt/format.h>

#include <algorithm>
#include <optional>
#include <utility>

#include "core/base/error.h"
#include "core/base/stopwatch.h"
#include "core/base/time_slice.h"
#include "render/gl/driver.h"
#include "render/gl/errors.h"

namespace loam {

WorldRenderer::WorldRenderer(const BlockTable& blocks, int slots_per_side)
    : stages_(gl::Driver::current().renderer),
      slots_per_side_(slots_per_side),
      scene_(std::make_unique<GpuScene>(blocks, slots_per_side)) {
    if (const std::optional<Calibration> saved = Calibration::load(gl::Driver::current())) {
        set_calibration(*saved);
    }
}

void WorldRenderer::reset_world(const BlockTable& blocks) {
    // Frees the old scene first, so that the two never occupy GPU memory together.
    scene_.reset();
    scene_ = std::make_unique<GpuScene>(blocks, slots_per_side_);
    stages_.invalidate();
}

void WorldRenderer::drop_object_meshes() {
    scene_->objects = {};
}

void WorldRenderer::set_calibration(const Calibration& calibration) {
    renderer_.set_costs(calibration.costs);
    stages_.set_calibration(calibration);
    is_calibrated_ = true;
}

void WorldRenderer::look_from(const SceneSource& source, const Camera& camera, const Settings& settings) {
    stages_.apply(settings, source.streamer);
    source.look_from(camera, settings);
}

bool WorldRenderer::upload_near(const SceneSource& source) {
    const Stopwatch stopwatch;
    // A moving camera leaves room for only one slice in each frame, so slow frames need longer slices.
    constexpr double frame_fraction = 0.06;
    const bool changed =
        scene_->near.upload_pending(source.streamer, std::clamp(frame_fraction * frame_ms_, 0.4, 12.0));
    upload_ms_ += stopwatch.milliseconds();
    return changed;
}

bool WorldRenderer::upload_far(const SceneSource& source, const Shot& shot, const Settings& settings) {
    const Stopwatch stopwatch;
    FarTerrain& far = scene_->far;
    const bool changed = far.update(source.maps, scene_->near, shot, settings);
    upload_ms_ += stopwatch.milliseconds();
    return changed || (far.reach() > 0 && far.needs_frame());
}

void WorldRenderer::trim() {
    scene_->near.trim();
}

bool WorldRenderer::is_far_settled(const SceneSource& source) const {
    return scene_->far.is_settled(source.maps);
}

double WorldRenderer::take_upload_ms() {
    return std::exchange(upload_ms_, 0);
}

void WorldRenderer::begin_frame(const SceneSource& source, const Shot& shot, const Settings& settings) {
    scene_->objects.update(source.objects, source.streamer, scene_->near, /*blocking=*/false);
    upload_far(source, shot, settings);
}

Shot WorldRenderer::load(const SceneSource& source, const Camera& camera, const Settings& settings,
                         glm::ivec2 size, Progress& progress) {
    // The objects' lamps light the ground, so the streamer needs them first.
    scene_->objects.update(source.objects, source.streamer, scene_->near, /*blocking=*/true);
    look_from(source, camera, settings);
    load_near(source.streamer, progress);
    Shot shot = source.shot(camera, settings);
    load_far(source.maps, shot, settings, size);
    load_objects(source);
    return shot;
}

void WorldRenderer::load_near(Streamer& streamer, Progress& progress) {
    while (streamer.wait()) {
        while (const std::optional<ColumnUpdate> update = streamer.take()) {
            scene_->near.apply(*update);
        }
        const StreamStatus status = streamer.status();
        progress.start(status.wanted);
        progress.advance(status.wanted - status.unfinished);
    }
    trim();
    if (const std::string reason = streamer.status().damage; !reason.empty()) {
        throw Error(reason);
    }
}

void WorldRenderer::load_far(MapCache& maps, const Shot& shot, const Settings& settings, glm::ivec2 size) {
    FarTerrain& far = scene_->far;
    far.update(maps, scene_->near, shot, settings, TimeSlice::endless());
    do {
        maps.tiles().wait();
        maps.pages().wait();
        if (far.reach() > 0) {
            renderer_.draw_feedback(far, shot, settings, size);
            gl::finish();
            gl::throw_if_lost();
        }
        far.update(maps, scene_->near, shot, settings, TimeSlice::endless());
    } while (!far.is_settled(maps));
}

void WorldRenderer::load_objects(const SceneSource& source) {
    scene_->objects.update(source.objects, source.streamer, scene_->near, /*blocking=*/true);
    if (const Records& records = source.objects.damage(); !records.empty()) {
        throw Error(
            fmt::format("the world is damaged: the record {} cannot be read", records.begin()->first));
    }
    if (!scene_->objects.damage().empty()) {
        throw Error(scene_->objects.damage());
    }
}

FrameStats WorldRenderer::draw(const Shot& shot, const Settings& settings, const Output& output) {
    return renderer_.draw(*scene_, shot, settings, output);
}

std::string WorldRenderer::damage(const SceneSource& source) const {
    // A damaged record takes precedence over a damaged model, and a model over damaged edits.
    const std::string& of_models = scene_->objects.damage();
    return source.objects.damage().empty() && !of_models.empty() ? of_models : source.damage();
}

}  // namespace loam
