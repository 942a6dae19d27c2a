#include "ui/window/panels.h"

#include "core/operations/registry.h"
#include "ui/common/observe.h"
#include "ui/docks/aggregation_dock.h"
#include "ui/docks/effects_dock.h"
#include "ui/docks/generator_dock.h"
#include "ui/docks/history_dock.h"
#include "ui/docks/inspector_dock.h"
#include "ui/docks/map_dock.h"
#include "ui/docks/objects_dock.h"
#include "ui/docks/packs_dock.h"
#include "ui/docks/palette_dock.h"
#include "ui/docks/performance_dock.h"
#include "ui/docks/selection_dock.h"
#include "ui/docks/timeline_dock.h"
#include "ui/docks/tool_dock.h"
#include "ui/game/base_panel.h"
#include "ui/stamps/stamps_dock.h"
#include "ui/widgets/panel.h"
#include "ui/window/dock_layout.h"

namespace loam {
namespace {

/// For a dock that may be taller than its slot.
QDockWidget* with_scroller(QDockWidget* dock) {
    dock->setWidget(make_scroller(dock->widget()));
    return dock;
}

/// The object names of the docks that a tool is used with.
QStringList docks_for_tool(ToolId tool) {
    switch (tool) {
    case ToolId::select:
        return {"selection_dock"};
    case ToolId::object:
    case ToolId::model:
        return {"objects_dock", "tool_dock"};
    case ToolId::inspect:
        return {"inspector_dock"};
    case ToolId::pick:
        return {"palette_dock"};
    default:
        // The tools before Terrain build with the chosen block.
        return tool < ToolId::terrain ? QStringList{"palette_dock", "tool_dock"} : QStringList{"tool_dock"};
    }
}

/// The Inspect tool and the dock together are the front end of the operations on one block.
void connect_inspector(const MenuContext& context, DockLayout& layout) {
    Toolbox& toolbox = context.toolbox;
    const auto show_for_tool = [&layout, &toolbox] {
        if (toolbox.chosen().info().id == ToolId::inspect) {
            layout.bring_up("inspector_dock");
        }
    };
    observe(context.state.inspector.picked, &layout, show_for_tool);
    for (const Operation* operation : {&state_operation(), &sign_operation(), &item_operation()}) {
        context.operations.set_front_end(*operation, [&toolbox, show_for_tool] {
            toolbox.choose(ToolId::inspect);
            show_for_tool();
        });
    }
}

}  // namespace

std::vector<std::vector<DockEntry>> make_panels(const MenuContext& context) {
    EditorState& state = context.state;
    Viewport& viewport = context.viewport;
    const SharedActions& shared = context.shared;
    const ToolDock::Buttons tool_buttons{
        {ToolId::move, shared.floating}, {ToolId::object, shared.objects}, {ToolId::model, shared.new_model}};
    auto* packs = new PacksDock(state.world, state.edits, viewport);
    auto* base = new BasePanel(state.base, shared.game);
    QAction* keyframe = context.operations.action(keyframe_operation());

    using enum DockEntry::Slot;
    return {
        {
            {new PaletteDock(state.world, state.edits, state.blocks, viewport, packs->offer()), "blocks"},
            {new StampsDock(state, viewport, context.operations), "stamp"},
            {new ObjectsDock(state.world, state.objects, shared.models, shared.objects), "object"},
            {new InspectorDock(state.world, state.inspector, state.messages, viewport), "inspect"},
            {new MapDock(state.world, state.jobs, state.base, state.selection, viewport), "map"},
            {with_scroller(packs), "packs"},
        },
        {
            {new GeneratorDock(state.world, state.jobs, state.edits, viewport, base), "globe"},
            {new EffectsDock(state.world, state.jobs, state.messages, viewport,
                             context.window.findChild<QAction*>("screenshot")),
             "sun"},
            {new PerformanceDock(state.world, state.messages, viewport), "gauge"},
            {new AggregationDock(state.world, state.jobs, viewport), "quads", lower},
        },
        {
            {new ToolDock(context.toolbox, tool_buttons, state.blocks, state.style, state.slice,
                          state.selection, viewport),
             "sliders", lower},
            {with_scroller(new SelectionDock(state.selection, shared.selection)), "select", lower},
            {new HistoryDock(state.world, state.jobs, state.edits), "history", lower},
        },
        {
            {new TimelineDock(state.world, state.objects, viewport, context.screenshots, keyframe), "key",
             below_view},
        },
    };
}

void connect_panels(const MenuContext& context, DockLayout& layout) {
    EditorState& state = context.state;
    Toolbox& toolbox = context.toolbox;
    const auto show_for_tool = [&layout, &toolbox] {
        // Whoever has hidden the panels wants to work without them.
        if (!layout.are_panels_hidden()) {
            for (const QString& name : docks_for_tool(toolbox.chosen().info().id)) {
                layout.bring_up(name);
            }
        }
    };
    QObject::connect(&toolbox, &Toolbox::tool_changed, &layout, show_for_tool);
    // Choosing the tool that is chosen already changes nothing else.
    for (const std::unique_ptr<Tool>& tool : toolbox.tools()) {
        QObject::connect(context.window.findChild<QAction*>(tool->info().action.id), &QAction::triggered,
                         &layout, show_for_tool);
    }

    // A layout may have been left with the Selection dock, which is of no use to another tool without one.
    for (QAction* action : layout.actions().layouts) {
        QObject::connect(action, &QAction::triggered, &layout,
                         [&window = context.window, &state, &toolbox, &layout] {
                             if (state.selection.empty() && toolbox.chosen().info().id != ToolId::select &&
                                 window.findChild<SelectionDock*>()->isVisible()) {
                                 layout.bring_up("tool_dock");
                             }
                         });
    }

    auto* generator = context.window.findChild<GeneratorDock*>();
    context.operations.set_front_end(generator_operation(), [generator] { bring_to_front(*generator); });
    QAction* change_generator = context.operations.action(generator_operation());
    observe(state.world.replaced, change_generator,
            [change_generator, &state] { change_generator->setVisible(state.world.base() == nullptr); });
    connect_inspector(context, layout);
    const auto work_with_objects = [&toolbox, show_for_tool](ToolId with) {
        toolbox.choose(with);
        show_for_tool();
    };
    observe(state.models.model_added, &layout, [work_with_objects] { work_with_objects(ToolId::model); });
    observe(state.models.scene_added, &layout, [work_with_objects] { work_with_objects(ToolId::object); });
}

}  // namespace loam
