#include "ui/window/main_window.h"

#include <fmt/format.h>
#include <QAbstractSlider>
#include <QAbstractSpinBox>
#include <QCloseEvent>
#include <QComboBox>
#include <QCoreApplication>
#include <QDragEnterEvent>
#include <QDropEvent>
#include <QKeyEvent>
#include <QList>
#include <QMenuBar>
#include <QMessageBox>
#include <QMimeData>
#include <QPoint>
#include <QPushButton>
#include <QScreen>
#include <QSettings>
#include <QSize>
#include <QUrl>

#include "core/base/log.h"
#include "ui/common/observe.h"
#include "ui/common/text.h"
#include "ui/game/apply_dialog.h"
#include "ui/menus/menus.h"
#include "ui/widgets/panel.h"
#include "ui/window/panel_rail.h"
#include "ui/window/panels.h"
#include "ui/window/status_bar.h"
#include "ui/window/system_clipboard.h"
#include "ui/window/top_bar.h"

namespace loam {
namespace {

constexpr QSize first_size(1440, 860);

QString dropped_file(const QDropEvent& event) {
    const QList<QUrl> urls = event.mimeData()->urls();
    return urls.isEmpty() ? QString() : urls.front().toLocalFile();
}

}  // namespace

MainWindow::MainWindow()
    : state_(
          [this] {
              QMetaObject::invokeMethod(
                  this, [this] { state_.events.run_next(); }, Qt::QueuedConnection);
          },
          qt_clipboard()),
      operations_(*this, state_.operations, [this] { return voxel_at(viewport_.middle()); }) {
    setCentralWidget(&viewport_);
    setCorner(Qt::BottomLeftCorner, Qt::LeftDockWidgetArea);
    setCorner(Qt::BottomRightCorner, Qt::RightDockWidgetArea);
    setAcceptDrops(true);
    // Qt's own menu of docks would show them without regard to their slots.
    setContextMenuPolicy(Qt::NoContextMenu);
    setStatusBar(new StatusBar(state_.world, state_.jobs, state_.messages, state_.base, state_.details,
                               toolbox_, viewport_));
    auto* tool_bar = new CommandRow(this);

    menu_context_ = std::make_unique<const MenuContext>(
        MenuContext{*this, *tool_bar, state_, toolbox_, viewport_, markers_, files_, saves_, screenshots_,
                    operations_, shared_actions_});
    const MenuContext& context = *menu_context_;
    for (const auto add : {Menus::add_file, Menus::add_edit, Menus::add_selection, Menus::add_objects,
                           Menus::add_tools, Menus::add_view, Menus::add_bookmarks}) {
        add(context);
    }
    docks_ = std::make_unique<DockLayout>(*this, make_panels(context));
    connect_panels(context, *docks_);
    addToolBar(Qt::RightToolBarArea,
               make_edge_bar("panels_bar", tr("Panel Rail"), new PanelRail(docks_->actions().panels, *this)));
    Menus::add_window(*this, docks_->actions());
    Menus::add_help(context);
    new TopBar(*menuBar(), *tool_bar, docks_->actions().layouts);

    observe(state_.world.status_changed, this, &MainWindow::update_title);
    observe(state_.world.status_changed, this, &MainWindow::report_failed_write);
    observe(state_.messages.failed, this, &MainWindow::report_failure);
    observe(state_.messages.noticed, this, &MainWindow::report_notices);
    connect(&viewport_, &Viewport::frame_shown, this, &MainWindow::report_damage);
    follow_base();

    const QSettings settings;
    if (!restoreGeometry(settings.value("window/geometry").toByteArray())) {
        resize(first_size.boundedTo(screen()->availableSize() * 0.95));
    }
    docks_->restore();
    viewport_.setFocus();
}

MainWindow::~MainWindow() {
    // These refer to the members, which would otherwise be destroyed first.
    qDeleteAll(findChildren<ApplyDialog*>());
    setStatusBar(nullptr);
}

void MainWindow::follow_base() {
    constexpr int poll_ms = 400;
    connect(&viewport_, &WorldView::camera_moved, this,
            [this] { state_.base.look_from(voxel_at(viewport_.camera().position())); });
    connect(&base_timer_, &QTimer::timeout, this, [this] { state_.base.poll(); });
    observe(state_.world.replaced, this, [this] {
        if (state_.world.base() != nullptr) {
            base_timer_.start(poll_ms);
        } else {
            base_timer_.stop();
        }
    });
}

void MainWindow::changeEvent(QEvent* event) {
    if (event->type() == QEvent::ActivationChange && isActiveWindow()) {
        state_.base.reload_if_stale();
    }
    QMainWindow::changeEvent(event);
}

void MainWindow::keyPressEvent(QKeyEvent* event) {
    // Enter and Esc finish what a tool has begun, also after one of its options has taken the focus. In a
    // field that is typed into, the first Enter only ends the typing.
    const QWidget* focus = focusWidget();
    const bool is_typed = qobject_cast<const QAbstractSpinBox*>(focus) != nullptr;
    const bool is_option = is_typed || qobject_cast<const QComboBox*>(focus) != nullptr ||
                           qobject_cast<const QAbstractButton*>(focus) != nullptr ||
                           qobject_cast<const QAbstractSlider*>(focus) != nullptr;
    const int key = event->key();
    if (!is_option || (key != Qt::Key_Return && key != Qt::Key_Enter && key != Qt::Key_Escape)) {
        QMainWindow::keyPressEvent(event);
        return;
    }
    viewport_.setFocus();
    if (!is_typed) {
        QKeyEvent forwarded(event->type(), key, event->modifiers());
        QCoreApplication::sendEvent(&viewport_, &forwarded);
    }
}

void MainWindow::report_failure(const std::string& name, const std::string& cause) {
    show_message(*this, tr("%1 did not succeed.").arg(translate_declared(name)), to_qt(cause));
}

void MainWindow::report_notices(const std::string& heading, const Notices& notices) {
    QStringList lines;
    for (const std::string& notice : notices) {
        lines.append(to_qt(notice));
    }
    if (!lines.isEmpty()) {
        show_message(*this, translate_declared(heading), lines.join('\n'));
    }
}

void MainWindow::update_title() {
    setWindowTitle(state_.world.can_edit() ? to_qt(state_.world.name())
                                           : tr("%1 (view only)").arg(to_qt(state_.world.name())));
}

void MainWindow::report_damage() {
    const std::string damage = viewport_.damage();
    if (std::exchange(reported_damage_, damage) != damage && !damage.empty()) {
        show_message(*this, tr("Some edits cannot be read, and are not shown."), to_qt(damage));
    }
}

void MainWindow::closeEvent(QCloseEvent* event) {
    viewport_.save_view();
    toolbox_.chosen().leave();
    state_.edits.finish_changes();
    const SaveStatus status = state_.world.document()->save_status();
    if (!may_close_ && (state_.jobs.is_busy() || status.pending)) {
        event->ignore();
        close_when_saved();
        return;
    }
    QSettings().setValue("window/geometry", saveGeometry());
    docks_->save();
}

void MainWindow::close_when_saved() {
    state_.jobs.run(from_qt(tr("Save")),
                    [this, document = state_.world.document()](Progress&) -> JobQueue::Continuation {
                        try {
                            document->flush();
                        } catch (const Error&) {
                            return [this] { ask_about_unsaved_edits(true); };
                        }
                        return [this] { state_.jobs.when_idle([this] { close(); }); };
                    });
}

void MainWindow::report_failed_write() {
    const bool failing = !state_.world.save_status().failure.empty();
    if (!std::exchange(write_has_failed_, failing) && failing) {
        ask_about_unsaved_edits(false);
    } else if (!failing && unsaved_edits_box_) {
        unsaved_edits_box_->close();
    }
}

void MainWindow::ask_about_unsaved_edits(bool closing) {
    const std::string cause = state_.world.document()->save_status().failure;
    log_warning(fmt::format("The latest edits cannot be saved: {}", cause));
    auto* box = new QMessageBox(
        QMessageBox::Warning, "Loam",
        tr("The latest edits cannot be saved. They are kept in memory, and Loam goes on trying.\n\n%1")
            .arg(to_qt(cause)),
        closing ? QMessageBox::Cancel : QMessageBox::Close, this);
    box->setTextFormat(Qt::PlainText);
    box->setAttribute(Qt::WA_DeleteOnClose);
    QPushButton* save_as = box->addButton(tr("Save &As…"), QMessageBox::AcceptRole);
    box->setDefaultButton(save_as);
    connect(save_as, &QPushButton::clicked, shared_actions_.save_as, &QAction::trigger);
    if (!closing) {
        unsaved_edits_box_ = box;
    } else {
        connect(box->addButton(tr("Close and &Lose Them"), QMessageBox::DestructiveRole),
                &QPushButton::clicked, this, [this] {
                    may_close_ = true;
                    close();
                });
    }
    box->open();
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
    if (!dropped_file(*event).isEmpty()) {
        event->acceptProposedAction();
    }
}

void MainWindow::dropEvent(QDropEvent* event) {
    files_.drop(to_path(dropped_file(*event)));
    // Any other drop action could make a file manager delete the file, as for a move.
    event->setDropAction(Qt::CopyAction);
    event->accept();
}

}  // namespace loam
