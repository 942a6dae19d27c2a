#pragma once

#include <QDockWidget>
#include <QLabel>
#include <QLineEdit>
#include <QToolButton>

#include "core/editor/stamp_editor.h"
#include "ui/menus/operation_actions.h"
#include "ui/stamps/stamp_grid.h"

namespace loam {

/// The library of stamps, and the front end of the operation that places one.
class StampsDock : public QDockWidget {
    Q_OBJECT

public:
    /// `view` gets the keyboard when a stamp is picked up.
    StampsDock(EditorState& state, QWidget& view, OperationActions& operations);

private:
    [[nodiscard]] QLayout* make_buttons(const Selection& selection);
    void update_controls();

    void pick_up();
    void pick_up_first();
    /// Asks for a name, and then whether to replace a stamp that has it.
    void ask_name(const QString& title, const QString& initial,
                  const std::function<void(const std::string& name, bool replace)>& accepted);
    void confirm(const QString& title, const QString& question, const std::function<void()>& accepted);
    void add_file();
    void rename_current();
    void delete_current();
    void open_folder();

    EditorState& state_;
    QWidget& view_;
    StampEditor editor_;
    StampGrid* grid_;
    QLineEdit* search_ = new QLineEdit;
    QLabel* note_ = new QLabel;
    QToolButton* rename_ = nullptr;
    QToolButton* delete_ = nullptr;
    /// Whether what was last loaded to float is a stamp.
    bool has_picked_up_ = false;
};

}  // namespace loam
