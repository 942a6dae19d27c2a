#include <QApplication>
#include <QLabel>
#include <QLineEdit>
#include <QMenu>
#include <QMenuBar>
#include <QProcess>
#include <QTest>

#include "core/operations/registry.h"
#include "core/world/queries.h"
#include "tests/support/object_support.h"
#include "tests/ui/window_test.h"
#include "ui/common/text.h"
#include "ui/dialogs/action_table.h"
#include "ui/dialogs/operation_dialog.h"

namespace loam {
namespace {

using OperationFrontEnds = WindowTest;

std::string command_help(const QString& command) {
    QProcess process;
    process.start(LOAM_PROGRAM, {command, "--help"});
    process.waitForFinished();
    return process.readAllStandardOutput().simplified().toStdString();
}

TEST_F(OperationFrontEnds, EveryOperationIsInTheHelpTheMenusAndCommandSearch) {
    start_on("flat");
    // Command search lists only what can run.
    state().selection.set(Box{{0, 62, 0}, {0, 62, 0}});
    state().objects.edit("Add", [](ObjectEdit& edit) {
        return ObjectEditor::Ids{edit.add({.model = edit.add_model(*box_model({1, 1, 1}))})};
    });
    QList<QAction*> in_menus;
    for (const QAction* menu : window_->menuBar()->actions()) {
        in_menus += menu->menu()->actions();
    }
    press_keys("Ctrl+K");
    auto* search = QApplication::activeModalWidget()->findChild<QLineEdit*>();
    const auto* results = QApplication::activeModalWidget()->findChild<ActionTable*>();

    const std::string edit_help = command_help("edit");
    const std::string object_help = command_help("object");
    for (const Operation* operation : all_operations()) {
        SCOPED_TRACE(std::string(operation->name));
        EXPECT_THAT(operation->target == Operation::Target::objects ? object_help : edit_help,
                    HasSubstr(std::string(operation->name) + " " + std::string(operation->help)));

        const QString id = action_info(*operation).id;
        ASSERT_EQ(window_->findChildren<QAction*>(id).size(), 1);
        auto* action = child<QAction>(id);
        EXPECT_EQ(in_menus.count(action), 1);

        search->setText(action->iconText());
        EXPECT_EQ(results->current_action(), action);
    }
}

TEST_F(OperationFrontEnds, AFormRefusesABadValueAndThenRunsOnTheSelection) {
    start_on("flat");
    state().selection.set(Box{{0, 62, 0}, {2, 62, 0}});
    child<QAction>("copy_to")->trigger();
    auto* dialog = child<OperationDialog>();
    const auto type = [dialog](const QString& key, const QString& text) {
        auto* field = dialog->findChild<QWidget*>(key)->findChild<QLineEdit*>();
        field->selectAll();
        QTest::keyClicks(field, text);
    };
    type("at", "5,70,5");
    type("rotate", "left");
    dialog->accept();
    EXPECT_TRUE(dialog->isVisible());
    EXPECT_THAT(status("problem"), HasSubstr("number of degrees"));

    type("rotate", "90");
    dialog->accept();
    settle();
    EXPECT_EQ(edit_bounds(world()), (Box{{5, 70, 5}, {5, 70, 7}}));
}

}  // namespace
}  // namespace loam
