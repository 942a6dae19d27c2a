#include <csignal>

#include <sys/resource.h>
#include <QAction>
#include <QApplication>
#include <QImage>
#include <QLabel>
#include <QMessageBox>
#include <QOpenGLContext>
#include <QPointer>
#include <QPushButton>
#include <QTest>

#include "render/gl/handle.h"
#include "tests/ui/window_test.h"

namespace loam {
namespace {

class Mishaps : public WindowTest {
protected:
    void expect_logged(const std::string& text) {
        EXPECT_THAT(log_.str(), HasSubstr(text));
        log_.str("");
    }

    /// Leaves the message open, and the disk with room again.
    void edit_while_the_disk_is_full() {
        start_on("flat");
        rlimit limit{};
        getrlimit(RLIMIT_FSIZE, &limit);
        const rlimit full{1, limit.rlim_max};
        std::signal(SIGXFSZ, SIG_IGN);
        setrlimit(RLIMIT_FSIZE, &full);
        fill_with(*state().world.document(), {{0, 70, 0}, {0, 70, 0}}, "loam:brick");
        const bool told =
            QTest::qWaitFor([] { return QApplication::activeModalWidget() != nullptr; }, 30'000);
        const std::string save_state = status("save_state");
        setrlimit(RLIMIT_FSIZE, &limit);
        ASSERT_TRUE(told);
        EXPECT_EQ(save_state, "NOT SAVED");
    }
};

TEST_F(Mishaps, AFailedWriteIsToldAndSaveAsKeepsTheEdit) {
    ASSERT_NO_FATAL_FAILURE(edit_while_the_disk_is_full());
    qobject_cast<QMessageBox*>(QApplication::activeModalWidget())->defaultButton()->click();
    choose_file(folder_ / "elsewhere.loam");
    EXPECT_EQ(name_at(Document(folder_ / "elsewhere.loam", Access::read).world(), {0, 70, 0}), "loam:brick");
    expect_logged("cannot be saved");
}

TEST_F(Mishaps, TheMessageOfAFailedWriteClosesOnceTheEditIsSaved) {
    ASSERT_NO_FATAL_FAILURE(edit_while_the_disk_is_full());
    EXPECT_TRUE(QTest::qWaitFor([] { return QApplication::activeModalWidget() == nullptr; }, 30'000));
    EXPECT_EQ(status("save_state"), "Saved");
    expect_logged("cannot be saved");
}

TEST_F(Mishaps, AFailedAllocationOrANewContextCostsNoEdit) {
    start_on("flat");
    click(top_of({0, 62, 0}));
    const QImage before = viewport().grabFramebuffer();

    gl::limit_allocated_bytes(gl::allocated_bytes());
    viewport().settings().set("shadows", "2048");
    const auto* failure = child<QLabel>("viewport_failure");
    const bool failed = QTest::qWaitFor([&] { return failure->isVisible(); }, 30'000);
    gl::limit_allocated_bytes(std::numeric_limits<std::size_t>::max());
    ASSERT_TRUE(failed);
    expect_logged("no room");
    viewport().settings().set("shadows", "0");
    settle();
    EXPECT_EQ(viewport().grabFramebuffer(), before);

    // Another window means another context.
    const QPointer<QOpenGLContext> context = viewport().context();
    window_->takeCentralWidget()->show();
    ASSERT_TRUE(QTest::qWaitForWindowExposed(&viewport()));
    window_->setCentralWidget(&viewport());
    viewport().show();
    ASSERT_TRUE(
        QTest::qWaitFor([&] { return viewport().isValid() && viewport().frame_stats().quads > 0; }, 30'000));
    viewport().update();
    settle();
    EXPECT_TRUE(context.isNull());
    EXPECT_GT(viewport().frame_stats().triangles, 0);
    EXPECT_NE(name_at(Document(folder_ / "test.loam", Access::read).world(), {0, 63, 0}), "air");
}

TEST_F(Mishaps, TheShowcaseOpensAsACopy) {
    start_on("empty");
    child<QAction>("showcase")->trigger();
    settle();
    EXPECT_GT(state().objects.scene().size(), 3);
    EXPECT_TRUE(state().world.can_edit());
}

}  // namespace
}  // namespace loam
