#include <QCheckBox>
#include <QCompleter>
#include <QSpinBox>

#include "tests/ui/window_test.h"
#include "ui/docks/inspector_dock.h"

namespace loam {
namespace {

class InspectorPanel : public WindowTest {
protected:
    void settle_inspector() {
        settle();
        ASSERT_TRUE(QTest::qWaitFor([this] { return state().details.is_settled(); }));
        settle();
    }

    /// Places a block at 0, 63, 0, and pins it.
    void inspect_new(const std::string& block) {
        start_on("flat");
        state().blocks.choose(block);
        click(top_of({0, 62, 0}));
        press_keys("Shift+I");
        state().inspector.pin({0, 63, 0});
        settle_inspector();
    }

    [[nodiscard]] const BlockContents& contents() const { return state().inspector.block().value().contents; }
};

TEST_F(InspectorPanel, FollowsTheMouseUntilAClickPinsABlock) {
    start_on("flat");
    press_keys("Shift+I");
    move_mouse(top_of({2, 62, 1}));
    settle_inspector();
    EXPECT_EQ(status("inspected_label"), "Grass");
    EXPECT_THAT(status("inspected_place"), testing::StartsWith("2, 62, 1"));
    click(top_of({-2, 62, 1}));
    move_mouse(top_of({2, 62, 1}));
    EXPECT_THAT(status("inspected_place"), testing::StartsWith("-2, 62, 1"));
    press_keys("Esc");
    move_mouse(top_of({3, 62, 1}));
    EXPECT_THAT(status("inspected_place"), testing::StartsWith("3, 62, 1"));
}

TEST_F(InspectorPanel, APlacedDoorOpensAndIsErasedAsAWhole) {
    inspect_new("minecraft:oak_door");
    child<QCheckBox>("state_open")->click();
    settle_inspector();
    EXPECT_THAT(name_at(world(), {0, 64, 0}), HasSubstr("facing=north,half=upper,hinge="));
    EXPECT_THAT(name_at(world(), {0, 64, 0}), HasSubstr("open=true"));
    press_keys("Ctrl+Z");
    settle_inspector();
    EXPECT_FALSE(child<QCheckBox>("state_open")->isChecked());
    press_keys("X");
    click(point_of({0.5, 63.5, 1}));
    EXPECT_EQ(name_at(world(), {0, 64, 0}), "air");
}

TEST_F(InspectorPanel, WritesOnASign) {
    inspect_new("minecraft:oak_sign");
    QLineEdit* line = child<SignForm>("sign_back")->findChildren<QLineEdit*>().at(1);
    QTest::keyClicks(line, "Way out");
    QTest::keyClick(line, Qt::Key_Return);
    settle_inspector();
    EXPECT_THAT(contents().sign.at(1).lines, testing::ElementsAre("", "Way out", "", ""));
    EXPECT_EQ(state().world.document()->history().names.size(), 2);
}

TEST_F(InspectorPanel, FillsAndEmptiesASlot) {
    inspect_new("minecraft:chest");
    auto* table = child<SlotTable>();
    const auto open_editor = [&](int field) {
        QTest::mouseClick(table->viewport(), Qt::LeftButton, {},
                          table->visualRect(table->model()->index(2, field)).center());
        return table->indexWidget(table->currentIndex());
    };
    auto* name = qobject_cast<QLineEdit*>(open_editor(SlotTable::item_field));
    ASSERT_NE(name, nullptr);
    name->completer()->setCompletionPrefix("nted_golden");
    name->setText(name->completer()->currentCompletion());
    QTest::keyClick(name, Qt::Key_Return);
    settle_inspector();
    auto* count = qobject_cast<QSpinBox*>(open_editor(SlotTable::count_field));
    ASSERT_NE(count, nullptr);
    count->setValue(12);
    QTest::keyClick(count, Qt::Key_Return);
    settle_inspector();
    EXPECT_EQ(contents().inventories.at(0).slots.at(2), (ItemStack{"minecraft:enchanted_golden_apple", 12}));
    QTest::keyClick(table, Qt::Key_Delete);
    settle_inspector();
    EXPECT_EQ(contents().inventories.at(0).slots.at(2), ItemStack());
}

}  // namespace
}  // namespace loam
