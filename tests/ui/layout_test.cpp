#include <fmt/format.h>

#include <QActionGroup>
#include <QApplication>
#include <QDockWidget>
#include <QFileDialog>
#include <QLabel>
#include <QMenu>
#include <QPushButton>
#include <QSettings>
#include <QSignalSpy>
#include <QTabBar>
#include <QToolButton>

#include "core/gen/generators.h"
#include "tests/support/java_world.h"
#include "tests/ui/clipping.h"
#include "tests/ui/window_test.h"
#include "ui/common/text.h"
#include "ui/common/theme.h"
#include "ui/forms/generator_form.h"
#include "ui/forms/settings_form.h"
#include "ui/performance/graph.h"
#include "ui/viewport/view_cube.h"
#include "ui/widgets/fitting_label.h"
#include "ui/widgets/panel.h"
#include "ui/widgets/tool_strip.h"

namespace loam {
namespace {

using testing::ElementsAre;
using testing::IsEmpty;
using testing::UnorderedElementsAre;

/// Layouts ask for each other's work through posted events, one level at a time.
void finish_layouts() {
    for (int level = 0; level < 10; ++level) {
        for (const QEvent::Type type : {QEvent::MetaCall, QEvent::DeferredDelete, QEvent::LayoutRequest}) {
            QCoreApplication::sendPostedEvents(nullptr, type);
        }
    }
}

class WindowLayout : public WindowTest {
protected:
    void trigger(const QString& id) {
        child<QAction>(id)->trigger();
        finish_layouts();
    }

    void start_at(QSize size) {
        start_on("flat");
        viewport().settings().set("view_distance", "48");
        window_->resize(size);
        settle();
        ASSERT_EQ(window_->size(), size);
    }

    /// Also checks that the Window menu's marks agree.
    [[nodiscard]] std::vector<std::string> shown_docks() const {
        std::vector<std::string> names;
        for (const QDockWidget* dock : window_->findChildren<QDockWidget*>()) {
            EXPECT_EQ(child<QAction>("show_" + dock->objectName())->isChecked(), dock->isVisible());
            if (dock->isVisible()) {
                names.push_back(from_qt(dock->objectName()));
            }
        }
        return names;
    }

    /// Returns the viewport's share of the window. LOAM_SCREENSHOTS names a folder for a picture.
    double inspect(const QString& name, QSize size) {
        finish_layouts();
        if (const QString folder = qEnvironmentVariable("LOAM_SCREENSHOTS"); !folder.isEmpty()) {
            settle();
            finish_layouts();
            window_->grab().save(QString("%1/%2x%3@%4-%5.png")
                                     .arg(folder)
                                     .arg(size.width())
                                     .arg(size.height())
                                     .arg(window_->devicePixelRatio())
                                     .arg(name));
        }
        EXPECT_EQ(window_->size(), size) << from_qt(name);
        EXPECT_LE(window_->minimumSizeHint().height(), size.height()) << from_qt(name);
        EXPECT_THAT(find_clipping(*window_), IsEmpty()) << from_qt(name);
        return 1.0 * viewport().width() * viewport().height() / (size.width() * size.height());
    }

    void check_everything_at(QSize size, double least_share) {
        start_at(size);
        trigger("layout_measure");
        ASSERT_TRUE(QTest::qWaitFor([&] { return window_->findChild<Graph*>() != nullptr; }, 30'000));
        child<QWidget>("aggregation_dock")->findChild<QPushButton*>()->click();
        settle();
        for (const QString layout : {"layout_measure", "layout_look", "layout_terrain", "layout_build"}) {
            trigger(layout);
            const double share = inspect(layout, size);
            fmt::print("{}x{} {}: the viewport has {:.1f} %\n", size.width(), size.height(), from_qt(layout),
                       100 * share);
            EXPECT_GE(share, least_share);
            for (const QDockWidget* dock : window_->findChildren<QDockWidget*>()) {
                if (dock->isHidden()) {
                    trigger("show_" + dock->objectName());
                    EXPECT_TRUE(dock->isVisible());
                    const double with_dock = inspect(layout + "-" + dock->objectName(), size);
                    // The timeline lies below the view, and takes its room from it.
                    EXPECT_TRUE(with_dock >= least_share || dock->objectName() == "timeline_dock")
                        << from_qt(dock->objectName());
                    trigger("reset_layout");
                }
            }
        }
        for (QAction* tool : child<QWidget>("tool_strip")->actions()) {
            tool->trigger();
            EXPECT_GE(inspect("tool-" + tool->objectName(), size), least_share)
                << from_qt(tool->objectName());
        }
        check_full_forms(size, least_share);
    }

    /// Each generator's form, and the rows that switches bring out. Only the forms are changed.
    void check_full_forms(QSize size, double least_share) {
        const auto switch_all_on = [this](const QString& dock) {
            for (SettingsForm* form : child<QWidget>(dock)->findChildren<SettingsForm*>()) {
                Settings settings = form->settings();
                for (const Setting& setting : settings.declarations()) {
                    if (setting.kind == Setting::Kind::toggle) {
                        settings.set(setting.key, "on");
                    }
                }
                form->set_settings(settings);
            }
        };
        trigger("brush");
        trigger("show_effects_dock");
        switch_all_on("tool_dock");
        switch_all_on("effects_dock");
        EXPECT_GE(inspect("switches", size), least_share);
        trigger("layout_terrain");
        for (const GeneratorKind& kind : generator_kinds()) {
            child<GeneratorForm>()->set_spec(make_spec(kind.name));
            EXPECT_GE(inspect("generator-" + to_qt(kind.name), size), least_share) << kind.name;
        }
    }

    void drag_separator(QPoint from, QPoint shift) {
        QTest::mousePress(window_.get(), Qt::LeftButton, {}, from);
        QMouseEvent move(QEvent::MouseMove, from + shift, window_->mapToGlobal(from + shift), Qt::NoButton,
                         Qt::LeftButton, {});
        QCoreApplication::sendEvent(window_.get(), &move);
        settle();
        QTest::mouseRelease(window_.get(), Qt::LeftButton, {}, from + shift);
    }
};

TEST_F(WindowLayout, FitsAt1920x1080) {
    check_everything_at({1920, 1080}, 0.65);
}

TEST_F(WindowLayout, FitsAt1366x768) {
    check_everything_at({1366, 768}, 0.65);
}

// These two also run at twice the scale.
TEST_F(WindowLayout, FitsAt1280x720) {
    check_everything_at({1280, 720}, 0.65);
}

TEST_F(WindowLayout, FitsAt960x540) {
    check_everything_at({960, 540}, 0.5);
}

TEST_F(WindowLayout, FitsWithAGameWorldAndAFilledInspector) {
    const QSize size(1366, 768);
    TestJavaWorld game;
    game.fill({{-16, 62, -16}, {15, 62, 15}}, "minecraft:stone");
    start(game.write(folder_ / "game"));
    viewport().set_view({0.5, 73, 9, 0, -50});
    window_->resize(size);
    settle();
    int x = -2;
    for (const QString block : {"chest", "oak_sign", "redstone_wire", "red_sandstone_stairs"}) {
        state().blocks.choose("minecraft:" + from_qt(block));
        trigger("place");
        click(top_of({x, 62, 0}));
        trigger("inspect");
        state().inspector.pin({x++, 63, 0});
        settle();
        ASSERT_TRUE(QTest::qWaitFor([this] { return state().details.is_settled(); }));
        settle();
        EXPECT_THAT(name_at(world(), {x - 1, 63, 0}), HasSubstr(from_qt(block)));
        EXPECT_GE(inspect("game-" + block, size), 0.65);
    }
    state().blocks.choose("loam:roof_tile_stairs");
    state().selection.set(Box{{-16, 62, -16}, {15, 70, 15}});
    for (const QDockWidget* dock : window_->findChildren<QDockWidget*>()) {
        if (dock->isHidden()) {
            trigger("show_" + dock->objectName());
            inspect("game-" + dock->objectName(), size);
        }
    }
}

TEST_F(WindowLayout, TheToolDockStaysPutAndReturnsWithItsLayout) {
    start_at({1366, 768});
    trigger("select");
    trigger("layout_terrain");
    const QRect before = child<QWidget>("tool_dock")->geometry();
    trigger("brush");
    EXPECT_THAT(shown_docks(), UnorderedElementsAre("palette_dock", "tool_dock"));
    EXPECT_EQ(child<QWidget>("tool_dock")->geometry(), before);
    trigger("layout_build");
    EXPECT_THAT(shown_docks(), UnorderedElementsAre("palette_dock", "tool_dock"));
}

TEST_F(WindowLayout, TheRailWidensForItsLabelsWhenTheWindowGrows) {
    start_at({1280, 720});
    window_->resize(1366, 768);
    settle();
    EXPECT_GE(inspect("grown", {1366, 768}), 0.65);
    const QWidget* rail = child<QWidget>("panel_rail");
    EXPECT_GE(rail->width(), rail->fontMetrics().horizontalAdvance("Performance"));
}

TEST(ClippingCheck, FindsWhatIsPlanted) {
    QWidget root;
    root.resize(300, 300);
    auto* label = new QLabel("Aggregation", &root);
    auto* button = new QPushButton("Compare", &root);
    auto* tabs = new QTabBar(&root);
    tabs->addTab("Generator");
    tabs->addTab("Performance");
    auto* content = new QWidget;
    QScrollArea* scroller = make_scroller(content);
    scroller->setParent(&root);
    scroller->resize(200, 100);
    content->setMinimumHeight(1000);
    root.show();
    EXPECT_THAT(find_clipping(root), IsEmpty());

    label->resize(label->width() - 3, label->height());
    button->move(root.width() - button->width() + 1, 0);
    tabs->resize(tabs->width() - 20, tabs->height());
    content->setMinimumWidth(400);
    EXPECT_THAT(find_clipping(root),
                testing::IsSupersetOf({HasSubstr("elided: QLabel"), HasSubstr("clipped: QPushButton"),
                                       HasSubstr("elided: QTabBar"), HasSubstr("clipped: QWidget")}));
}

TEST_F(WindowLayout, PanelsTakeTheirSlotsAndToolsBringUpTheirs) {
    start_at({1366, 768});
    const QSize view = viewport().size();
    EXPECT_THAT(shown_docks(), UnorderedElementsAre("palette_dock", "tool_dock"));
    for (QToolButton* button : child<QWidget>("panel_rail")->findChildren<QToolButton*>()) {
        if (button->text() == "Effects" || button->text() == "Aggregation") {
            QTest::mouseClick(button, Qt::LeftButton);
        }
    }
    EXPECT_THAT(shown_docks(), UnorderedElementsAre("effects_dock", "aggregation_dock"));
    trigger("brush");
    EXPECT_THAT(shown_docks(), UnorderedElementsAre("palette_dock", "tool_dock"));
    trigger("select");
    EXPECT_THAT(shown_docks(), UnorderedElementsAre("palette_dock", "selection_dock"));
    EXPECT_EQ(viewport().size(), view);

    press_keys("F10");
    trigger("brush");
    EXPECT_THAT(shown_docks(), IsEmpty());
    EXPECT_TRUE(child<QAction>("hide_panels")->isChecked());
    EXPECT_GT(viewport().width(), 1240);
    press_keys("F10");
    EXPECT_THAT(shown_docks(), UnorderedElementsAre("palette_dock", "selection_dock"));
    EXPECT_EQ(viewport().size(), view);

    window_->addDockWidget(Qt::LeftDockWidgetArea, child<QDockWidget>("palette_dock"));
    trigger("show_map_dock");
    EXPECT_THAT(shown_docks(), UnorderedElementsAre("palette_dock", "map_dock", "selection_dock"));
    bring_to_front(*child<QWidget>("generator_dock"));
    EXPECT_THAT(shown_docks(), UnorderedElementsAre("palette_dock", "generator_dock", "selection_dock"));
}

TEST_F(WindowLayout, EachLayoutKeepsItsChangesOverARestartAndResets) {
    start_on("flat");
    trigger("show_history_dock");
    const QRect before = child<QWidget>("palette_dock")->geometry();
    drag_separator(before.topLeft() + QPoint(-2, 50), {-60, 0});
    drag_separator(before.bottomLeft() + QPoint(50, 2), {0, 40});
    const QSize dragged = child<QWidget>("palette_dock")->size();
    EXPECT_EQ(dragged, before.size() + QSize(60, 40));
    press_keys("Alt+3");
    EXPECT_THAT(shown_docks(), ElementsAre("effects_dock"));
    child<QDockWidget>("effects_dock")->setFloating(true);
    trigger("show_map_dock");
    trigger("hide_panels");
    close();

    start();
    EXPECT_TRUE(child<QAction>("layout_look")->isChecked());
    EXPECT_THAT(shown_docks(), UnorderedElementsAre("effects_dock", "map_dock"));
    EXPECT_TRUE(child<QDockWidget>("effects_dock")->isFloating());
    trigger("reset_layout");
    EXPECT_THAT(shown_docks(), ElementsAre("effects_dock"));
    EXPECT_FALSE(child<QDockWidget>("effects_dock")->isFloating());
    trigger("layout_build");
    EXPECT_THAT(shown_docks(), UnorderedElementsAre("palette_dock", "history_dock"));
    EXPECT_EQ(child<QWidget>("palette_dock")->width(), dragged.width());
    EXPECT_NEAR(child<QWidget>("palette_dock")->height(), dragged.height(), 3);
    trigger("reset_layout");
    EXPECT_EQ(child<QWidget>("palette_dock")->geometry(), before);
}

TEST_F(WindowLayout, AnOldOrDamagedStateGivesTheFirstLayout) {
    {
        QMainWindow old;
        for (const char* name : {"generator_dock", "tool_dock"}) {
            auto* dock = new QDockWidget;
            dock->setObjectName(name);
            old.addDockWidget(Qt::LeftDockWidgetArea, dock);
        }
        QSettings settings;
        settings.setValue("window/layout", old.saveState());
        settings.setValue("layouts/current", "unknown");
        settings.setValue("layouts/build/state", QByteArray("damaged"));
        settings.setValue("layouts/build/sizes", "damaged");
    }
    start_on("flat");
    EXPECT_THAT(shown_docks(), UnorderedElementsAre("palette_dock", "tool_dock"));
    EXPECT_EQ(window_->dockWidgetArea(child<QDockWidget>("tool_dock")), Qt::RightDockWidgetArea);
}

TEST_F(WindowLayout, ThirtyToolsFitAndAFoldedGroupRemembersItsTool) {
    QWidget root;
    QActionGroup exclusive(nullptr);
    QList<QList<QAction*>> groups;
    for (const int count : {11, 5, 6, 3, 5}) {
        QList<QAction*>& group = groups.emplace_back();
        for (int index = 0; index < count; ++index) {
            group.append(exclusive.addAction(icon("brush"), "Tool"));
            group.back()->setCheckable(true);
        }
    }
    auto* strip = new ToolStrip(groups);
    strip->setParent(&root);
    strip->resize(strip->sizeHint().width(), 480);
    root.show();
    EXPECT_THAT(find_clipping(root), IsEmpty());
    QToolButton* folded = strip->findChildren<QToolButton*>("folded_tools").back();
    ASSERT_TRUE(folded->isVisible());
    groups.back()[2]->trigger();
    EXPECT_TRUE(folded->isChecked());
    groups.front()[0]->trigger();
    EXPECT_FALSE(folded->isChecked());
    QTest::mouseClick(folded, Qt::LeftButton);
    EXPECT_EQ(exclusive.checkedAction(), groups.back()[2]);
    QTest::mouseClick(folded, Qt::LeftButton);
    EXPECT_TRUE(folded->findChild<QMenu*>()->isVisible());

    groups.front()[1]->setVisible(false);
    for (const QToolButton* button : strip->findChildren<QToolButton*>()) {
        EXPECT_FALSE(button->defaultAction() == groups.front()[1] && button->isVisible());
    }
}

TEST_F(WindowLayout, AHintGivesWayByWholeSentences) {
    FittingLabel label;
    label.setText("Drag to select. Shift adds, Ctrl subtracts.");
    const auto shown_in = [&label](const QString& room) {
        label.resize(label.fontMetrics().horizontalAdvance(room) + 2, 20);
        return from_qt(label.shown_text());
    };
    EXPECT_EQ(shown_in(label.text()), from_qt(label.text()));
    EXPECT_EQ(shown_in("Drag to select. Shift adds, Ctrl sub"), "Drag to select.");
    EXPECT_EQ(shown_in("Drag to sele"), "Drag to …");
}

TEST_F(WindowLayout, TheFileDialogCutsNothingShort) {
    start_on("flat");
    trigger("open");
    finish_layouts();
    EXPECT_THAT(find_clipping(*child<QFileDialog>()), IsEmpty());
}

TEST_F(WindowLayout, TheViewCubeTurnsTheCameraAndRepaintsWithoutTheWorld) {
    start_on("flat");
    viewport().settings().set("animation", "off");
    settle();
    auto* cube = child<ViewCube>();
    const QSignalSpy frames(&viewport(), &WorldView::frame_shown);
    const QImage plain = cube->grab().toImage();
    const QPointF top = cube->point_of({0, 1, 0});
    QMouseEvent hover(QEvent::MouseMove, top, cube->mapToGlobal(top), Qt::NoButton, Qt::NoButton, {});
    QCoreApplication::sendEvent(cube, &hover);
    cube->repaint();
    settle();
    EXPECT_NE(cube->grab().toImage(), plain);
    EXPECT_EQ(frames.count(), 0);

    const Vector middle = viewport().middle();
    QTest::mouseClick(cube, Qt::LeftButton, {}, cube->point_of({0.8, 1, 0.8}).toPoint());
    EXPECT_NEAR(viewport().camera().view.yaw, -45, 1e-9);
    QTest::mouseClick(cube, Qt::LeftButton, {}, cube->point_of({0, 1, 0}).toPoint());
    EXPECT_NEAR(viewport().camera().view.pitch, -90, 1e-9);
    QTest::mousePress(cube, Qt::LeftButton, {}, {50, 50});
    QMouseEvent move(QEvent::MouseMove, QPointF(70, 20), cube->mapToGlobal(QPointF(70, 20)), Qt::NoButton,
                     Qt::LeftButton, {});
    QCoreApplication::sendEvent(cube, &move);
    QTest::mouseRelease(cube, Qt::LeftButton, {}, {70, 20});
    EXPECT_GT(viewport().camera().view.pitch, -80);
    EXPECT_LT(glm::distance(viewport().middle(), middle), 1e-3);
    EXPECT_EQ(state().world.document()->history().position(), 0);

    for (const bool orthographic : {true, false}) {
        child<QToolButton>("projection")->click();
        EXPECT_EQ(viewport().camera().is_orthographic(), orthographic);
    }
    trigger("view_cube");
    EXPECT_FALSE(cube->isVisible());
}

TEST_F(WindowLayout, AggregationShowsThePresentMethodOnlyWhileItIsShown) {
    start_on("hills");
    EXPECT_EQ(status("aggregation_quads"), "–");
    trigger("show_aggregation_dock");
    for (const char* method : {"greedy", "lines"}) {
        viewport().settings().set("aggregation", method);
        settle();
        const qulonglong quads = viewport().frame_stats().quads;
        EXPECT_TRUE(QTest::qWaitFor(
            [&] {
                return status("aggregation_quads") == from_qt(QLocale().toString(quads)) &&
                       status("aggregation_time").ends_with("ms");
            },
            30'000));
        EXPECT_EQ(status("aggregation_triangles"), from_qt(QLocale().toString(2 * quads)));
    }
    child<QAbstractButton>("tint_quads")->click();
    EXPECT_EQ(viewport().settings().values().text("show"), "aggregation");
}

}  // namespace
}  // namespace loam
