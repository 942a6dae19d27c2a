#include <QComboBox>
#include <QDialog>
#include <QLabel>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QToolButton>

#include "core/world/queries.h"
#include "tests/ui/window_test.h"
#include "ui/stamps/stamp_grid.h"

namespace loam {
namespace {

class CurvesTextStamps : public WindowTest {
protected:
    CurvesTextStamps() { start_on("flat"); }

    [[nodiscard]] std::vector<std::string> steps() const { return state().world.document()->history().names; }
    [[nodiscard]] Tool& tool() const { return window_->toolbox().chosen(); }
    [[nodiscard]] bool shows_ghost() const {
        return QTest::qWaitFor([&] {
            Overlay overlay;
            tool().preview({.hit = Hit{}}, overlay);
            return !overlay.ghost.empty();
        });
    }
    void press_in_view(Qt::Key key) {
        QTest::keyClick(&viewport(), key);
        settle();
    }
};

TEST_F(CurvesTextStamps, ASplineIsLaidOutAdjustedAndBuiltAsOneStep) {
    press_keys("Shift+L");
    tool().options().set({{"width", "1"}});
    click(top_of({-3, 62, 0}));
    click(top_of({2, 62, 2}));
    click(top_of({0, 62, -4}));
    press_in_view(Qt::Key_Backspace);
    drag(Qt::LeftButton, point_of({2.5, 63.5, 2.5}), top_of({3, 62, 0}));
    EXPECT_TRUE(shows_ghost());
    EXPECT_TRUE(steps().empty());
    press_in_view(Qt::Key_Return);
    EXPECT_EQ(edit_bounds(world()), (Box{{-3, 63, 0}, {3, 63, 0}}));

    click(top_of({0, 62, 3}));
    click(top_of({2, 62, 3}));
    press_in_view(Qt::Key_Escape);
    press_in_view(Qt::Key_Return);
    EXPECT_THAT(steps(), testing::ElementsAre("Spline"));
}

TEST_F(CurvesTextStamps, EnterBuildsARoadFlushWithTheGroundWhileAnOptionHasTheFocus) {
    press_keys("Shift+L");
    click(top_of({-3, 62, 0}));
    click(top_of({3, 62, 0}));
    tool().options().set({{"profile", "road"}});
    auto* option = child<QWidget>("tool_dock")->findChild<QComboBox*>();
    option->setFocus();
    QTest::keyClick(option, Qt::Key_Return);
    settle();
    EXPECT_EQ(edit_bounds(world()), (Box{{-3, 62, -1}, {3, 62, 1}}));
}

TEST_F(CurvesTextStamps, AnArchIsRaisedByItsHandleAndBuiltByTheButton) {
    press_keys("Shift+L");
    tool().options().set({{"curve", "arch"}, {"width", "1"}, {"rise", "2"}});
    click(top_of({-3, 62, 0}));
    EXPECT_FALSE(tool().buttons().front()->isEnabled());
    click(top_of({3, 62, 0}));
    drag(Qt::LeftButton, point_of({0.5, 65.5, 0.5}), point_of({0.5, 67.5, 0.5}));
    tool().buttons().front()->trigger();
    settle();
    EXPECT_EQ(edit_bounds(world()), (Box{{-3, 63, 0}, {3, 67, 0}}));
}

TEST_F(CurvesTextStamps, TypedTextLiesOnTheGroundOrStands) {
    press_keys("Shift+T");
    auto* field = child<QWidget>("tool_options")->findChild<QPlainTextEdit*>();
    field->selectAll();
    QTest::keyClicks(field, "I I");
    move_mouse(top_of({-2, 62, 2}));
    EXPECT_TRUE(shows_ghost());
    click(top_of({-2, 62, 2}));
    EXPECT_EQ(edit_bounds(world()), (Box{{-2, 63, -4}, {7, 63, 2}}));
    press_keys("Ctrl+Z");
    click(top_of({-2, 62, 2}), Qt::ShiftModifier);
    EXPECT_EQ(edit_bounds(world()), (Box{{-2, 63, 2}, {7, 69, 2}}));
}

TEST_F(CurvesTextStamps, ASelectionBecomesAStampThatEachClickPlaces) {
    click(top_of({0, 62, 0}));
    state().selection.set(Box{{0, 63, 0}, {0, 63, 0}});
    child<QAction>("save_stamp")->trigger();
    answer("Post");
    auto* grid = child<StampGrid>();
    ASSERT_TRUE(QTest::qWaitFor([&] { return grid->current() != nullptr; }));
    QTest::mouseClick(grid->viewport(), Qt::LeftButton, {},
                      grid->visualItemRect(grid->currentItem()).center());
    settle();
    click(top_of({-3, 62, 1}));
    click(top_of({3, 62, 1}));
    press_in_view(Qt::Key_Escape);
    EXPECT_THAT(steps(), testing::ElementsAre("Place", "Place Post", "Place Post"));
    EXPECT_EQ(name_at(world(), {-3, 63, 1}), "loam:brick");
    EXPECT_EQ(name_at(world(), {3, 63, 1}), "loam:brick");

    child<QWidget>("stamps_dock")->findChild<QToolButton*>("remove")->click();
    EXPECT_FALSE(StampLibrary().list().front().is_built_in());
    child<QDialog>()->accept();
    settle();
    EXPECT_TRUE(StampLibrary().list().front().is_built_in());
}

}  // namespace
}  // namespace loam
