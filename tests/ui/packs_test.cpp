#include <QComboBox>
#include <QLineEdit>
#include <QPushButton>
#include <QTest>
#include <QToolButton>

#include "core/io/folders.h"
#include "tests/support/test_pack.h"
#include "tests/ui/window_test.h"
#include "ui/docks/block_grid.h"

namespace loam {
namespace {

class PacksAndPalette : public WindowTest {
protected:
    static constexpr Rgba magenta{255, 0, 255};

    [[nodiscard]] std::vector<std::string> listed() const {
        std::vector<std::string> names;
        for (int row = 0; row < child<BlockGrid>()->count(); ++row) {
            if (const QString name = child<BlockGrid>()->item(row)->data(BlockGrid::name_role).toString();
                !name.isEmpty()) {
                names.push_back(name.toStdString());
            }
        }
        return names;
    }
    void search(const QString& text) const {
        child<QWidget>("palette_dock")->findChild<QLineEdit*>()->setText(text);
    }
    [[nodiscard]] Rgba stone() const {
        return state().world.catalog()->appearance("minecraft:stone")->colour;
    }
    void press_in_packs(const char* button) {
        child<QWidget>("packs_dock")->findChild<QAbstractButton*>(button)->click();
        settle();
    }
    void add_pack(const std::filesystem::path& path) {
        child<QPushButton>("add_pack_file")->click();
        choose_file(path);
        settle();
    }
};

TEST_F(PacksAndPalette, ThePaletteFindsBlocksByWordsCategoryAndColour) {
    start_on("flat");
    search("redstone");
    EXPECT_THAT(listed(), testing::IsSupersetOf({"minecraft:redstone_wire", "minecraft:redstone_lamp"}));
    EXPECT_TRUE(
        QTest::qWaitFor([&] { return !child<BlockGrid>()->icon_of("minecraft:redstone_lamp").isNull(); }));
    search("oak door");
    QTest::keyClick(child<QWidget>("palette_dock")->findChild<QLineEdit*>(), Qt::Key_Return);
    EXPECT_EQ(state().blocks.chosen(), "minecraft:oak_door");
    search("#f07613");
    EXPECT_TRUE(QTest::qWaitFor([&] { return !listed().empty(); }, 30'000));
    EXPECT_THAT(listed(), testing::Contains("minecraft:orange_wool"));
    search("");
    auto* category = child<QComboBox>("block_category");
    category->setCurrentText("Minecraft: redstone");
    Q_EMIT category->activated(category->currentIndex());
    EXPECT_THAT(listed(), testing::AllOf(testing::Contains("minecraft:piston"),
                                         testing::Not(testing::Contains("minecraft:stone"))));
}

TEST_F(PacksAndPalette, FavouritesComeFirstAndAreRemembered) {
    start_on("flat");
    state().blocks.choose("minecraft:lantern[hanging=true]");
    child<QToolButton>("star")->click();
    EXPECT_EQ(listed().front(), "minecraft:lantern[hanging=true]");
    close();
    start();
    EXPECT_EQ(listed().front(), "minecraft:lantern[hanging=true]");
}

TEST_F(PacksAndPalette, PacksAreStackedAndRememberedWithTheWorld) {
    start_on("flat");
    const Rgba own = stone();
    state().selection.set(Box{{0, 0, 0}, {1, 1, 1}});
    add_pack(
        TestPack().texture("minecraft:block/stone", Image(16, 16, magenta)).write_zip(folder_, "first.zip"));
    EXPECT_EQ(stone(), magenta);
    add_pack(
        TestPack().texture("minecraft:block/stone", Image(16, 16, white)).write_zip(folder_, "second.zip"));
    EXPECT_EQ(stone(), white);
    press_in_packs("lower");
    EXPECT_FALSE(state().selection.empty());
    EXPECT_EQ(stone(), magenta);
    const std::filesystem::path path = state().world.document()->path();
    close();
    start(path);
    EXPECT_EQ(stone(), magenta);
    for (int pack = 0; pack < 2; ++pack) {
        child<QListWidget>("pack_stack")->setCurrentRow(0);
        press_in_packs("remove");
    }
    EXPECT_EQ(stone(), own);
}

TEST_F(PacksAndPalette, APackThatCannotBeOpenedIsMarked) {
    start_on("flat");
    add_pack(folder_.write("cut.zip", "PK\3\4"));
    EXPECT_THAT(dismiss_message(), HasSubstr("the zip is damaged"));
    EXPECT_TRUE(QTest::qWaitFor(
        [&] { return child<QListWidget>("pack_stack")->item(0)->text().contains("cannot be read"); }));
}

TEST_F(PacksAndPalette, AnInstalledGameIsOfferedToAWorldOfMinecraft) {
    const std::filesystem::path version = path_in_variable("HOME") / ".minecraft/versions/1.21.4";
    ASSERT_TRUE(version.string().starts_with(folder_.path().string()));
    std::filesystem::create_directories(version);
    std::filesystem::rename(
        TestPack().texture("minecraft:block/stone", Image(16, 16, magenta)).write_zip(folder_),
        version / "1.21.4.jar");
    start_on("flat");
    EXPECT_TRUE(QTest::qWaitFor([&] { return child<QListWidget>("installed_packs")->count() == 1; }));
    auto* offer = child<QPushButton>("offer_game");
    EXPECT_TRUE(offer->isHidden());
    state().world.document()->set_note(minecraft_version_note, "3953");
    state().edits.reload_blocks({});
    settle();
    ASSERT_FALSE(offer->isHidden());
    EXPECT_THAT(offer->text().toStdString(), HasSubstr("Minecraft 1.21.4"));
    offer->click();
    settle();
    EXPECT_EQ(stone(), magenta);
    EXPECT_TRUE(offer->isHidden());
}

}  // namespace
}  // namespace loam
