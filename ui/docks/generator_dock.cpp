#include "ui/docks/generator_dock.h"

#include <QHBoxLayout>
#include <QStackedWidget>
#include <QVBoxLayout>

#include "core/gen/spec_json.h"
#include "ui/common/actions.h"
#include "ui/common/observe.h"
#include "ui/common/text.h"
#include "ui/widgets/file_dialogs.h"
#include "ui/widgets/panel.h"

namespace loam {
namespace {

constexpr int drag_pause_ms = 200;

QStringList json_filters() {
    return {GeneratorDock::tr("Generator settings (*.json)")};
}

}  // namespace

GeneratorDock::GeneratorDock(const OpenWorld& world, JobQueue& jobs, EditQueue& edits, const WorldView& view,
                             QWidget* base_panel)
    : QDockWidget(tr("Generator")), world_(world), jobs_(jobs), edits_(edits) {
    setObjectName("generator_dock");
    QAction* load = add_action(*this, {"load_generator", tr("Load…"), {}, "open"}, [this] { load_file(); });
    QAction* save =
        add_action(*this, {"save_generator", tr("Save…"), {}, "save_as"}, [this] { save_file(); });
    auto* files = new QHBoxLayout;
    files->addWidget(make_button(load));
    files->addWidget(make_button(save));
    files->addStretch();
    auto* pages = new QStackedWidget;
    pages->addWidget(new QWidget);
    pages->addWidget(make_scroller(base_panel));
    setWidget(pages);
    QVBoxLayout* column = make_column(pages->widget(0));
    // In a short dock, the form needs the room more.
    preview_->setMinimumHeight(70);
    column->addWidget(preview_, 2);
    column->addWidget(form_, 6);
    column->addLayout(files);

    pause_.setSingleShot(true);
    pause_.setInterval(drag_pause_ms);
    connect(&pause_, &QTimer::timeout, this, &GeneratorDock::send_spec);
    connect(form_, &GeneratorForm::edited, this, &GeneratorDock::take_edit);
    observe(world.replaced, this, [this, pages, load, save] {
        const bool has_base = world_.base() != nullptr;
        pages->setCurrentIndex(has_base ? 1 : 0);
        setWindowTitle(has_base ? tr("Game World") : tr("Generator"));
        load->setEnabled(!has_base);
        save->setEnabled(!has_base);
        pause_.stop();
        form_->set_spec(world_.world().ground()->spec);
    });
    observe(world.status_changed, this, &GeneratorDock::follow_world);
    connect(&view, &WorldView::camera_moved, this, [this, &view] { preview_->set_camera(view.camera()); });
}

void GeneratorDock::take_edit(bool final) {
    dragging_ = !final;
    preview_->set_generator(form_->spec(), world_.catalog());
    if (final) {
        pause_.stop();
        send_spec();
        edits_.finish_edit();
    } else if (!pause_.isActive()) {
        pause_.start();
    }
}

void GeneratorDock::send_spec() {
    edits_.continue_edit(
        from_qt(tr("Change Generator")),
        [spec = form_->spec()](Transaction& transaction, Progress&) { transaction.set_generator(spec); });
}

void GeneratorDock::follow_world() {
    form_->setEnabled(world_.can_edit());
    if (dragging_ || jobs_.is_busy()) {
        return;
    }
    const GroundPtr ground = world_.world().ground();
    if (ground->spec != form_->spec()) {
        form_->set_spec(ground->spec);
    }
    preview_->set_generator(ground->spec, world_.catalog());
}

void GeneratorDock::load_file() {
    ask_file_to_read(
        *this, tr("Load Generator Settings"), json_filters(), [this](const std::filesystem::path& path) {
            jobs_.run(from_qt(tr("Load %1").arg(path_to_qt(path.filename()))),
                      [this, path, seed = form_->spec().seed](Progress&) {
                          return [this, spec = read_spec_file(path, seed)] { form_->choose(spec); };
                      });
        });
}

void GeneratorDock::save_file() {
    ask_file_to_write(*this, tr("Save Generator Settings"), json_filters(), to_qt(world_.name()),
                      [this](const std::filesystem::path& path) {
                          jobs_.run(from_qt(tr("Save %1").arg(path_to_qt(path.filename()))),
                                    [path, spec = form_->spec()](Progress&) {
                                        write_spec_file(spec, path);
                                        return JobQueue::Continuation();
                                    });
                      });
}

}  // namespace loam
