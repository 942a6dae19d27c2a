#include "ui/screenshot.h"

#include <QComboBox>
#include <QFormLayout>
#include <QOffscreenSurface>
#include <QOpenGLContext>
#include <QSize>
#include <QSpinBox>

#include "render/still.h"
#include "ui/dialogs/file_dialogs.h"
#include "ui/dialogs/questions.h"
#include "ui/text.h"

namespace loam {
namespace {

class Screenshot {
    Q_DECLARE_TR_FUNCTIONS(Screenshot)

public:
    static void save(Workspace& workspace, const WorldView& view, QSize size,
                     const std::filesystem::path& path) {
        const auto work = [&workspace, size, path, document = workspace.document(),
                           settings = view.settings().values(), seen = view.shot()](Progress& progress) {
            Still still(document->world(), {size.width(), size.height()}, settings);
            Camera camera = seen.camera;
            camera.aspect = still.lens().aspect;
            Shot shot = still.load(camera, progress);
            shot.hour = seen.hour;
            shot.seconds = seen.seconds;
            still.save(shot, path, progress);
            return [&workspace, path] { Q_EMIT workspace.remarked(tr("Saved %1").arg(path_to_qt(path))); };
        };
        run_with_opengl(workspace, tr("Save %1").arg(path_to_qt(path.filename())), work);
    }

    static QSpinBox* add_side(QFormLayout& form, const QString& label, int pixels) {
        auto* box = new QSpinBox;
        box->setRange(1, Still::max_size);
        box->setValue(pixels);
        box->setSuffix(tr(" pixels"));
        form.addRow(label, box);
        return box;
    }
};

}  // namespace

void run_with_opengl(Workspace& workspace, const QString& name, const JobQueue::Work& work) {
    // A surface must be made and deleted on the UI thread.
    const std::shared_ptr<QOffscreenSurface> surface(new QOffscreenSurface,
                                                     [](QObject* old) { old->deleteLater(); });
    surface->create();
    workspace.jobs().run(name, [surface, work](Progress& progress) {
        QOpenGLContext context;
        if (!context.create() || !context.makeCurrent(surface.get())) {
            throw Error("the graphics driver refused a second OpenGL context");
        }
        return work(progress);
    });
}

void ask_for_screenshot(Workspace& workspace, WorldView& view) {
    const QSize shown = view.size() * view.devicePixelRatio();
    auto* form = new QFormLayout;
    auto* usual = new QComboBox;
    usual->addItem(Screenshot::tr("As the view"), shown);
    for (const QSize size : {QSize(1920, 1080), QSize(3840, 2160), QSize(7680, 4320), QSize(16384, 9216)}) {
        usual->addItem(QString("%1 × %2").arg(size.width()).arg(size.height()), size);
    }
    form->addRow(Screenshot::tr("&Size"), usual);
    QSpinBox* width = Screenshot::add_side(*form, Screenshot::tr("&Width"), shown.width());
    QSpinBox* height = Screenshot::add_side(*form, Screenshot::tr("&Height"), shown.height());
    QObject::connect(usual, &QComboBox::activated, width, [usual, width, height] {
        width->setValue(usual->currentData().toSize().width());
        height->setValue(usual->currentData().toSize().height());
    });
    ask(view, Screenshot::tr("Save Screenshot"), form, [&workspace, &view, width, height] {
        ask_file_to_write(
            view, Screenshot::tr("Save Screenshot"), {Screenshot::tr("PNG picture (*.png)")},
            workspace.name(),
            [&workspace, &view, size = QSize(width->value(), height->value())](
                const std::filesystem::path& path) { Screenshot::save(workspace, view, size, path); });
    });
}

}  // namespace loam
