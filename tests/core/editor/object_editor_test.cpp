#include "core/operations/registry.h"
#include "tests/core/editor/editor_test.h"
#include "tests/support/vox_builder.h"

namespace loam {
namespace {

class EditorObjects : public EditorTest {
protected:
    EditorObjects() {
        run(add_object_operation(), {{"file", folder_.write("l.vox", small_vox())}, {"at", "10,80,-5"}});
    }

    [[nodiscard]] ObjectScene saved() const { return ObjectScene(state_.world.document()->records()); }
};

TEST_F(EditorObjects, AnOperationShowsAtOnceAndSelectsWhatItMade) {
    ASSERT_EQ(state_.objects.selected(), ObjectEditor::Ids{1});
    state_.operations.run(state_.operations.arguments_for(duplicate_objects_operation()));
    EXPECT_EQ(state_.objects.selected(), ObjectEditor::Ids{2});
    state_.objects.select({1, 2});
    EXPECT_FALSE(state_.operations.can_run(set_object_operation()));
    run(stamp_objects_operation());
    EXPECT_EQ(saved().size(), 0);
    EXPECT_EQ(edited(), (Box{{10, 80, -5}, {14, 81, -5}}));
    EXPECT_THAT(steps(), testing::ElementsAre("Add Object", "Duplicate", "Turn into Voxels"));
}

TEST_F(EditorObjects, AFailedOperationLeavesThePoseAsItWas) {
    const Pose before = state_.objects.scene().at(1).pose;
    run(set_object_operation(), {{"rotate", "45"}, {"at", "0,5000,0"}});
    EXPECT_THAT(failure_, testing::StartsWith("Change Object: "));
    EXPECT_EQ(state_.objects.scene().at(1).pose, before);
}

TEST_F(EditorObjects, AModelIsMadeFromTheSelectionAndKeyframesGoAtThePlayhead) {
    state_.selection.set(Box{{0, 61, 0}, {1, 62, 0}});
    state_.models.add_from_selection("Turf");
    settle();
    EXPECT_EQ(saved().models().at(state_.objects.model())->box().size(), (VoxelPos{2, 2, 1}));

    state_.objects.seek(1.52);
    state_.objects.set_selected_keyframes();
    settle();
    EXPECT_EQ(saved().duration(), 1.5);
}

}  // namespace
}  // namespace loam
