#pragma once

#include <QDockWidget>

#include "core/editor/session/edit_queue.h"
#include "core/game/library/installed_packs.h"
#include "ui/viewport/world_view.h"
#include "ui/widgets/background_worker.h"

class QLabel;
class QListWidget;
class QPushButton;
class QToolButton;

namespace loam {

/// Edits the stack of packs that the world is drawn with, and lists those that are installed.
class PacksDock : public QDockWidget {
    Q_OBJECT

public:
    PacksDock(const OpenWorld& world, EditQueue& edits, const WorldView& view);

    /// A button for another panel, which offers the installed game to a world of Minecraft that has no packs.
    [[nodiscard]] QWidget* offer() const;

private:
    [[nodiscard]] QLayout* make_stack_buttons();
    void follow_world();
    void mark_if_broken(const std::filesystem::path& path);
    void update_buttons();
    void add_pack(const std::filesystem::path& path, bool lowest);
    void move_selected(int by);
    void remove_selected();
    void use_packs(int selected_row);
    [[nodiscard]] const InstalledPack* game_to_offer() const;

    const OpenWorld& world_;
    EditQueue& edits_;
    const WorldView& view_;
    /// The topmost first, as they are listed.
    std::vector<std::filesystem::path> packs_;
    std::vector<InstalledPack> installed_;

    QListWidget* stack_;
    QLabel* below_;
    QListWidget* found_;
    QLabel* none_found_;
    QPushButton* use_;
    QPushButton* offer_;
    QToolButton* raise_ = nullptr;
    QToolButton* lower_ = nullptr;
    QToolButton* remove_ = nullptr;
    BackgroundWorker finder_;
};

}  // namespace loam
