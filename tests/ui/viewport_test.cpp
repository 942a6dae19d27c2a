#include <QCoreApplication>
#include <QSignalSpy>

#include "tests/ui/window_test.h"

namespace loam {
namespace {

using Navigating = WindowTest;

TEST_F(Navigating, OrbitPanAndZoomKeepHoldOfThePointUnderTheMouse) {
    start_on("flat");
    const QPoint grab(200, 150);
    const Pointer pointer = viewport().pointer_at(grab);
    const Vector held = pointer.ray.at(pointer.hit.value().distance);
    const auto expect_at = [&](QPoint point) { EXPECT_LE((point_of(held) - point).manhattanLength(), 2); };

    drag(Qt::MiddleButton, grab, grab + QPoint(100, 0));
    EXPECT_GT(viewport().camera().view.yaw, 10);
    expect_at(grab);

    QWheelEvent wheel(grab, viewport().mapToGlobal(grab), {}, {0, 240}, {}, {}, Qt::NoScrollPhase, false);
    QCoreApplication::sendEvent(&viewport(), &wheel);
    EXPECT_LT(glm::distance(viewport().camera().position(), held), pointer.hit->distance * 0.8);
    expect_at(grab);

    drag(Qt::LeftButton, grab, grab + QPoint(60, 40), Qt::AltModifier | Qt::ShiftModifier);
    expect_at(grab + QPoint(60, 40));
    EXPECT_TRUE(world().all_edits().empty());
}

TEST_F(Navigating, KeysFlyOnlyWhileTheRightButtonIsHeld) {
    start_on("flat");
    const Viewpoint before = viewport().camera().view;
    QTest::keyClick(&viewport(), Qt::Key_E, {}, 30);
    EXPECT_EQ(viewport().camera().view, before);

    QTest::mousePress(&viewport(), Qt::RightButton, {}, {200, 150});
    QTest::keyPress(&viewport(), Qt::Key_E);
    EXPECT_TRUE(QTest::qWaitFor([&] { return viewport().camera().view.y > before.y + 2; }));
    move_mouse({250, 150}, Qt::RightButton);
    QTest::mouseRelease(&viewport(), Qt::RightButton, {}, {250, 150});
    const Viewpoint after = viewport().camera().view;
    EXPECT_EQ(after.x, before.x);
    EXPECT_NE(after.yaw, before.yaw);
    QTest::qWait(50);
    EXPECT_EQ(viewport().camera().view, after);
}

TEST_F(Navigating, ASlowViewMovesAtALowerResolutionAndRestsAtTheFullOne) {
    start_on("overworld");
    const Viewpoint home = viewport().camera().view;
    const auto lowest_scale_of_a_turn = [&](const char* target_fps) {
        viewport().settings().set("target_fps", target_fps);
        double lowest = 1;
        for (int step = 6; step >= 0; --step) {
            QSignalSpy frames(&viewport(), &Viewport::frame_shown);
            viewport().set_view({home.x, home.y, home.z, home.yaw + step, home.pitch});
            EXPECT_TRUE(frames.wait(30'000));
            lowest = std::min(lowest, viewport().drawn_scale());
        }
        settle();
        EXPECT_EQ(viewport().drawn_scale(), 1);
        return lowest;
    };
    // No software renderer is that fast.
    EXPECT_LT(lowest_scale_of_a_turn("240"), 1);
    EXPECT_EQ(lowest_scale_of_a_turn("0"), 1);
}

TEST_F(Navigating, AnIdleEditorDrawsNothing) {
    start_on("overworld");

    QTest::qWait(200);
    const QSignalSpy frames(&viewport(), &Viewport::frame_shown);
    QTest::qWait(400);
    EXPECT_EQ(frames.count(), 0);
}

}  // namespace
}  // namespace loam
