#include <fmt/format.h>

#include "core/edit/placing.h"
#include "core/operations/registry.h"
#include "core/placing/stacking.h"
#include "ui/tools/overlay/marks.h"
#include "ui/tools/stroke_tool.h"
#include "ui/tools/tool.h"

namespace loam {
namespace {

class PlaceTool : public StrokeTool {
    Q_DECLARE_TR_FUNCTIONS(PlaceTool)

public:
    explicit PlaceTool(EditorState& state)
        : StrokeTool(
              state,
              {.id = ToolId::place,
               .operation = &place_operation(),
               .hint = tr("Click a face to put a block on it, or drag for a row. Shift erases, Ctrl picks."),
               .options = placing_options(),
               .hits_plants = true,
               .interpolates_drag = true}) {}

    void preview(const Pointer& pointer, Overlay& overlay) const override {
        if (const std::optional<Hit>& hit = pointer.hit) {
            const VoxelPos voxel = stacks_on(pointer, *hit) ? hit->voxel : aim(pointer, *hit);
            const Box target{voxel, voxel};
            overlay.add_face(target, is_plant(*hit) ? Facing::neg_y : opposite(hit->facing),
                             faded(tool_colour::adding, 90));
            outline(overlay, target, tool_colour::adding);
        }
    }

private:
    [[nodiscard]] Stroke begin(const Pointer& pointer, const Hit& hit) const override {
        const PlacementContext click = click_on(pointer, hit);
        OperationArguments arguments = arguments_for(place_operation());
        arguments.set("onto", direction_words[index_of(click.onto)]);
        arguments.set("high", click.high ? "on" : "off");
        arguments.set("right", click.right ? "on" : "off");
        arguments.set("yaw", fmt::format("{:.3f}", click.yaw));
        arguments.set("pitch", fmt::format("{:.3f}", click.pitch));
        return {tr("Place"), arguments};
    }

    [[nodiscard]] PlacementContext click_on(const Pointer& pointer, const Hit& hit) const {
        const Vector view = pointer.ray.direction;
        const Vector point = pointer.ray.at(hit.distance);
        PlacementContext click{.onto = is_plant(hit) ? Facing::pos_y : hit.facing,
                               .high = glm::fract(point.y) > 0.5,
                               .yaw = glm::degrees(std::atan2(view.x, -view.z)),
                               .pitch = glm::degrees(std::atan2(view.y, std::hypot(view.x, view.z)))};
        const Vector from_centre = point - (to_vector(aim(pointer, hit)) + 0.5);
        click.right = glm::dot(from_centre, to_vector(step_toward(click.heading() + 1))) > 0;
        return click;
    }

    /// Whether the chosen block would add to the one under the mouse, as a slab does to a slab.
    [[nodiscard]] bool stacks_on(const Pointer& pointer, const Hit& hit) const {
        const NamedLook clicked{blocks().name(hit.block), blocks().look(hit.block)};
        PlacementContext click = click_on(pointer, hit);
        click.around = [&](VoxelPos at) -> const NamedLook& {
            return at == itself ? PlacementContext::only_air(at) : clicked;
        };
        return !values().enabled("exact") &&
               stack_on_same(*blocks().catalog(), state().blocks.chosen(), click);
    }

    /// The new block replaces a plant.
    [[nodiscard]] VoxelPos aim(const Pointer& /*pointer*/, const Hit& hit) const override {
        return is_plant(hit) ? hit.voxel : hit.outside();
    }

    [[nodiscard]] const BlockTable& blocks() const { return state().world.blocks(); }
    [[nodiscard]] bool is_plant(const Hit& hit) const {
        return blocks().look(hit.block).traits.material == Material::plant;
    }
};

}  // namespace

std::unique_ptr<Tool> make_place_tool(EditorState& state) {
    return std::make_unique<PlaceTool>(state);
}

}  // namespace loam
