#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <memory>
#include <optional>

#include "core/operations/registry.h"
#include "core/settings/declarations.h"
#include "core/text/lettering.h"
#include "ui/common/text.h"
#include "ui/tools/overlay/marks.h"
#include "ui/tools/region_preview.h"
#include "ui/tools/tool.h"

namespace loam {
namespace {

std::span<const Setting> text_tool_options() {
    static const std::vector<Setting> all = [] {
        Declarations list;
        list.add(lettering_options());
        list.toggle("upright", "Stand upright", "off", "On the ground, the letters stand instead of lying.");
        return list.take();
    }();
    return all;
}

/// Writes on the face under the mouse, so that it reads from where the camera is.
class TextTool : public Tool {
    Q_DECLARE_TR_FUNCTIONS(TextTool)

public:
    explicit TextTool(EditorState& state)
        : Tool(state, {.id = ToolId::text,
                       .operation = &text_operation(),
                       .hint = tr("Type the text, then click a wall or the ground. Shift stands it upright."),
                       .options = text_tool_options()}),
          ghost_(state, [this] {
              describe_ghost();
              preview_changed.emit();
          }) {}

    void press(const Pointer& pointer) override {
        if (!pointer.hit) {
            return;
        }
        const TextPose pose = pose_at(pointer, *pointer.hit);
        OperationArguments arguments = arguments_for(text_operation());
        arguments.set("at", to_string(foot_at(*pointer.hit, pose)));
        arguments.set("on", text_surface_names[static_cast<int>(pose.surface)]);
        arguments.set("facing",
                      text_facing_names[std::ranges::find(text_facings, pose.facing) - text_facings.begin()]);
        state().operations.run(arguments);
    }

    void hover(const Pointer& pointer) override {
        if (pointer.hit) {
            const TextPose pose = pose_at(pointer, *pointer.hit);
            ghost_.request(
                fmt::format("{} {}", static_cast<int>(pose.surface), index_of(pose.facing)), values(),
                [options = values(), pose] { return set_text(options.text("text"), options, pose); });
        }
    }

    void leave() override {
        ghost_.clear();
        report({});
    }

    void preview(const Pointer& pointer, Overlay& overlay) const override {
        if (!pointer.hit) {
            return;
        }
        const Hit& hit = *pointer.hit;
        const TextPose pose = pose_at(pointer, hit);
        // Inset letters would be hidden, so the layer that shows is drawn on the surface.
        const GridTransform placed{.shift = hit.outside()};
        const Box letters = placed(ghost_.bounds());
        for (const GridTransform& mirror : make_symmetry(state().style.options().values()).images()) {
            ghost_.draw(placed.then(readable_image(letters, pose, mirror)), overlay);
        }
        mark_hit(overlay, hit, ghost_.problem().empty() ? tool_colour::adding : tool_colour::removing);
    }

private:
    [[nodiscard]] TextPose pose_at(const Pointer& pointer, const Hit& hit) const {
        if (axis_of(hit.facing) != 1) {
            return {TextPose::Surface::wall, hit.facing};
        }
        // The camera's right is level even when it looks straight down.
        const Vector right = pointer.camera.right();
        const Facing facing = std::abs(right.x) >= std::abs(right.z) ? facing_along(2, right.x > 0)
                                                                     : facing_along(0, right.z < 0);
        if (hit.facing == Facing::neg_y) {
            return {TextPose::Surface::ceiling, facing};
        }
        const bool stands = values().enabled("upright") != pointer.has_shift();
        return {stands ? TextPose::Surface::wall : TextPose::Surface::ground, facing};
    }

    [[nodiscard]] VoxelPos foot_at(const Hit& hit, TextPose pose) const {
        const bool stands = hit.facing == Facing::pos_y && pose.surface == TextPose::Surface::wall;
        return values().enabled("inset") && !stands ? hit.voxel : hit.outside();
    }

    void describe_ghost() const {
        if (ghost_.problem().empty()) {
            report_size(ghost_.bounds());
        } else {
            report(to_qt(ghost_.problem()));
        }
    }

    RegionPreview ghost_;
};

}  // namespace

std::unique_ptr<Tool> make_text_tool(EditorState& state) {
    return std::make_unique<TextTool>(state);
}

}  // namespace loam
