#pragma once

#include <QByteArray>
#include <QCloseEvent>
#include <QDragEnterEvent>
#include <QDropEvent>
#include <QMainWindow>
#include <QPointer>
#include <QTimer>
#include <memory>

#include "core/editor/editor_state.h"
#include "ui/files/world_files.h"
#include "ui/game/marker_layer.h"
#include "ui/game/notice_card.h"
#include "ui/menus/menus.h"
#include "ui/objects/physics_clock.h"
#include "ui/viewport/viewport.h"
#include "ui/window/dock_layout.h"

namespace loam {

/// Owns the editor state and the widgets, and connects them. None of them knows this class.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    MainWindow();
    ~MainWindow() override;

    [[nodiscard]] EditorState& state() { return state_; }
    [[nodiscard]] Toolbox& toolbox() { return toolbox_; }
    [[nodiscard]] Viewport& viewport() { return viewport_; }
    [[nodiscard]] WorldFiles& files() { return files_; }
    [[nodiscard]] const SaveFinder& saves() const { return saves_; }

    /// Shows the start screen once saves have been found, unless the user has turned that off.
    void offer_start_screen() { Menus::offer_start_screen(*menu_context_); }

protected:
    void changeEvent(QEvent* event) override;
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    void follow_base();
    void update_title();
    void report_failure(const std::string& name, const std::string& cause);
    void report_notices(const std::string& heading, const Notices& notices);
    void report_damage();
    /// Closes once the queued edits are on the disk, and asks if they cannot be written.
    void close_when_saved();
    void report_failed_write();
    void ask_about_unsaved_edits(bool closing);

    EditorState state_;
    Toolbox toolbox_{state_};
    Viewport viewport_{state_.world, state_.objects, state_.messages, toolbox_};
    MarkerLayer markers_{viewport_, state_.world, state_.base, state_.details, state_.slice};
    NoticeCard notice_card_{viewport_, state_.world, state_.base};
    QTimer base_timer_;
    SaveFinder saves_;
    PhysicsClock physics_clock_{state_.objects};
    WorldFiles files_{state_, toolbox_, viewport_};
    Screenshots screenshots_{state_.world, state_.objects, state_.jobs, state_.messages, viewport_};
    OperationActions operations_;
    SharedActions shared_actions_;
    std::unique_ptr<const MenuContext> menu_context_;
    std::unique_ptr<DockLayout> docks_;
    std::string reported_damage_;
    bool write_has_failed_ = false;
    /// It closes by itself once writing works again.
    QPointer<QWidget> unsaved_edits_box_;
    bool may_close_ = false;
};

}  // namespace loam
