#include <fmt/format.h>

#include <QList>
#include <QMenu>
#include <QMenuBar>
#include <QRegularExpression>
#include <QSettings>

#include "core/base/text.h"
#include "core/scene/opening_view.h"
#include "core/world/queries.h"
#include "ui/common/observe.h"
#include "ui/common/text.h"
#include "ui/game/marker_layer.h"
#include "ui/menus/menus.h"
#include "ui/viewport/view_cube.h"
#include "ui/widgets/prompts.h"

namespace loam {
namespace {

void go_home(EditorState& state, Viewport& viewport) {
    viewport.look_in_perspective();
    state.jobs.run(from_qt(Menus::tr("Go home")), [&viewport, document = state.world.document(),
                                                   default_camera = viewport.camera()](Progress&) {
        return [&viewport, view = home_view(default_camera, document->world())] { viewport.set_view(view); };
    });
}

void frame_selection(EditorState& state, Viewport& viewport) {
    if (const Box box = state.floating.box(); !box.empty()) {
        viewport.frame_box(box);
        return;
    }

    state.jobs.run(from_qt(Menus::tr("Frame edits")), [&state, &viewport,
                                                       document = state.world.document()](Progress&) {
        return [&state, &viewport, box = edit_bounds(document->world())] {
            if (box.empty()) {
                state.messages.remarked.emit(from_qt(Menus::tr("Nothing has been selected or built yet.")));
            } else {
                viewport.frame_box(box);
            }
        };
    });
}

void go_to_place(EditorState& state, Viewport& viewport, const QString& text) {
    const std::string numbers =
        text.split(QRegularExpression("[,\\s]+"), Qt::SkipEmptyParts).join(',').toStdString();
    state.jobs.run(from_qt(Menus::tr("Go To")), [&viewport, numbers,
                                                 document = state.world.document()](Progress&) {
        const std::vector<std::string_view> parts = split(numbers, ',');
        VoxelPos pos =
            parse_voxel_pos(parts.size() == 2 ? fmt::format("{},0,{}", parts[0], parts[1]) : numbers);
        if (const World& world = document->world(); parts.size() == 2) {
            constexpr int hovering = 16;
            const SkyHeightmap sky = SkyHeightmap::of(world.column(section_of(pos).column()), world.blocks());
            pos.y = (sky.highest == SkyHeightmap::open ? 0 : sky.highest) + hovering;
        }
        return [&viewport, eye = centre_of({pos, pos})] {
            viewport.set_view(
                {eye.x, eye.y, eye.z, viewport.camera().view.yaw, viewport.camera().view.pitch});
        };
    });
}

QList<QAction*> make_projections(QWidget& window, Viewport& viewport) {
    const auto square = [&](const ActionInfo& info, double yaw, double pitch) {
        return add_action(window, info, [&viewport, yaw, pitch] { viewport.look_orthographic(yaw, pitch); });
    };
    return {add_action(window, {"perspective", Menus::tr("&Perspective"), Qt::Key_F5, "perspective"},
                       [&viewport] { viewport.look_in_perspective(); }),
            square({"top_view", Menus::tr("&Top View"), Qt::Key_F6, "top_view"}, 0, -90),
            square({"front_view", Menus::tr("Fr&ont View"), Qt::Key_F7, "front_view"}, 0, 0),
            square({"side_view", Menus::tr("S&ide View"), Qt::Key_F8, "side_view"}, -90, 0)};
}

QList<QAction*> make_slicing(QWidget& window, Slice& slice, Viewport& viewport) {
    QAction* cut =
        add_action(window,
                   {"slice", Menus::tr("S&lice"), Qt::Key_C, "slice",
                    Menus::tr("Hide all that is above the block under the mouse")},
                   [&slice, &viewport] {
                       if (slice.is_on()) {
                           slice.clear();
                       } else {
                           const std::optional<Hit>& hit = viewport.hovered();
                           slice.cut(hit ? hit->voxel : voxel_at(viewport.middle()), Facing::pos_y);
                       }
                   });
    cut->setCheckable(true);
    observe(slice.options().changed, cut, [cut, &slice] { cut->setChecked(slice.is_on()); });
    QList<QAction*> actions{cut};
    for (const int layers : {1, -1}) {
        const ActionInfo more{"slice_more", Menus::tr("Slice: Show a Layer More"), Qt::Key_Period};
        const ActionInfo less{"slice_less", Menus::tr("Slice: Show a Layer Less"), Qt::Key_Comma};
        actions.append(
            add_action(window, layers > 0 ? more : less, [&slice, layers] { slice.shift(layers); }));
        enable_while(*actions.back(), slice.options().changed, [&slice] { return slice.is_on(); });
    }
    return actions;
}

QList<QAction*> make_travel(QWidget& window, Navigator& navigator) {
    QAction* walk = add_action(window, {"walk", Menus::tr("&Walk"), Qt::Key_F4, "walk"},
                               [&navigator] { navigator.set_walking(!navigator.is_walking()); });
    QAction* collide = add_action(window, {"collide", Menus::tr("&Collide While Flying")},
                                  [&navigator] { navigator.set_colliding(!navigator.is_colliding()); });
    walk->setCheckable(true);
    collide->setCheckable(true);
    QObject::connect(&navigator, &Navigator::walking_changed, walk, &QAction::setChecked);
    return {walk, collide};
}

QAction* make_entity_switch(QWidget& window, MarkerLayer& markers) {
    QAction* action = add_action(window, {"entity_markers", Menus::tr("&Entity Markers"), Qt::Key_F9},
                                 [&markers] { markers.set_shows_entities(!markers.shows_entities()); });
    action->setCheckable(true);
    action->setChecked(markers.shows_entities());
    return action;
}

QAction* make_cube_switch(QWidget& window, Viewport& viewport) {
    static constexpr const char* key = "show_view_cube";
    auto* cube = new ViewCube(viewport);
    cube->setVisible(QSettings().value(key, true).toBool());
    QAction* action = add_action(window, {"view_cube", Menus::tr("View C&ube")}, [cube] {
        cube->setVisible(cube->isHidden());
        QSettings().setValue(key, !cube->isHidden());
    });
    action->setCheckable(true);
    action->setChecked(!cube->isHidden());
    return action;
}

}  // namespace

void Menus::add_view(const MenuContext& context) {
    QMainWindow& window = context.window;
    const QList<QAction*> places{
        add_action(window, {"home", tr("Go &Home"), Qt::Key_Home, "home"},
                   [context] { go_home(context.state, context.viewport); }),
        add_action(window,
                   {"frame", tr("&Frame Selection"), Qt::Key_F, "frame",
                    tr("Show all of the selection, or of the edits")},
                   [context] { frame_selection(context.state, context.viewport); }),
        add_action(window, {"go_to", tr("&Go To…"), tr("Ctrl+G"), "go_to"}, [context] {
            const VoxelPos here = voxel_at(context.viewport.camera().position());
            ask_text(context.window, tr("Go To"), tr("X, Y, Z, or X, Z to be above the ground"),
                     to_qt(to_string(here)),
                     [context](const QString& text) { go_to_place(context.state, context.viewport, text); });
        })};
    const QList<QAction*> projections = make_projections(window, context.viewport);
    const QList<QAction*> slicing = make_slicing(window, context.state.slice, context.viewport);
    const QList<QAction*> travel = make_travel(window, context.viewport.navigator());

    QMenu* menu = window.menuBar()->addMenu(tr("&View"));
    for (const QList<QAction*>& group :
         {places,
          projections,
          slicing,
          travel,
          {make_cube_switch(window, context.viewport), make_entity_switch(window, context.markers)}}) {
        menu->addSeparator();
        menu->addActions(group);
    }
    for (const QList<QAction*>& group : {places, {slicing.front(), travel.front()}}) {
        context.tool_bar.add_separator();
        context.tool_bar.addActions(group);
    }
}

}  // namespace loam
