#include <fcntl.h>
#include <unistd.h>

#include <QApplication>
#include <QCheckBox>
#include <QComboBox>
#include <QDockWidget>
#include <QLineEdit>
#include <QListWidget>
#include <QMessageBox>
#include <QPushButton>
#include <QTextBrowser>

#include "core/formats/source.h"
#include "core/store/world_library.h"
#include "tests/support/java_world.h"
#include "tests/ui/window_test.h"
#include "ui/common/text.h"
#include "ui/docks/block_browser.h"
#include "ui/game/apply_dialog.h"
#include "ui/start/start_screen.h"

namespace loam {
namespace {

/// A Java world with a floor of stone at y = 62, around 0, 0.
class GameWindow : public WindowTest {
protected:
    GameWindow() { game_.fill({{-16, 62, -16}, {15, 62, 15}}, "minecraft:stone"); }

    void start_on_game() {
        start(game_.write(folder_ / "game"));
        look_at_floor();
    }

    void look_at_floor() {
        viewport().set_view({0.5, 73, 9, 0, -50});
        settle();
    }

    void trigger(const char* action) {
        child<QAction>(action)->trigger();
        settle();
    }

    void press_button(const char* name) {
        QApplication::activeModalWidget()->findChild<QAbstractButton*>(name)->click();
        settle();
    }

    void close_dialog(bool accept) {
        auto* dialog = qobject_cast<QDialog*>(QApplication::activeModalWidget());
        ASSERT_NE(dialog, nullptr);
        accept ? dialog->accept() : dialog->reject();
        settle();
    }

    [[nodiscard]] static std::string apply_text() {
        const QWidget* dialog = QApplication::activeModalWidget();
        return from_qt(dialog->findChild<QLabel*>("title")->text() + '\n' +
                       dialog->findChild<QTextBrowser*>()->toPlainText());
    }

    [[nodiscard]] std::string in_game(VoxelPos pos, const char* name = "game") const {
        return name_at(Document(BaseSpec{folder_ / name}).world(), pos);
    }

    [[nodiscard]] std::filesystem::path path() const { return state().world.document()->path(); }
    [[nodiscard]] QStringList marker_texts() const { return child<MarkerLayer>()->texts(); }

    TestJavaWorld game_;
};

TEST_F(GameWindow, AWorldOpensInPlaceAndAgainWithItsEdits) {
    start_on_game();
    const std::string region = folder_.read("game/region/r.0.0.mca");
    EXPECT_EQ(path(), worlds_folder() / "Test World.loam");
    EXPECT_EQ(status("base"), "Test World: no edits to apply");
    EXPECT_EQ(from_qt(child<QDockWidget>("generator_dock")->windowTitle()), "Game World");
    EXPECT_EQ(status("base_game"), "Minecraft 1.20.5");
    EXPECT_FALSE(child<QAction>("change_generator")->isEnabled());
    click(top_of({0, 62, 0}));
    EXPECT_EQ(status("base"), "Test World: edits not applied");

    window_->files().create(make_spec("flat", "1"), folder_ / "other.loam");
    settle();
    EXPECT_FALSE(child<QAction>("apply_to_game")->isEnabled());
    EXPECT_FALSE(child<QAction>("restore_game")->isEnabled());
    EXPECT_TRUE(child<QAction>("change_generator")->isEnabled());
    EXPECT_FALSE(child<QLabel>("base")->isVisible());
    press_keys("Ctrl+O");
    choose_file(folder_ / "game");
    EXPECT_EQ(path(), worlds_folder() / "Test World.loam");
    EXPECT_EQ(named_voxels(world()).size(), 1);

    window_->files().drop(folder_ / "game/level.dat");
    settle();
    EXPECT_EQ(path(), worlds_folder() / "Test World.loam");
    EXPECT_FALSE(state().floating.is_active());
    EXPECT_EQ(folder_.read("game/region/r.0.0.mca"), region);
}

TEST_F(GameWindow, TheChosenBlockSaysWhatItIsAppliedAs) {
    start_on_game();
    state().blocks.choose("minecraft:bricks");
    EXPECT_EQ(status("chosen_note"), "Recent block 9");
    state().blocks.choose("loam:roof_tile");
    EXPECT_EQ(status("chosen_note"), "Applied as Red Terracotta");
    state().blocks.choose("loam:stone");
    EXPECT_EQ(status("chosen_note"), "Recent block 2");
}

TEST_F(GameWindow, ASearchForBlocksDoesNotCarryOverToAnotherWorld) {
    start_on_game();
    auto* search = child<BlockBrowser>()->findChild<QLineEdit*>();
    search->setText("door");
    state().edits.reload_blocks(viewport().camera().view);
    settle();
    EXPECT_EQ(search->text(), "door");
    window_->files().create(make_spec("flat", "1"), folder_ / "other.loam");
    settle();
    EXPECT_EQ(search->text(), "");
}

TEST_F(GameWindow, ViewingMakesNoFile) {
    start(game_.write(folder_ / "game"), true);
    EXPECT_EQ(name_at(world(), {0, 62, 0}), "minecraft:stone");
    EXPECT_EQ(status("save_state"), "View only");
    EXPECT_FALSE(child<QAction>("apply_to_game")->isEnabled());
    EXPECT_FALSE(std::filesystem::exists(worlds_folder()));
}

TEST_F(GameWindow, TheDimensionIsAskedForIfThereAreSeveral) {
    TestJavaWorld nether{.dimension_folder = "DIM-1/", .blocks = {{{0, 62, 0}, "minecraft:netherrack"}}};
    nether.write(folder_ / "game");
    start(game_.write(folder_ / "game"));
    auto* list = QApplication::activeModalWidget()->findChild<QListWidget*>();
    list->setCurrentItem(list->findItems("The Nether", Qt::MatchExactly).value(0));
    close_dialog(true);
    EXPECT_EQ(path().filename(), "Test World (The nether).loam");
    EXPECT_EQ(name_at(world(), {0, 62, 0}), "minecraft:netherrack");
}

TEST_F(GameWindow, ABedrockWorldIsNamed) {
    start_on("flat");
    std::filesystem::create_directories(folder_ / "bedrock/db");
    folder_.write("bedrock/db/CURRENT", "");
    folder_.write("bedrock/level.dat", "bedrock");
    window_->files().drop(folder_ / "bedrock");
    settle();
    EXPECT_THAT(dismiss_message(), HasSubstr("Bedrock Edition"));
    EXPECT_EQ(path(), folder_ / "test.loam");
}

TEST_F(GameWindow, ABaseThatHasMovedIsAskedFor) {
    start_on_game();
    close();
    std::filesystem::rename(folder_ / "game", folder_ / "moved");
    start();
    press_button("locate_button");
    choose_file(folder_ / "moved");
    EXPECT_EQ(name_at(world(), {0, 62, 0}), "minecraft:stone");
    close();

    start();
    EXPECT_EQ(dismiss_message(), "no message");
    close();
    std::filesystem::remove_all(folder_ / "moved");
    start();
    close_dialog(false);
    EXPECT_EQ(path().filename(), "World.loam");
}

TEST_F(GameWindow, ApplyShowsWhatWillChangeAndRestoreTakesItBack) {
    start_on_game();
    fill_with(*state().world.document(), {{0, 63, 0}, {16, 63, 0}}, "minecraft:dirt");
    trigger("apply_to_game");
    EXPECT_THAT(apply_text(), HasSubstr("1 chunk will change"));
    EXPECT_THAT(apply_text(), HasSubstr("1 chunk refused"));
    EXPECT_FALSE(child<QCheckBox>("overwrite_damaged")->isVisible());
    EXPECT_TRUE(child<QCheckBox>("create_chunks")->isVisible());
    const QImage map = child<ApplyMap>()->grab().toImage();
    const auto hue_at = [&](QPointF place) {
        return map.pixelColor(child<ApplyMap>()->point_of(place).toPoint()).hue();
    };
    EXPECT_NEAR(hue_at({8, 4}), ApplyMap::changed_colour.hue(), 15);
    EXPECT_NEAR(hue_at({24, 4}), ApplyMap::refused_colour.hue(), 15);

    press_button("create_chunks");
    EXPECT_THAT(apply_text(), HasSubstr("2 chunks will change"));
    EXPECT_EQ(in_game({0, 63, 0}), "air");
    press_button("apply_button");
    EXPECT_THAT(apply_text(), HasSubstr("The edits are in the game"));
    EXPECT_THAT(apply_text(), HasSubstr(state().applier.result().backup.filename().string()));
    EXPECT_EQ(in_game({16, 63, 0}), "minecraft:dirt");
    close_dialog(false);
    EXPECT_EQ(status("base"), "Test World: no edits to apply");

    trigger("restore_game");
    close_dialog(false);
    EXPECT_EQ(in_game({0, 63, 0}), "minecraft:dirt");
    trigger("restore_game");
    press_button("restore_button");
    EXPECT_EQ(in_game({0, 63, 0}), "air");
    EXPECT_EQ(status("base"), "Test World: edits not applied");
    trigger("restore_game");
    EXPECT_THAT(dismiss_message(), HasSubstr("no backup"));
}

TEST_F(GameWindow, ApplyWaitsUntilTheGameHasClosedTheWorld) {
    start_on_game();
    click(top_of({0, 62, 0}));
    const int session = open(folder_.write("game/session.lock", "x").c_str(), O_RDWR | O_CLOEXEC);
    struct flock whole {};
    whole.l_type = F_WRLCK;
    ASSERT_EQ(fcntl(session, F_OFD_SETLK, &whole), 0);
    trigger("apply_to_game");
    EXPECT_THAT(apply_text(), HasSubstr("cannot be applied"));
    EXPECT_THAT(apply_text(), HasSubstr("open"));
    ::close(session);
    press_button("apply_button");
    EXPECT_THAT(apply_text(), HasSubstr("Ready to apply"));
    EXPECT_EQ(in_game({0, 63, 0}), "air");
}

TEST_F(GameWindow, AGameWorldThatIsRenamedKeepsItsEdits) {
    game_.level.emplace_back("RandomSeed", nbt_builder::long_number(7));
    start_on_game();
    click(top_of({0, 62, 0}));
    close();
    std::filesystem::rename(folder_ / "game", folder_ / "renamed");
    start_on("flat");
    press_keys("Ctrl+O");
    choose_file(folder_ / "renamed/level.dat");
    press_button("locate_button");
    EXPECT_EQ(status("base"), "Test World: edits not applied");

    std::filesystem::rename(folder_ / "renamed", folder_ / "game");
    trigger("apply_to_game");
    press_button("locate_button");
    choose_file(folder_ / "game/level.dat");
    press_button("apply_button");
    EXPECT_EQ(in_game({0, 63, 0}), "minecraft:bricks");
}

TEST_F(GameWindow, AZipIsUnpackedBeforeItIsAppliedTo) {
    start(zip_test_folder(game_.write(folder_ / "source"), folder_ / "map.zip"));
    const std::string zip = folder_.read("map.zip");
    fill_with(*state().world.document(), {{0, 63, 0}, {0, 63, 0}}, "minecraft:dirt");
    trigger("apply_to_game");
    close_dialog(true);
    press_button("apply_button");
    EXPECT_EQ(in_game({0, 63, 0}, "map"), "minecraft:dirt");
    EXPECT_EQ(folder_.read("map.zip"), zip);
}

TEST_F(GameWindow, WhatTheGameChangedShowsWhenTheWindowRegainsTheFocus) {
    start_on_game();
    QWidget other;
    other.show();
    other.activateWindow();
    ASSERT_TRUE(QTest::qWaitForWindowActive(&other));
    game_.blocks[{40, 62, 0}] = game_.blocks[{0, 63, 0}] = "minecraft:dirt";
    game_.write(folder_ / "game");
    press_keys("F5");
    EXPECT_EQ(state().world.loaded_voxels().at({0, 63, 0}), world().blocks().intern("minecraft:dirt"));
}

TEST_F(GameWindow, EntitiesBlockEntitiesAndHolesAreShown) {
    using namespace nbt_builder;
    game_.add_entity("minecraft:armor_stand", 3.5, 63, 0.5);
    game_.blocks[{-2, 63, 0}] = "minecraft:barrel";
    game_.block_entities[{-2, 63, 0}] = {{"id", text("minecraft:barrel")},
                                         {"Items", list({compound({{"count", number(12)}})})}};
    game_.write(folder_ / "game");
    folder_.write("game/region/r.0.-1.mca", test_region_bytes({{ChunkPos{0, -1}.slot(), {2, "damaged"}}}));
    start(folder_ / "game");
    look_at_floor();
    EXPECT_THAT(marker_texts(), testing::UnorderedElementsAre("Armor stand", "Unreadable chunk"));
    EXPECT_TRUE(child<NoticeCard>()->isVisible());
    EXPECT_THAT(status("notice_text"), HasSubstr("r.0.-1.mca"));
    move_mouse(top_of({-2, 63, 0}));
    settle();
    EXPECT_THAT(status("hover"), testing::EndsWith("-2, 63, 0 · Barrel, 12 items · Plains"));

    trigger("entity_markers");
    EXPECT_THAT(marker_texts(), testing::ElementsAre("Unreadable chunk"));
}

TEST_F(GameWindow, TheBiomeBrushPaintsWhatItsOverlayShows) {
    start_on_game();
    window_->toolbox().choose(ToolId::biome);
    auto* chooser = child<QWidget>("tool_options")->findChild<QComboBox*>("biome_chooser");
    chooser->setCurrentIndex(chooser->findText("Desert"));
    Q_EMIT chooser->activated(chooser->currentIndex());
    window_->toolbox().chosen().options().set({{"radius", "3"}});
    const auto colours = [&] {
        move_mouse(top_of({0, 62, 0}));
        settle();
        std::set<int> reds;
        for (const Overlay::Quad& quad : viewport().shot().overlay.quads) {
            reds.insert(quad.colour.red);
        }
        return reds.size();
    };
    EXPECT_EQ(colours(), 1);
    click(top_of({0, 62, 0}));
    EXPECT_EQ(colours(), 2);
    EXPECT_THAT(status("hover"), testing::EndsWith("Desert"));

    move_mouse(top_of({-9, 62, -4}));
    settle();
    click(top_of({-9, 62, -4}), Qt::ControlModifier);
    EXPECT_EQ(from_qt(chooser->currentText()), "Plains");
    EXPECT_EQ(state().world.document()->history().names.size(), 1);
}

TEST_F(GameWindow, ASelectionOfTheBaseIsExportedAsANewWorld) {
    start_on_game();
    state().selection.set(Box{{0, 62, 0}, {3, 62, 3}});
    press_keys("Ctrl+E");
    choose_file(folder_ / "part.minecraft");
    EXPECT_NE(QApplication::activeModalWidget()->findChild<QWidget*>("version"), nullptr);
    close_dialog(true);
    EXPECT_EQ(in_game({3, 62, 3}, "part.minecraft"), "minecraft:stone");
    EXPECT_EQ(in_game({4, 62, 3}, "part.minecraft"), "air");
}

TEST_F(GameWindow, TheStartScreenShowsOnlyIfThereAreSavesAndOpensOneByKeyboard) {
    const auto offer = [&] {
        window_->offer_start_screen();
        EXPECT_TRUE(QTest::qWaitFor([&] { return !window_->saves().is_searching(); }, 60'000));
        return qobject_cast<StartScreen*>(QApplication::activeModalWidget());
    };
    start_on("flat");
    EXPECT_EQ(offer(), nullptr);

    int day = 0;
    for (const char* name : {"Castle", "Old Castle", "Farm"}) {
        game_.level = {{"LevelName", nbt_builder::text(name)},
                       {"LastPlayed", nbt_builder::long_number(86'400'000LL * (100 - ++day))}};
        game_.write(folder_ / "home/.minecraft/saves" / name);
    }
    StartScreen* screen = offer();
    ASSERT_NE(screen, nullptr);
    EXPECT_EQ(child<QListWidget>("save_list")->count(), 3);
    EXPECT_EQ(from_qt(child<QListWidget>("recent_list")->item(0)->text()), "test");
    screen->findChild<QCheckBox*>()->click();
    auto* filter = child<QLineEdit>("start_filter");
    QTest::keyClicks(filter, "1.20 cast");
    EXPECT_EQ(child<QListWidget>("save_list")->count(), 2);
    QTest::keyClick(filter, Qt::Key_Down);
    QTest::keyClick(filter, Qt::Key_Return);
    settle();
    EXPECT_EQ(path().filename(), "Old Castle.loam");

    EXPECT_EQ(offer(), nullptr);
    trigger("start_screen");
    press_button("start_new");
    EXPECT_EQ(from_qt(QApplication::activeModalWidget()->windowTitle()), "New World");
}

}  // namespace
}  // namespace loam
