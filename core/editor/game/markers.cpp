#include "core/editor/game/markers.h"

#include <algorithm>
#include <utility>

namespace loam {
namespace {

constexpr std::size_t max_marked_entities = 200;
constexpr std::size_t max_marked_holes = 64;
/// In blocks.
constexpr double hole_reach = 1024;
constexpr double hidden_entity_reach = 16;

Rgba with_opacity(Rgba colour, double opacity) {
    colour.alpha = static_cast<std::uint8_t>(255 * opacity);
    return colour;
}

}  // namespace

Markers::Markers(const Camera& camera, Vector centre, glm::dvec2 pixels)
    : camera_(camera),
      centre_(centre),
      pixels_(pixels),
      clip_from_relative_(camera.clip_from_relative()),
      frustum_(clip_from_relative_) {}

std::optional<glm::dvec2> Markers::project(Vector place) const {
    const Vector relative = place - camera_.position();
    if (glm::dot(relative, camera_.forward()) <= Camera::near) {
        return std::nullopt;
    }
    const glm::vec4 clip = clip_from_relative_ * glm::vec4(relative, 1);
    return glm::dvec2(clip.x, clip.y) / double{clip.w};
}

bool Markers::is_in_view(const Aabb& bounds) const {
    return frustum_.touches(bounds.centre() - camera_.position(), (bounds.high - bounds.low) / 2.0);
}

bool Markers::is_hidden(Vector place, const ColumnLookup& columns, const BlockTable& blocks) const {
    // An orthographic camera can be thousands of blocks away.
    constexpr double longest_ray = 160;
    // What hangs on a wall is not hidden by it.
    constexpr double tolerance = 0.3;
    const Vector relative = place - camera_.position();
    const Vector direction = camera_.is_orthographic() ? camera_.forward() : glm::normalize(relative);
    const double length = std::min(glm::dot(relative, direction), longest_ray);
    if (!(length > tolerance)) {
        return false;
    }
    const std::optional<Hit> hit =
        raycast(columns, blocks, {place - direction * length, direction}, length, false);
    return hit && hit->distance < length - tolerance;
}

void Markers::add_label(MarkerLabel label, Vector place) {
    if (const std::optional<glm::dvec2> point = project(place);
        point && std::abs(point->x) <= 1 && std::abs(point->y) <= 1) {
        label.point = glm::dvec2(1 + point->x, 1 - point->y) / 2.0 * pixels_;
        labels_.push_back(std::move(label));
    }
}

void Markers::add_holes(std::span<const Hole> holes, const GameInfo& base) {
    const Box built{{world_box.min.x, base.bottom, world_box.min.z},
                    {world_box.max.x, base.top, world_box.max.z}};
    std::vector<std::pair<double, Box>> nearest;
    for (const Hole& hole : holes) {
        const Box box = hole.box.intersected(built);
        const Aabb bounds = Aabb::of(box);
        const double distance = glm::distance(centre_, glm::min(glm::max(centre_, bounds.low), bounds.high));
        if (!box.empty() && distance < hole_reach && is_in_view(bounds)) {
            nearest.emplace_back(distance, box);
        }
    }
    std::ranges::stable_sort(nearest, {}, &std::pair<double, Box>::first);
    nearest.resize(std::min(nearest.size(), max_marked_holes));
    for (const auto& [distance, box] : nearest) {
        overlay_.add_edges(box, hole_colour, 2);
        for (const Facing facing : all_facings) {
            overlay_.add_face(box, facing, with_opacity(hole_colour, 0.12));
        }
        // A hole can be as tall as the world, so its label is at the height that the camera looks at.
        const Aabb bounds = Aabb::of(box);
        Vector place = bounds.centre();
        const Vector ahead = camera_.forward();
        const Vector offset = place - camera_.position();
        const double along = std::hypot(offset.x, offset.z) / std::max(std::hypot(ahead.x, ahead.z), 0.1);
        place.y = std::clamp(camera_.view.y + ahead.y * along, bounds.low.y, bounds.high.y);
        add_label({.kind = MarkerLabel::Kind::hole}, place);
    }
}

void Markers::add_entities(std::vector<EntityMarker> entities, double reach, const ColumnLookup& columns,
                           const BlockTable& blocks) {
    const auto distance_of = [this](const EntityMarker& entity) {
        return glm::distance(centre_, (entity.min + entity.max) / 2.0);
    };
    std::erase_if(entities, [&](const EntityMarker& entity) {
        return !(distance_of(entity) < reach) || !is_in_view({entity.min, entity.max});
    });
    std::ranges::stable_sort(entities, {}, distance_of);
    entities.resize(std::min(entities.size(), max_marked_entities));
    std::vector<std::pair<MarkerLabel, Vector>> faint;
    for (const EntityMarker& entity : entities) {
        const Aabb bounds{entity.min, entity.max};
        const Vector top{bounds.centre().x, bounds.high.y, bounds.centre().z};
        const double distance = distance_of(entity);
        const bool hidden = is_hidden(bounds.centre(), columns, blocks) && is_hidden(top, columns, blocks);
        if (hidden && distance > hidden_entity_reach) {
            continue;
        }
        const double opacity = std::min(1.0, 2.5 * (1 - distance / reach));
        overlay_.add_edges(bounds, {}, with_opacity({0, 0, 0}, 0.4 * opacity), 3);
        overlay_.add_edges(bounds, {}, with_opacity(entity_colour, opacity), 1.25F);
        // From afar, the labels of frames and paintings would cover the wall that they hang on.
        const Vector size = bounds.high - bounds.low;
        if (std::min({size.x, size.y, size.z}) < 0.1 && distance > hidden_entity_reach) {
            continue;
        }
        if (hidden) {
            faint.emplace_back(MarkerLabel{.name = entity.name, .opacity = 0.45}, top);
        } else {
            add_label({.name = entity.name, .opacity = opacity}, top);
        }
    }
    for (const auto& [label, place] : faint) {
        add_label(label, place);
    }
}

std::vector<MarkerLabel> Markers::labels(const std::function<glm::dvec2(const MarkerLabel&)>& size_of) const {
    std::vector<MarkerLabel> placed;
    std::vector<glm::dvec2> sizes;
    for (const MarkerLabel& label : labels_) {
        const glm::dvec2 size = size_of(label);
        bool fits = true;
        for (std::size_t index = 0; index < placed.size(); ++index) {
            MarkerLabel& other = placed[index];
            if (glm::all(glm::lessThan(glm::abs(other.point - label.point), (size + sizes[index]) / 2.0))) {
                fits = false;
                if (other.kind == label.kind && other.name == label.name) {
                    ++other.count;
                    sizes[index] = size_of(other);
                    break;
                }
            }
        }
        if (fits) {
            placed.push_back(label);
            sizes.push_back(size);
        }
    }
    return placed;
}

}  // namespace loam
