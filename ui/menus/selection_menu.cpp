#include <QMenu>
#include <QMenuBar>

#include "core/operations/registry.h"
#include "core/world/queries.h"
#include "ui/common/actions.h"
#include "ui/common/observe.h"
#include "ui/common/text.h"
#include "ui/dialogs/block_count_dialog.h"
#include "ui/menus/menus.h"
#include "ui/widgets/panel.h"

namespace loam {
namespace {

/// Counts the selection by block, and lets the user mark the blocks to replace.
void count_and_replace(QWidget& window, EditorState& state) {
    const Region region = state.selection.region() & state.slice.visible();
    const auto ask = [&window, &state, region](const BlockCountDialog::Counts& counts) {
        auto* dialog = new BlockCountDialog(window, counts, *state.world.catalog());
        const auto follow_choice = [&state, dialog] {
            dialog->set_replacement(make_style(state.style.options().values(), state.blocks.chosen()).mix,
                                    *state.world.catalog());
        };
        follow_choice();
        observe(state.blocks.changed, dialog, follow_choice);
        observe(state.style.options().changed, dialog, follow_choice);
        // The counts are those of one selection.
        observe(state.selection.changed, dialog, &QDialog::reject);
        observe(state.world.replaced, dialog, &QDialog::reject);
        QObject::connect(dialog, &QDialog::accepted, dialog, [&state, dialog, region] {
            OperationArguments arguments(replace_operation());
            arguments.set_region(region);
            arguments.set_style(state.style.next_style());
            arguments.set_blocks("from", dialog->marked());
            state.operations.run(arguments);
        });
        // It is not modal, so that another block can be chosen meanwhile.
        bring_to_front(*window.findChild<QWidget*>("palette_dock"));
        dialog->show();
    };
    state.jobs.run(from_qt(Menus::tr("Count")),
                   [ask, region, document = state.world.document()](Progress& progress) {
                       return std::bind_front(ask, count_blocks(document->world(), region, progress));
                   });
}

void narrow_to_masks(EditorState& state) {
    state.floating.apply();
    if (const Style style = state.style.next_style(); style.is_masked()) {
        state.selection.narrow(style);
    } else {
        state.messages.remarked.emit(from_qt(Menus::tr("No mask is on. Choose one in the Tool dock.")));
    }
}

void select_whole_build(EditorState& state) {
    state.floating.apply();
    state.selection.grow_to_build(state.slice.visible(), [&state] {
        state.messages.remarked.emit(
            from_qt(Menus::tr("The selection holds nothing that was built in Loam.")));
    });
}

void begin_transform(EditorState& state) {
    state.floating.lift_selection();
    state.messages.remarked.emit(
        from_qt(Menus::tr("Drag a ring, or set the angles and the scale in the Tool dock. Enter applies.")));
}

void revert_whole_world(EditorState& state) {
    if (!state.edits.may_edit()) {
        return;
    }
    OperationArguments arguments(revert_operation());
    arguments.set_region(world_box);
    state.operations.run(arguments, from_qt(Menus::tr("Revert World")));
    state.messages.remarked.emit(from_qt(Menus::tr("All edits are removed. Undo brings them back.")));
}

}  // namespace

void Menus::add_selection(const MenuContext& context) {
    QMainWindow& window = context.window;
    EditorState& state = context.state;
    context.operations.set_front_end(replace_operation(),
                                     [&window, &state] { count_and_replace(window, state); });
    context.operations.set_front_end(transform_operation(), [&state] { begin_transform(state); });
    QAction* narrow = add_action(window,
                                 {"narrow_to_masks",
                                  tr("&Narrow to Masks"),
                                  {},
                                  "narrow",
                                  tr("Keep only what the masks allow selected")},
                                 [&state] { narrow_to_masks(state); });
    enable_while(*narrow, state.selection.changed, [&state] { return !state.selection.empty(); });
    QAction* whole = add_action(window,
                                {"whole_build",
                                 tr("Whole B&uild"),
                                 {},
                                 "building",
                                 tr("Select all the placed blocks that are joined to the selection")},
                                [&state] { select_whole_build(state); });
    enable_while(*whole, state.selection.changed, [&state] { return !state.selection.empty(); });
    QAction* deselect = add_action(window, {"deselect", tr("&Deselect"), tr("Ctrl+D"), "remove"}, [&state] {
        state.floating.apply();
        state.selection.set({});
    });
    enable_while(*deselect, state.selection.changed, [&state] { return !state.selection.empty(); });
    const QList<QAction*> actions = context.operations.actions(Operation::Target::region)
                                    << whole << narrow << deselect;
    context.shared.selection = with_icons(actions);

    QMenu* menu = window.menuBar()->addMenu(tr("&Selection"));
    menu->addActions(actions);
    menu->addSeparator();
    menu->addAction(add_action(window, {"revert_world", tr("Revert the Whole &World")},
                               [&state] { revert_whole_world(state); }));
}

}  // namespace loam
