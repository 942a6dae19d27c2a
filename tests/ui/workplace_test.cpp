#include <QApplication>
#include <QColor>
#include <QCoreApplication>
#include <QDockWidget>
#include <QKeySequenceEdit>
#include <QLineEdit>
#include <QPoint>
#include <QScrollArea>
#include <QSet>

#include "core/view/character_controller.h"
#include "tests/ui/window_test.h"
#include "ui/dialogs/shortcuts_dialog.h"

namespace loam {
namespace {

using Workplace = WindowTest;

TEST_F(Workplace, OrthographicViewsPickZoomAndFrame) {
    start_on("flat");
    press_keys("F6");
    EXPECT_EQ(point_of({2, 63, 3}), point_of({2, 40, 3}));
    click(top_of({2, 62, 3}));
    EXPECT_EQ(name_at(world(), {2, 63, 3}), "loam:brick");
    const QPoint grab = top_of({2, 63, 3});
    const double span = viewport().camera().span;
    QWheelEvent wheel(grab, viewport().mapToGlobal(grab), {}, {0, 240}, {}, {}, Qt::NoScrollPhase, false);
    QCoreApplication::sendEvent(&viewport(), &wheel);
    EXPECT_LT(viewport().camera().span, span);
    EXPECT_LE((top_of({2, 63, 3}) - grab).manhattanLength(), 2);
    for (const char* keys : {"F7", "F"}) {
        press_keys(keys);
    }
    const QColor brick = viewport().grabFramebuffer().pixelColor(viewport().rect().center() + QPoint(7, 7));
    EXPECT_GT(brick.red(), brick.blue());
    press_keys("F5");
    EXPECT_FALSE(viewport().camera().is_orthographic());
}

TEST_F(Workplace, GoToThenWalkByTheKeysPlace) {
    start_on("flat");
    press_keys("Ctrl+G");
    answer("-5000 700");
    EXPECT_EQ(status("position"), "Camera -5000, 78, 700");
    press_keys("F4");
    EXPECT_TRUE(QTest::qWaitFor(
        [&] { return viewport().camera().view.y < 63.01 + CharacterController::eye_height; }, 30'000));
    // On AZERTY, the key in W's place is Z.
    QKeyEvent forward(QEvent::KeyPress, Qt::Key_Z, {}, 25, 0, 0);
    QCoreApplication::sendEvent(&viewport(), &forward);
    EXPECT_TRUE(QTest::qWaitFor([&] { return viewport().camera().view.z < 699; }, 30'000));
    EXPECT_NEAR(viewport().camera().view.y, 63 + CharacterController::eye_height, 1e-6);
}

TEST_F(Workplace, CommandsAreFoundAndReboundAndNoTwoShareKeys) {
    start_on("flat");
    QSet<QKeySequence> used;
    for (const QAction* action : actions_of(*window_)) {
        for (const QKeySequence& keys : action->shortcuts()) {
            EXPECT_FALSE(used.contains(keys)) << keys.toString().toStdString();
            used.insert(keys);
        }
    }
    press_keys("Ctrl+K");
    auto* search = QApplication::activeModalWidget()->findChild<QLineEdit*>();
    QTest::keyClicks(search, "shortc");
    QTest::keyClick(search, Qt::Key_Return);
    auto* dialog = child<ShortcutsDialog>();
    QTest::keyClicks(dialog->findChild<QLineEdit*>({}, Qt::FindDirectChildrenOnly), "wand");
    auto* keys = dialog->findChild<QKeySequenceEdit*>();
    keys->setKeySequence(Qt::Key_R);
    Q_EMIT keys->editingFinished();
    dialog->reject();
    close();

    start();
    press_keys("R");
    EXPECT_EQ(window_->toolbox().chosen().info().action.id, "wand");
    EXPECT_TRUE(child<QAction>("brush")->shortcut().isEmpty());
}

TEST_F(Workplace, NoToolsOptionsAreCutOff) {
    start_on("flat");
    auto* dock = child<QDockWidget>("tool_dock");
    auto* scroller = dock->findChild<QScrollArea*>();
    window_->resizeDocks({dock}, {1}, Qt::Horizontal);
    for (QAction* tool : child<QWidget>("tool_strip")->actions()) {
        tool->trigger();
        QTest::qWait(20);
        EXPECT_LE(scroller->widget()->minimumSizeHint().width(), scroller->viewport()->width())
            << tool->text().toStdString();
    }
}

TEST_F(Workplace, TheLayoutFitsASmallScreenIsRememberedAndResets) {
    start_on("flat");
    child<QAction>("light_theme")->trigger();
    EXPECT_GT(window_->grab().toImage().pixelColor(window_->width() - 9, 9).lightness(), 200);
    EXPECT_LT(window_->minimumSizeHint().width(), 1100);
    EXPECT_LT(window_->minimumSizeHint().height(), 660);
    child<QWidget>("palette_dock")->close();
    close();
    start();
    EXPECT_FALSE(child<QWidget>("palette_dock")->isVisible());
    child<QAction>("reset_layout")->trigger();
    EXPECT_TRUE(child<QWidget>("palette_dock")->isVisible());
}

}  // namespace
}  // namespace loam
