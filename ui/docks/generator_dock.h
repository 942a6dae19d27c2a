#pragma once

#include <QDockWidget>

#include "ui/forms/generator_form.h"
#include "ui/forms/generator_preview.h"
#include "ui/viewport/world_view.h"

namespace loam {

/// Reshapes the ground of the open world while a slider is dragged.
class GeneratorDock : public QDockWidget {
    Q_OBJECT

public:
    GeneratorDock(Workspace& workspace, const WorldView& view);

private:
    void take_edit(bool final);
    void send_spec();
    void follow_world();
    void load_file();
    void save_file();

    Workspace& workspace_;
    GeneratorPreview* preview_ = new GeneratorPreview;
    GeneratorForm* form_ = new GeneratorForm;
    /// Keeps a drag from outdating ground faster than any of it can be shown.
    QTimer pause_;
    bool dragging_ = false;
};

}  // namespace loam
