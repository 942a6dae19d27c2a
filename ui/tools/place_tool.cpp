#include "core/edit/placing.h"
#include "ui/tools/toolbox.h"

namespace loam {
namespace {

class PlaceTool : public Tool {
public:
    explicit PlaceTool(Toolbox& toolbox)
        : Tool(toolbox,
               {{"place", tr("&Place"), Qt::Key_B, "place"}, tr("Click a face to put a block on it.")}) {}

    void press(const Pointer& pointer) override {
        if (pointer.hit) {
            const Vector heading = pointer.ray.direction;
            const Gesture gesture{.onto = is_plant(*pointer.hit) ? Facing::pos_y : pointer.hit->facing,
                                  .high = glm::fract(pointer.ray.at(pointer.hit->distance).y) > 0.5,
                                  .yaw = glm::degrees(std::atan2(heading.x, -heading.z))};
            toolbox().set_voxel(tr("Place"), target_of(*pointer.hit),
                                orient(*blocks().catalog(), toolbox().block(), gesture));
        }
    }

    void preview(const Pointer& pointer, Overlay& overlay) const override {
        if (const std::optional<Hit>& hit = pointer.hit) {
            const Box target{target_of(*hit), target_of(*hit)};
            overlay.add_face(target, is_plant(*hit) ? Facing::neg_y : opposite(hit->facing),
                             {255, 255, 255, 90});
            outline(overlay, target, white);
        }
    }

private:
    [[nodiscard]] const BlockTable& blocks() const { return toolbox().workspace().world().blocks(); }
    [[nodiscard]] bool is_plant(const Hit& hit) const {
        return blocks().traits(hit.block).material == Material::plant;
    }
    /// A plant gives way to the new block.
    [[nodiscard]] VoxelPos target_of(const Hit& hit) const {
        return is_plant(hit) ? hit.voxel : hit.outside();
    }
};

}  // namespace

std::unique_ptr<Tool> make_place_tool(Toolbox& toolbox) {
    return std::make_unique<PlaceTool>(toolbox);
}

}  // namespace loam
