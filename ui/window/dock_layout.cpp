#include "ui/window/dock_layout.h"

#include <QTabWidget>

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

namespace loam {
namespace {

/// The Inspect tool and the dock together are the front end of the operations on one block.
void connect_inspector(const MenuContext& context, QDockWidget& dock) {
    Toolbox& toolbox = context.toolbox;
    const auto show_for_tool = [&dock, &toolbox] {
        if (toolbox.chosen().info().id == ToolId::inspect) {
            bring_to_front(dock);
        }
    };
    QObject::connect(&toolbox, &Toolbox::tool_changed, &dock, show_for_tool);
    observe(context.state.inspector.picked, &dock, show_for_tool);
    for (const Operation* operation : {&state_operation(), &sign_operation(), &item_operation()}) {
        context.operations.set_front_end(*operation, [&toolbox, show_for_tool] {
            toolbox.choose(ToolId::inspect);
            show_for_tool();
        });
    }
}

}  // namespace

DockLayout::DockLayout(const MenuContext& context) : window_(context.window) {
    EditorState& state = context.state;
    Toolbox& toolbox = context.toolbox;
    Viewport& viewport = context.viewport;
    const SharedActions& shared = context.shared;
    const ToolDock::Buttons tool_buttons{
        {ToolId::move, shared.floating}, {ToolId::object, shared.objects}, {ToolId::model, shared.new_model}};

    auto* packs = new PacksDock(state.world, state.edits, viewport);
    palette_ = add(Qt::RightDockWidgetArea,
                   new PaletteDock(state.world, state.edits, state.blocks, viewport, packs->offer()));
    QDockWidget* tool =
        add(Qt::LeftDockWidgetArea, new ToolDock(toolbox, tool_buttons, state.blocks, state.style,
                                                 state.slice, state.selection, viewport));
    QDockWidget* inspector =
        add_tab(tool, new InspectorDock(state.world, state.inspector, state.messages, viewport));
    generator_ = add_tab(inspector, new GeneratorDock(state.world, state.jobs, state.edits, viewport,
                                                      new BasePanel(state.base, shared.game)));
    add_tab(generator_, new EffectsDock(state.world, state.jobs, state.messages, viewport));
    add_tab(palette_, new StampsDock(state, viewport, context.operations));
    add_tab(palette_, new MapDock(state.world, state.jobs, state.base, state.selection, viewport));
    add_tab(generator_, new PerformanceDock(state.world, state.messages, viewport))->hide();
    add_tab(generator_, new AggregationDock(state.world, state.jobs, viewport))->hide();
    selection_ = add(Qt::RightDockWidgetArea, new SelectionDock(state.selection, shared.selection));
    add_tab(selection_, new HistoryDock(state.world, state.jobs, state.edits));
    QDockWidget* objects =
        add_tab(palette_, new ObjectsDock(state.world, state.objects, shared.models, shared.objects));
    add_tab(objects, packs);
    add(Qt::BottomDockWidgetArea, new TimelineDock(state.world, state.objects, viewport, context.screenshots,
                                                   context.operations.action(keyframe_operation())))
        ->hide();

    window_.setTabPosition(Qt::AllDockWidgetAreas, QTabWidget::North);
    for (QDockWidget* front : {palette_, generator_, selection_}) {
        front->raise();
    }
    default_state_ = window_.saveState();

    context.operations.set_front_end(generator_operation(), [this] { bring_to_front(*generator_); });
    QAction* change_generator = context.operations.action(generator_operation());
    observe(state.world.replaced, change_generator,
            [change_generator, &state] { change_generator->setVisible(state.world.base() == nullptr); });
    connect_inspector(context, *inspector);
    const auto work_with_objects = [objects, &toolbox](ToolId with) {
        bring_to_front(*objects);
        toolbox.choose(with);
    };
    observe(state.models.model_added, objects, [work_with_objects] { work_with_objects(ToolId::model); });
    observe(state.models.scene_added, objects, [work_with_objects] { work_with_objects(ToolId::object); });
}

DockLayout::~DockLayout() {
    qDeleteAll(docks_);
}

QDockWidget* DockLayout::add(Qt::DockWidgetArea area, QDockWidget* dock) {
    window_.addDockWidget(area, dock);
    return docks_.emplace_back(dock);
}

QDockWidget* DockLayout::add_tab(QDockWidget* beside, QDockWidget* dock) {
    window_.tabifyDockWidget(beside, dock);
    return docks_.emplace_back(dock);
}

void DockLayout::reset() {
    constexpr int right_width = 270;
    constexpr int left_width = 310;
    window_.restoreState(default_state_);
    window_.resizeDocks({palette_, generator_}, {right_width, left_width}, Qt::Horizontal);
    window_.resizeDocks({palette_, selection_}, {window_.height(), 1}, Qt::Vertical);
}

}  // namespace loam
