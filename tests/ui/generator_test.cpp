#include <QSlider>
#include <QSpinBox>
#include <QToolButton>

#include "core/blocks/user_blocks.h"
#include "core/world/queries.h"
#include "tests/ui/window_test.h"
#include "ui/forms/generator_preview.h"

namespace loam {
namespace {

class Generating : public WindowTest {
protected:
    [[nodiscard]] GeneratorSpec spec() const { return world().ground()->spec; }
    [[nodiscard]] History history() const { return state().world.document()->history(); }
};

TEST_F(Generating, ADragShowsWhileItLastsAndIsOneStep) {
    start_on("hills");
    child<QAction>("show_generator_dock")->trigger();
    fill_with(*state().world.document(), {{0, 200, 0}, {0, 200, 0}}, "loam:brick");
    const GeneratorSpec first = spec();
    auto* preview = child<GeneratorPreview>();
    ASSERT_TRUE(QTest::qWaitFor([&] { return preview->is_settled(); }));
    const QImage first_preview = preview->grab().toImage();
    auto* slider = child<QWidget>("spread")->findChild<QSlider*>();
    slider->setSliderDown(true);
    for (const int value : {60, 90}) {
        slider->setValue(value);
        ASSERT_TRUE(QTest::qWaitFor(
            [&] { return spec().parameters["spread"] == std::to_string(value) && preview->is_settled(); },
            60'000));
    }
    EXPECT_NE(preview->grab().toImage(), first_preview);
    EXPECT_EQ(history().done, 1);
    slider->setSliderDown(false);
    settle();
    EXPECT_EQ(history().done, 2);
    EXPECT_EQ(name_at(world(), {0, 200, 0}), "loam:brick");
    press_keys("Ctrl+Z");
    EXPECT_EQ(spec(), first);
    EXPECT_EQ(slider->value(), 32);
}

TEST_F(Generating, DiceResetAndFiles) {
    start_on("hills");
    child<QWidget>("detail")->findChild<QSlider*>()->setValue(2);
    child<QToolButton>("dice")->click();
    settle();
    const GeneratorSpec mine = spec();
    EXPECT_NE(mine.seed, "1");
    child<QAction>("save_generator")->trigger();
    choose_file(folder_ / "mine.json");
    child<QToolButton>("reset_detail")->click();
    settle();
    EXPECT_EQ(spec().parameters["detail"], "5");
    child<QAction>("load_generator")->trigger();
    choose_file(folder_ / "mine.json");
    EXPECT_EQ(spec(), mine);
}

TEST_F(Generating, ABakedBoxKeepsItsGroundWhenTheLayersChange) {
    start_on("flat");
    press_keys("M");
    drag(Qt::LeftButton, top_of({-2, 62, -1}), top_of({2, 62, 1}));
    child<QAction>("bake")->trigger();
    child<QWidget>("layers")->findChild<QToolButton*>("remove")->click();
    settle();
    EXPECT_EQ(name_at(world(), {2, 62, 1}), "loam:grass");
    EXPECT_EQ(name_at(world(), {3, 62, 1}), "air");
    child<QSpinBox>("from_x")->setValue(2);
    child<QAction>("revert")->trigger();
    settle();
    EXPECT_EQ(edit_bounds(world()), (Box{{-2, 62, -1}, {1, 62, 1}}));
    child<QAction>("revert_world")->trigger();
    settle();
    EXPECT_TRUE(edit_bounds(world()).empty());
}

TEST_F(Generating, RisingGroundLiftsTheCamera) {
    start_on("flat");
    child<QWidget>("layers")->findChild<QSpinBox*>()->setValue(50);
    settle();
    EXPECT_GT(viewport().camera().view.y, 112);
}

TEST_F(Generating, ReloadingFindsNewBlocks) {
    start_on("flat");
    std::filesystem::create_directories(user_blocks_folder());
    folder_.write("data/loam/blocks/gems.json", R"({"blocks": [{"name": "mine:jade", "label": "Jade"}]})");
    const Viewpoint view = viewport().camera().view;
    child<QWidget>("palette_dock")->findChild<QToolButton*>("reload")->click();
    settle();
    EXPECT_EQ(world().blocks().catalog()->label("mine:jade"), "Jade");
    EXPECT_EQ(viewport().camera().view, view);
}

TEST_F(Generating, ReloadingTwiceAtOnceEnds) {
    start_on("flat");
    auto* reload = child<QWidget>("palette_dock")->findChild<QToolButton*>("reload");
    reload->click();
    reload->click();
    settle();
    click(top_of({0, 62, 0}));
    EXPECT_EQ(name_at(world(), {0, 63, 0}), "loam:brick");
}

}  // namespace
}  // namespace loam
