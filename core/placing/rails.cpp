#include "core/placing/rails.h"

#include <fmt/format.h>

#include <optional>

namespace loam {
namespace {

/// How strongly a rail is drawn to one side, the weakest first.
enum class RailPull { none, free_end, leads_here, linked };

bool rail_leads_toward(std::string_view rail, int heading) {
    const std::string_view shape =
        property_of(rail, "shape").empty() ? "north_south" : property_of(rail, "shape");
    return shape.find(compass[heading & 3]) != std::string_view::npos ||
           (shape.starts_with("ascending") && shape.ends_with(compass[(heading + 2) & 3]));
}

/// The rail on one side of `from`: level with it, a step up, or a step down.
std::optional<VoxelPos> rail_beside(const Neighbours& around, VoxelPos from, int heading) {
    for (const int rise : {0, 1, -1}) {
        if (const VoxelPos at = from + step_toward(heading) + upward_by(rise);
            is_one_of(around(at), "*rail")) {
            return at;
        }
    }
    return std::nullopt;
}

bool is_rail_linked(const Neighbours& around, VoxelPos from, int heading) {
    const std::optional<VoxelPos> other = rail_beside(around, from, heading);
    return other && rail_leads_toward(around(from).name, heading) &&
           rail_leads_toward(around(*other).name, heading + 2);
}

RailPull pull_toward(const BlockUpdate& update, int heading) {
    const std::optional<VoxelPos> other = rail_beside(update.now, itself, heading);
    if (!other) {
        return RailPull::none;
    }
    if (is_rail_linked(update.now, itself, heading)) {
        return RailPull::linked;
    }
    if (!update.is_new(itself) && !update.is_new(*other)) {
        return RailPull::none;
    }
    if (rail_leads_toward(update.now(*other).name, heading + 2)) {
        return RailPull::leads_here;
    }
    int links = 0;
    for (int turns = 0; turns < 4; ++turns) {
        if (is_rail_linked(update.now, *other, heading + turns)) {
            // Only a plain rail can curve.
            links += turns % 2 == 0 || is_one_of(update.now(*other), "rail") ? 1 : 2;
        }
    }
    return links < 2 ? RailPull::free_end : RailPull::none;
}

/// The strongest of `sides`, and of equals the first. Nothing if none pulls.
std::optional<int> strongest_side(const std::array<RailPull, 4>& pulls, std::span<const int> sides) {
    const int best = *std::ranges::max_element(sides, {}, [&](int side) { return pulls[side & 3]; }) & 3;
    return pulls[best] == RailPull::none ? std::nullopt : std::optional(best);
}

}  // namespace

std::string update_rail(const BlockUpdate& update) {
    const NamedLook& rail = update.now(itself);
    std::array<RailPull, 4> pulls{};
    for (int heading = 0; heading < 4; ++heading) {
        pulls[heading] = pull_toward(update, heading);
    }
    // As in the game, a junction prefers south and east.
    const std::optional<int> first = strongest_side(pulls, std::array{2, 1, 0, 3});
    if (!first) {
        return rail.name;
    }
    const std::array others{*first + 2, *first % 2 == 0 ? 1 : 2, *first % 2 == 0 ? 3 : 0};
    const std::optional<int> second =
        strongest_side(pulls, std::span(others).first(is_one_of(rail, "rail") ? 3 : 1));
    if (second && (*first + *second) % 2 == 1) {
        const bool is_first_along_z = *first % 2 == 0;
        return with_property(rail.name, "shape",
                             fmt::format("{}_{}", compass[is_first_along_z ? *first : *second],
                                         compass[is_first_along_z ? *second : *first]));
    }
    for (const std::optional<int> side : {first, second}) {
        if (side && rail_beside(update.now, itself, *side).value().y > 0) {
            return with_property(rail.name, "shape", fmt::format("ascending_{}", compass[*side]));
        }
    }
    // The last rail of a track keeps its curve or its slope.
    if (!second && rail_leads_toward(rail.name, *first) && !property_of(rail.name, "shape").empty()) {
        return rail.name;
    }
    return with_property(rail.name, "shape", *first % 2 == 0 ? "north_south" : "east_west");
}

}  // namespace loam
