#pragma once

#include <functional>
#include <memory>
#include <span>
#include <string_view>
#include <variant>
#include <vector>

#include "core/base/error.h"
#include "core/base/progress.h"
#include "core/edit/style.h"
#include "core/edit/transaction.h"
#include "core/objects/object_edit.h"
#include "core/operations/arguments.h"
#include "core/operations/parameter.h"

namespace loam {

struct OperationResult {
    /// The objects that the operation made, or released from a group.
    std::vector<ObjectId> objects;
    Notices notices;
    /// The document that voxels were taken from, if any, for `inherit_notes`.
    std::shared_ptr<const Document> source;
};

/// What an operation on voxels works with.
struct OperationContext {
    const OperationArguments& arguments;
    Transaction& transaction;
    Progress& progress;
    OperationResult result;

    [[nodiscard]] const BlockCatalog& catalog() const { return *transaction.world().blocks().catalog(); }
    [[nodiscard]] Style style() const { return arguments.style(catalog()); }
};

/// What an operation on objects works with.
struct SceneContext {
    const OperationArguments& arguments;
    ObjectScene& scene;
    ObjectEdit& edit;
    /// The objects that the parameter `id` names. They exist.
    std::vector<ObjectId> ids;
    /// Becomes OperationResult::objects.
    std::vector<ObjectId> created;
    /// Optional work on voxels, which joins the same step of the history.
    std::function<void(Transaction&, Progress&)> edit_voxels;
};

/// Applies the next segments of a stroke.
using StrokePainter = std::function<void(std::span<const Segment>, Progress&)>;

/// An error in what the world holds. The command line puts the world's name before the message.
class WorldContentError : public Error {
public:
    using Error::Error;
};

/// The one declaration of a change to a world. Subcommands, menu items, command search and parameter forms
/// derive from it. Its function reports failure by throwing Error.
struct Operation {
    /// Chooses the menu: Selection, Tools, Edit or Objects. The last go under `loam object`, and the others
    /// under `loam edit`.
    enum class Target { region, place, world, objects };

    using Function = void (*)(OperationContext& context);
    /// For a stroke, which the editor applies piece by piece while it is drawn.
    using StrokeFunction = StrokePainter (*)(OperationContext& context, VoxelPos start);
    /// For quick work on objects, which the editor shows before it is saved. It must not read the disk.
    using SceneFunction = void (*)(SceneContext& context);

    /// All of it is optional.
    struct MenuItem {
        /// With an ampersand before the mnemonic. The default is the label.
        std::string_view text;
        /// A name in resources/icons.
        std::string_view icon;
        std::string_view shortcut;
        /// The key under which a user's own shortcut is saved. The default derives from the name.
        std::string_view id;
    };

    /// The subcommand.
    std::string_view name;
    /// The name of its step in the history.
    std::string_view label;
    std::string_view help;
    Target target = Target::region;
    MenuItem menu;
    Parameters parameters;
    std::variant<Function, StrokeFunction, SceneFunction> function;

    /// Whether the editor must ask the user for any parameter.
    [[nodiscard]] bool needs_form() const;
    /// Null if there is none.
    [[nodiscard]] const Parameter* find_parameter(std::string_view key) const;
    /// The first parameter that the editor fills from `source`, or null.
    [[nodiscard]] const Parameter* find_parameter(Parameter::Source source) const;
};

/// Runs the operation that the arguments are for. The caller commits the transaction.
OperationResult run_operation(const OperationArguments& arguments, Transaction& transaction,
                              Progress& progress);

/// Throws WorldContentError if an object that the arguments name does not exist.
[[nodiscard]] SceneContext make_scene_context(const OperationArguments& arguments, ObjectScene& scene,
                                              ObjectEdit& edit);

/// Runs `work` on the objects of the transaction's world, and adds its changes to the transaction.
void edit_scene(OperationContext& context, const std::function<void(SceneContext&)>& work);

}  // namespace loam
