#include "ui/files/screenshot.h"

#include <QComboBox>
#include <QFormLayout>
#include <QLabel>
#include <QOffscreenSurface>
#include <QOpenGLContext>
#include <QSpinBox>
#include <QStandardPaths>

#include "render/offscreen/film.h"
#include "render/offscreen/offscreen_renderer.h"
#include "render/settings/settings.h"
#include "ui/common/text.h"
#include "ui/widgets/file_dialogs.h"
#include "ui/widgets/prompts.h"

namespace loam {
namespace {

QSpinBox* add_pixels_row(QFormLayout& form, const QString& label, int pixels) {
    auto* box = new QSpinBox;
    box->setRange(1, OffscreenRenderer::max_size);
    box->setValue(pixels);
    box->setSuffix(Screenshots::tr(" pixels"));
    form.addRow(label, box);
    return box;
}

/// Returns a function that reads the size from the new rows.
std::function<QSize()> add_size_rows(QFormLayout& form, QSize view_size) {
    auto* usual = new QComboBox;
    usual->addItem(Screenshots::tr("As the view"), view_size);
    for (const QSize size : {QSize(1920, 1080), QSize(3840, 2160), QSize(7680, 4320), QSize(16384, 9216)}) {
        usual->addItem(QString("%1 × %2").arg(size.width()).arg(size.height()), size);
    }
    form.addRow(Screenshots::tr("&Size"), usual);
    QSpinBox* width = add_pixels_row(form, Screenshots::tr("&Width"), view_size.width());
    QSpinBox* height = add_pixels_row(form, Screenshots::tr("&Height"), view_size.height());
    QObject::connect(usual, &QComboBox::activated, width, [usual, width, height] {
        width->setValue(usual->currentData().toSize().width());
        height->setValue(usual->currentData().toSize().height());
    });
    return [width, height] { return QSize(width->value(), height->value()); };
}

}  // namespace

void Screenshots::run_with_opengl(const std::filesystem::path& path, const JobQueue::Work& work) {
    // A surface must be made and deleted on the UI thread.
    const std::shared_ptr<QOffscreenSurface> surface(new QOffscreenSurface,
                                                     [](QObject* old) { old->deleteLater(); });
    surface->create();
    jobs_.run(from_qt(tr("Save %1").arg(path_to_qt(path.filename()))), [surface, work](Progress& progress) {
        QOpenGLContext context;
        if (!context.create() || !context.makeCurrent(surface.get())) {
            throw Error("the graphics driver refused a second OpenGL context");
        }
        return work(progress);
    });
}

void Screenshots::save_picture(QSize size, const std::filesystem::path& path) {
    // On a slow renderer, the progress bar may be seconds away.
    messages_.remarked.emit(from_qt(tr("Drawing %1…").arg(path_to_qt(path.filename()))));
    run_with_opengl(
        path, [this, size, path, document = world_.document(), settings = view_.settings().values(),
               seen = view_.shot(), objects = objects_.snapshot()](Progress& progress) {
            OffscreenRenderer offscreen(document->world(), {size.width(), size.height()},
                                        settings_for(*document, settings));
            offscreen.objects().apply_change(objects);
            Camera camera = seen.camera;
            camera.aspect = offscreen.default_camera().aspect;
            Shot shot = offscreen.load(camera, progress);
            shot.hour = seen.hour;
            shot.seconds = seen.seconds;
            offscreen.save(shot, path, progress);
            return [this, path] { messages_.remarked.emit(from_qt(tr("Saved %1").arg(path_to_qt(path)))); };
        });
}

void Screenshots::save_frames(QSize size, int frames_per_second, const std::filesystem::path& path) {
    run_with_opengl(path, [this, size, frames_per_second, path, document = world_.document(),
                           settings = view_.settings().values(), camera = view_.camera(),
                           hour = view_.clock().hour()](Progress& progress) mutable {
        OffscreenRenderer offscreen(document->world(), {size.width(), size.height()},
                                    settings_for(*document, settings));
        offscreen.objects().apply(document->records());
        camera.aspect = offscreen.default_camera().aspect;
        const int count = save_film(offscreen, camera, hour, frames_per_second, path, progress);
        return [this, count] { messages_.remarked.emit(from_qt(tr("Saved %n frames", nullptr, count))); };
    });
}

void Screenshots::ask_for_film() {
    auto* form = new QFormLayout;
    const std::function<QSize()> size = add_size_rows(*form, view_.size() * view_.devicePixelRatio());
    auto* rate = new QSpinBox;
    rate->setRange(1, 240);
    rate->setValue(30);
    form->addRow(tr("&Frames a second"), rate);
    QStringList filters(tr("Numbered PNG pictures (*.png)"));
    if (!QStandardPaths::findExecutable("ffmpeg").isEmpty()) {
        filters = QStringList{tr("MP4 video (*.mp4)"), tr("WebM video (*.webm)")} + filters;
    } else {
        form->addRow(new QLabel(tr("With ffmpeg installed, this can also make a video.")));
    }
    ask(view_, tr("Export Frames"), form, [this, size, rate, filters] {
        ask_file_to_write(view_, tr("Export Frames"), filters, to_qt(world_.name()),
                          std::bind_front(&Screenshots::save_frames, this, size(), rate->value()));
    });
}

void Screenshots::ask_for_picture() {
    auto* form = new QFormLayout;
    const std::function<QSize()> size = add_size_rows(*form, view_.size() * view_.devicePixelRatio());
    ask(view_, tr("Save Screenshot"), form, [this, size] {
        ask_file_to_write(view_, tr("Save Screenshot"), {tr("PNG picture (*.png)")}, to_qt(world_.name()),
                          std::bind_front(&Screenshots::save_picture, this, size()));
    });
}

}  // namespace loam
