#include <QApplication>
#include <QCheckBox>
#include <QColor>
#include <QDialog>
#include <QDoubleSpinBox>
#include <QListView>
#include <QPoint>
#include <QTreeWidget>
#include <QTreeWidgetItem>

#include "core/base/progress.h"
#include "core/edit/fill.h"
#include "core/edit/style.h"
#include "core/math/box.h"
#include "core/settings/setting.h"
#include "core/world/queries.h"
#include "tests/ui/window_test.h"
#include "ui/dialogs/block_count_dialog.h"
#include "ui/tools/toolbox.h"

namespace loam {
namespace {

/// Each tool, by the mouse and keys, on level ground that ends at y = 62.
class Tools : public WindowTest {
protected:
    Tools() { start_on("flat"); }

    void set_options(const SettingValues& values) { toolbox().chosen().options().set(values); }
    void drag_over(VoxelPos from, VoxelPos to, Qt::KeyboardModifiers keys = {}) {
        drag(Qt::LeftButton, top_of(from), top_of(to), keys);
    }
    [[nodiscard]] std::vector<std::string> steps() const { return state().world.document()->history().names; }
    [[nodiscard]] Toolbox& toolbox() const { return window_->toolbox(); }
    [[nodiscard]] std::string at(VoxelPos pos) const { return name_at(world(), pos); }

    [[nodiscard]] std::uint64_t count(const std::string& block,
                                      const Box& box = {{-30, 40, -30}, {30, 99, 30}}) const {
        Progress progress;
        const auto counts = count_blocks(world(), box, progress);
        return std::map(counts.begin(), counts.end())[block];
    }

    void build(const Box& box, const std::string& block) {
        state().edits.edit("Build", [&](Transaction& transaction, Progress& progress) {
            fill(transaction, box, Style{.mix = {{block}}}, progress);
        });
        settle();
    }
};

TEST_F(Tools, ABrushStrokeHasNoGapsDoesNotClimbAndIsOneStep) {
    press_keys("R");
    child<QWidget>("tool_options")->findChild<QDoubleSpinBox*>()->setValue(1);
    QTest::mousePress(&viewport(), Qt::LeftButton, {}, top_of({-4, 62, 0}));
    for (const int x : {-3, 4, -4, 0}) {
        settle();
        move_mouse(top_of({x, 62, 0}), Qt::LeftButton);
    }
    QTest::mouseRelease(&viewport(), Qt::LeftButton, {}, top_of({0, 62, 0}));
    settle();
    EXPECT_EQ(count("loam:brick", {{-4, 62, -1}, {4, 64, 1}}), 81);
    EXPECT_EQ(edit_bounds(world()), (Box{{-5, 62, -1}, {5, 64, 1}}));

    QTest::mousePress(&viewport(), Qt::LeftButton, {}, top_of({0, 62, 5}));
    settle();
    EXPECT_EQ(at({0, 64, 5}), "loam:brick");
    press_keys("Esc");
    QTest::mouseRelease(&viewport(), Qt::LeftButton, {}, top_of({0, 62, 5}));
    settle();
    EXPECT_EQ(at({0, 64, 5}), "air");
    EXPECT_THAT(steps(), testing::ElementsAre("Brush"));
}

TEST_F(Tools, AShapeIsDraggedOutThenRaisedAndAFaceIsExtrudedAndFilled) {
    press_keys("U");
    drag_over({-3, 62, -2}, {2, 62, 1});
    move_mouse(top_of({2, 65, 1}));
    settle();
    EXPECT_EQ(status("readout"), "6 × 3 × 4");
    click(top_of({2, 65, 1}));
    EXPECT_EQ(edit_bounds(world()), (Box{{-3, 63, -2}, {2, 65, 1}}));

    press_keys("P");
    drag(Qt::LeftButton, point_of({0.5, 64.5, 2}), point_of({0.5, 64.5, 4}));
    EXPECT_EQ(count("loam:brick"), 6 * 3 * 6);
    press_keys("G");
    press_keys("2");
    click(top_of({0, 65, 0}));
    EXPECT_EQ(count("loam:stone", edit_bounds(world())), 6 * 3 * 6);
    EXPECT_THAT(steps(), testing::ElementsAre("Box", "Extrude", "Flood Fill"));

    auto* history = child<QWidget>("history_dock")->findChild<QListView*>();
    child<QAction>("show_history_dock")->trigger();
    QTest::mouseClick(history->viewport(), Qt::LeftButton, {},
                      history->visualRect(history->model()->index(1, 0)).center());
    settle();
    EXPECT_EQ(count("loam:brick"), 6 * 3 * 4);
}

TEST_F(Tools, ALineIsMirroredAndMeasured) {
    child<QWidget>("mirror_x")->findChild<QCheckBox*>()->click();
    press_keys("L");
    drag_over({2, 62, -3}, {4, 62, 3});
    EXPECT_EQ(count("loam:brick"), 14);
    EXPECT_EQ(at({-4, 63, 3}), "loam:brick");
    press_keys("J");
    drag_over({0, 62, 0}, {-1, 62, 4});
    EXPECT_EQ(status("readout"), "2 × 1 × 5 blocks, 4.1 from middle to middle");
}

TEST_F(Tools, UndoAfterMeasuringUndoesAndEscapeOnlyClearsTheTape) {
    click(top_of({3, 62, 0}));
    state().selection.set(Box{{0, 62, 0}, {1, 62, 1}});
    press_keys("J");
    drag_over({0, 62, 0}, {-1, 62, 4});
    press_keys("Esc");
    EXPECT_FALSE(state().selection.empty());
    drag_over({0, 62, 0}, {-1, 62, 4});
    press_keys("Ctrl+Z");
    EXPECT_EQ(at({3, 63, 0}), "air");
}

TEST_F(Tools, GroundIsDugFloodedAndPlanted) {
    press_keys("T");
    set_options({{"radius", "3"}, {"strength", "100"}, {"falloff", "0"}});
    click(top_of({0, 62, 0}), Qt::ShiftModifier);
    EXPECT_EQ(at({0, 61, 0}), "loam:grass");
    press_keys("H");
    click(top_of({0, 61, 0}));
    EXPECT_EQ(count("loam:water"), 37);
    press_keys("Y");
    set_options({{"what", "birch"}, {"radius", "0"}});
    click(top_of({3, 62, -6}));
    EXPECT_EQ(at({3, 66, -6}), "loam:birch_log");
    EXPECT_THAT(steps(), testing::ElementsAre("Lower", "Fill Basin", "Scatter"));
}

TEST_F(Tools, ASelectionIsDraggedPulledCutIntoAndReplaced) {
    press_keys("M");
    drag_over({-3, 62, -2}, {3, 62, 2});
    drag_over({0, 62, 0}, {0, 64, 0});
    EXPECT_EQ(state().selection.region().bounds(), (Box{{-3, 62, -2}, {3, 64, 2}}));
    drag_over({3, 62, 2}, {2, 62, 1}, Qt::ControlModifier);
    click(top_of({0, 62, 5}), Qt::ShiftModifier);
    press_keys("Ctrl+F");
    EXPECT_EQ(count("loam:brick"), 7 * 3 * 5 - 4 + 1);

    press_keys("N");
    click(top_of({0, 64, 0}));
    press_keys("Ctrl+R");
    auto* dialog = child<BlockCountDialog>();
    EXPECT_FALSE(dialog->isModal());
    state().blocks.choose("loam:glass");
    auto* table = dialog->findChild<QTreeWidget*>();
    const QTreeWidgetItem* row = table->topLevelItem(0);
    EXPECT_EQ(row->text(1), "101");
    // Clicks go to the tick box and to the name in turn.
    const QRect cell = table->visualItemRect(row);
    for (const auto& [x, ticked] : {std::pair(10, 1), {120, 0}, {120, 1}, {10, 0}, {10, 1}}) {
        QTest::mouseClick(table->viewport(), Qt::LeftButton, {}, {x, cell.center().y()});
        EXPECT_EQ(dialog->marked().size(), ticked);
        EXPECT_EQ(row->checkState(0), ticked == 1 ? Qt::Checked : Qt::Unchecked);
    }
    dialog->accept();
    window_->activateWindow();
    settle();
    EXPECT_EQ(count("loam:glass"), 101);
    press_keys("Del");
    EXPECT_EQ(count("loam:glass"), 0);
    EXPECT_EQ(count("loam:brick"), 1);
}

TEST_F(Tools, StairsAreMovedTurnedAndPastedInAnotherWindow) {
    build({{-1, 63, 0}, {1, 63, 0}}, "loam:oak_stairs[facing=north]");
    press_keys("N");
    click(top_of({0, 63, 0}) - QPoint(0, 8));
    press_keys("V");
    drag(Qt::LeftButton, point_of({-0.5, 63.5, 1}), point_of({-2.5, 63.5, 1}));
    const Vector centre = centre_of(state().floating.box());
    drag(Qt::LeftButton, point_of(centre + Vector(1.5, 0, 0)), point_of(centre + Vector(2.5, 0, 0.4)));
    for (const char* keys : {"Up", "PgUp", "O"}) {
        press_keys(keys);
    }
    EXPECT_EQ(steps().size(), 1);
    press_keys("Return");
    EXPECT_EQ(count("loam:oak_stairs[facing=east]", {{-1, 64, -2}, {-1, 64, 0}}), 3);
    EXPECT_EQ(count("loam:oak_stairs[facing=north]"), 0);

    press_keys("Ctrl+X");
    EXPECT_EQ(count("loam:oak_stairs[facing=east]"), 0);
    close();
    start_on("flat");
    press_keys("Ctrl+V");
    move_mouse(top_of({3, 62, 2}));
    settle();
    const QColor ghost = viewport().grabFramebuffer().pixelColor(top_of({3, 63, 2}));
    EXPECT_GT(ghost.red(), ghost.green());
    click(top_of({3, 62, 2}));
    press_keys("Shift+X");
    press_keys("Return");
    EXPECT_EQ(count("loam:oak_stairs[facing=west]", {{3, 63, 1}, {3, 63, 3}}), 3);
}

TEST_F(Tools, ASliceOpensARoomAndKeepsEditsBelowIt) {
    build({{-4, 63, -4}, {4, 66, 4}}, "loam:plaster");
    build({{-3, 63, -3}, {3, 65, 3}}, "air");
    move_mouse(top_of({0, 66, 0}));
    for (const char* keys : {"C", ",", ",", "R"}) {
        press_keys(keys);
    }
    set_options({{"radius", "3"}, {"shape", "cube"}});
    click(top_of({0, 62, -1}));
    EXPECT_EQ(count("loam:brick", {{0, 50, -1}, {0, 70, -1}}), 5);
    EXPECT_EQ(at({0, 66, -1}), "loam:plaster");
}

}  // namespace
}  // namespace loam
