#include <QApplication>
#include <QColor>
#include <QComboBox>
#include <QDialog>
#include <QDockWidget>
#include <QImage>
#include <QLayout>
#include <QLineEdit>
#include <QRegularExpression>
#include <QSize>
#include <QSlider>
#include <QSpinBox>
#include <QToolButton>

#include "tests/ui/window_test.h"

namespace loam {
namespace {

class EffectsPanel : public WindowTest {
protected:
    [[nodiscard]] const Settings& settings() const { return viewport().settings().values(); }

    void choose(QComboBox* box, const QString& text) {
        box->setCurrentIndex(box->findText(text));
        Q_EMIT box->activated(box->currentIndex());
        settle();
    }
};

TEST_F(EffectsPanel, ChangesApplyAtOnceAndAreRemembered) {
    start_on("flat");
    EXPECT_EQ(child<QComboBox>("render_preset")->currentText(), "Fast");
    const QImage before = viewport().grabFramebuffer();
    child<QWidget>("exposure")->findChild<QSlider*>()->setValue(-200);
    auto* time = child<QLineEdit>("typed_time");
    for (const auto& [text, hour] : {std::pair("07:45", 7.75), {"18", 18}, {"6.30", 6.5}, {"25:00", 6.5}}) {
        time->selectAll();
        QTest::keyClicks(time, text);
        QTest::keyClick(time, Qt::Key_Return);
        EXPECT_EQ(viewport().clock().hour(), hour) << text;
    }
    EXPECT_EQ(time->text(), "06:30");
    child<QSlider>("time")->setValue(17 * 60);
    EXPECT_EQ(time->text(), "17:00");
    choose(child<QWidget>("msaa")->findChild<QComboBox*>(), "8");
    EXPECT_LT(viewport().grabFramebuffer().pixelColor(9, 9).green(), before.pixelColor(9, 9).green() * 0.6);
    EXPECT_THAT(status("note_msaa"), HasSubstr("Limited to 4"));
    child<QWidget>("effects_dock")->findChild<QToolButton*>("save_as")->click();
    answer("Dim");
    close();
    start();
    EXPECT_EQ(settings().text("exposure"), "-2");
    EXPECT_EQ(viewport().clock().hour(), 17);
    EXPECT_EQ(child<QComboBox>("render_preset")->currentText(), "Dim");
}

TEST_F(EffectsPanel, OnlyWhatDiffersFromThePresetCanBeReset) {
    start_on("flat");
    const auto resettable = [this] {
        QStringList names;
        for (const QToolButton* button :
             child<QWidget>("effects_dock")->findChildren<QToolButton*>(QRegularExpression("^reset_"))) {
            names << (button->isHidden() ? QStringList() : QStringList(button->objectName()));
        }
        return names.join(' ').toStdString();
    };
    choose(child<QComboBox>("render_preset"), "Fast");
    EXPECT_EQ(resettable(), "");
    viewport().settings().set("far_distance", "0");
    EXPECT_EQ(resettable(), "reset_far_distance");
    child<QToolButton>("reset_far_distance")->click();
    EXPECT_EQ(child<QComboBox>("render_preset")->currentText(), "Fast");
}

TEST_F(EffectsPanel, RowsThatASwitchBringsOutDoNotMoveThoseAboveIt) {
    start_on("flat");
    child<QAction>("layout_look")->trigger();
    settle();
    const QWidget* above = child<QWidget>("bloom");
    const QRect before = above->geometry();
    viewport().settings().set("clouds", "on");
    viewport().settings().set("dof", "on");
    above->parentWidget()->layout()->activate();
    EXPECT_EQ(above->geometry(), before);
}

TEST_F(EffectsPanel, EveryPresetSurvivesResizingAndFloatingPanels) {
    start_on("flat");
    auto* dock = child<QDockWidget>("effects_dock");
    for (const char* preset : {"Balanced", "Beautiful"}) {
        choose(child<QComboBox>("render_preset"), preset);
        viewport().settings().set("view_distance", "48");
        for (const bool floating : {true, false}) {
            dock->setFloating(floating);
            window_->resize(window_->size() + QSize(13, floating ? 7 : -7));
            settle();
            const QColor ground =
                viewport().grabFramebuffer().pixelColor(top_of({0, 62, 0}) * viewport().devicePixelRatio());
            EXPECT_GT(ground.green(), ground.blue() + 30);
        }
    }
}

TEST_F(EffectsPanel, AClickFocusesAndTheDayPlays) {
    start_on("flat");
    child<QAction>("focus")->trigger();
    click(top_of({0, 62, 0}));
    EXPECT_EQ(settings().integer("dof_distance"), 13);
    EXPECT_EQ(name_at(world(), {0, 63, 0}), "air");
    child<QWidget>("effects_dock")->findChild<QToolButton*>("play")->click();
    EXPECT_TRUE(QTest::qWaitFor([&] { return viewport().clock().hour() > default_hour + 0.01; }, 60'000));
}

TEST_F(EffectsPanel, FrozenCullingLeavesOutWhatWasBehind) {
    start_on("flat");
    viewport().set_view({0, 70, 0, 0, 0});
    child<QAction>("freeze")->trigger();
    viewport().set_view({0, 70, 90, 0, -90});
    settle();
    const QColor below = viewport().grabFramebuffer().pixelColor(9, 9);
    EXPECT_GT(below.blue(), below.green());
}

TEST_F(EffectsPanel, BookmarksStayWithTheWorldAndAScreenshotHasItsOwnSize) {
    start_on("flat");
    const Viewpoint view = viewport().camera().view;
    press_keys("Ctrl+B");
    answer("Lawn");
    viewport().set_view({50, 90, 0, 0, 40});
    close();
    start();
    press_keys("Ctrl+1");
    EXPECT_EQ(viewport().camera().view, view);
    press_keys("F12");
    QApplication::activeModalWidget()->findChild<QSpinBox*>()->setValue(2100);
    qobject_cast<QDialog*>(QApplication::activeModalWidget())->accept();
    choose_file(folder_ / "shot.png");
    const Image image = decode_png(folder_.read("shot.png"), "shot.png", 4096);
    EXPECT_EQ(image.width, 2100);
    EXPECT_GT(image.at(2000, image.height - 9).green, image.at(2000, image.height - 9).blue + 30);
}

}  // namespace
}  // namespace loam
