#pragma once

#include <QDockWidget>
#include <optional>

#include "core/editor/session/edit_queue.h"
#include "core/editor/style/block_choice.h"
#include "core/formats/mapping.h"
#include "ui/viewport/world_view.h"

class QLabel;
class QToolButton;

namespace loam {

/// Chooses the block that tools build with: one of the catalog's, or a plain colour.
class PaletteDock : public QDockWidget {
    Q_OBJECT

public:
    /// `offer` goes at the top.
    PaletteDock(const OpenWorld& world, EditQueue& edits, BlockChoice& blocks, const WorldView& view,
                QWidget* offer);

private:
    [[nodiscard]] const BlockCatalog& catalog() const { return *world_.catalog(); }
    void update_chosen();
    void update_note();
    /// What Apply would write for the chosen block, if the world's game does not have it.
    [[nodiscard]] std::optional<std::string> substitute();
    void choose_colour();

    const OpenWorld& world_;
    BlockChoice& blocks_;
    QLabel* picture_;
    QLabel* label_;
    QLabel* note_;
    QToolButton* favourite_;
    /// Made when a game's world first needs it.
    std::optional<Mapping> mapping_;
};

}  // namespace loam
