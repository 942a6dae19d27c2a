#include <fmt/format.h>
#include <fmt/ranges.h>

#include <vector>

#include "app/cli/operation_command.h"
#include "app/cli/shared_options.h"
#include "core/edit/document.h"
#include "core/io/json.h"
#include "core/operations/object_parameters.h"

namespace loam {
namespace {

void list_objects(const Arguments& arguments) {
    const Document document(arguments.text("WORLD"), Access::read, editing_catalog());
    const ObjectScene scene(document.records());
    const auto numbers = [](Vector vector) {
        const Vector tidy = glm::round(vector * 1e6) / 1e6 + 0.0;
        return Json::array({tidy.x, tidy.y, tidy.z});
    };
    Json all = Json::array();
    for (const SceneNode* object : scene.subtrees(all_objects)) {
        const Aabb bounds =
            object->model ? object->world_pose(object->model->bounds()) : bounds_of(scene, *object);
        all.push_back({{"id", object->id},
                       {"name", object->saved.name},
                       {"parent", object->parent->id},
                       {"model", object->saved.model},
                       {"at", numbers(bounds.low)},
                       {"size", numbers(bounds.high - bounds.low)},
                       {"rotation", numbers(object->world_pose.angles())},
                       {"scale", object->world_pose.scale},
                       {"hidden", object->hidden},
                       {"locked", object->saved.locked}});
        if (!arguments.has("--json")) {
            fmt::print("{:>6}  {}  at {}{}{}\n", object->id, object->saved.name,
                       fmt::join(all.back()["at"].get<std::vector<double>>(), ","),
                       object->parent->id == 0 ? "" : fmt::format(", in {}", object->parent->id),
                       object->hidden ? ", hidden" : "");
        }
    }
    if (arguments.has("--json")) {
        fmt::print("{}", format_json(all));
    }
}

}  // namespace

Command object_command() {
    std::vector<Command> commands = operation_commands(true);
    commands.push_back({"list", "List the objects, each after its group.", {json_option()}, list_objects});
    return {.name = "object",
            .help = "Place models that stay movable, and key them on the timeline.",
            .options = {world_option()},
            .commands = commands};
}

}  // namespace loam
