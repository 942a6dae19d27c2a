#include <QCheckBox>
#include <QToolButton>

#include "tests/ui/window_test.h"
#include "ui/common/text.h"

namespace loam {
namespace {

using SelectingTools = WindowTest;

TEST_F(SelectingTools, ALassoIsIntersectedWithABrushStrokeAndAMaskShows) {
    start_on("flat");
    const auto is_selected = [&](VoxelPos pos) {
        return state().selection.region().in(section_of(pos)).test(local_index(pos));
    };
    press_keys("Shift+M");
    QTest::mousePress(&viewport(), Qt::LeftButton, {}, top_of({-5, 62, -5}));
    move_mouse(top_of({5, 62, -5}), Qt::LeftButton);
    move_mouse(top_of({-5, 62, 5}), Qt::LeftButton);
    QTest::mouseRelease(&viewport(), Qt::LeftButton, {}, top_of({-5, 62, 5}));
    settle();
    EXPECT_TRUE(is_selected({-3, 62, -3}));
    EXPECT_FALSE(is_selected({3, 62, 3}));

    press_keys("Shift+N");
    drag(Qt::LeftButton, top_of({2, 62, -4}), top_of({2, 62, 4}), Qt::ShiftModifier | Qt::ControlModifier);
    EXPECT_TRUE(is_selected({0, 62, -3}));
    EXPECT_FALSE(is_selected({-3, 62, -3}));
    EXPECT_FALSE(is_selected({2, 62, 3}));

    auto* badge = child<QToolButton>("mask_badge");
    EXPECT_FALSE(badge->isVisible());
    child<QWidget>("by_slope")->findChild<QCheckBox*>()->click();
    EXPECT_TRUE(badge->isVisible());
    EXPECT_THAT(from_qt(badge->text()), HasSubstr("slope 35° to 90°"));
    child<QAction>("narrow_to_masks")->trigger();
    settle();
    EXPECT_TRUE(state().selection.empty());
    badge->click();
    EXPECT_FALSE(state().style.next_style().is_masked());
}

}  // namespace
}  // namespace loam
