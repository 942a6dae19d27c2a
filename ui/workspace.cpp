#include "ui/workspace.h"

#include "core/gen/generators.h"
#include "ui/text.h"
#include "ui/world_library.h"

namespace loam {

Workspace::Workspace()
    : opened_{.document = std::make_shared<Document>(make_spec("empty")), .view_only = true},
      streamer_(std::make_unique<Streamer>(world())) {
    connect(&jobs_, &JobQueue::busy_changed, this, &Workspace::status_changed);
}

Workspace::~Workspace() {
    document()->set_listener({});
}

std::function<void()> Workspace::relay(void (Workspace::*signal)()) {
    return [this, signal, posted = std::make_shared<std::atomic<bool>>()] {
        const auto send = [this, signal, posted] {
            *posted = false;
            Q_EMIT(this->*signal)();
        };
        if (!posted->exchange(true)) {
            QMetaObject::invokeMethod(this, send, Qt::QueuedConnection);
        }
    };
}

void Workspace::show(Opened opened) {
    streamer_ = std::make_unique<Streamer>(opened.document->world(), relay(&Workspace::streamed));
    std::shared_ptr<Document> old = std::exchange(opened_, std::move(opened)).document;
    old->set_listener({});
    document()->set_listener(relay(&Workspace::status_changed));
    Q_EMIT world_changed(opened_.view);
    jobs_.run(tr("Close"), [old = std::move(old)](Progress&) { return JobQueue::Sequel(); });
}

QString Workspace::name() const {
    const std::filesystem::path path = document()->path();
    return path.empty() ? to_qt(opened_.name) : path_to_qt(path.stem());
}

bool Workspace::can_edit() const {
    return document()->path().empty() ? !opened_.view_only : !document()->is_read_only();
}

void Workspace::change(const QString& name, Change work) {
    if (!can_edit()) {
        Q_EMIT remarked(tr("This world is open for viewing only. Save As makes a copy that you can edit."));
        return;
    }
    jobs_.run(name,
              [document = document(), title = opened_.name, work = std::move(work)](Progress& progress) {
                  if (document->path().empty()) {
                      std::filesystem::create_directories(worlds_folder());
                      document->save_as(unused_world_path(title), progress);
                      note_recent_world(document->path());
                  }
                  return work(*document, progress);
              });
}

void Workspace::edit(const QString& name, Operation operation) {
    change(name, [name, operation = std::move(operation)](Document& document, Progress& progress) {
        Transaction transaction(document, name.toStdString());
        operation(transaction, progress);
        transaction.commit();
        return JobQueue::Sequel();
    });
}

void Workspace::undo() {
    step_history(false);
}

void Workspace::redo() {
    step_history(true);
}

void Workspace::step_history(bool forward) {
    change(forward ? tr("Redo") : tr("Undo"),
           [this, forward](Document& document, Progress&) -> JobQueue::Sequel {
               // A held key can queue more steps than there are.
               if (forward ? !document.history().can_redo() : !document.history().can_undo()) {
                   return {};
               }
               const QString remark = forward ? tr("Redone: %1").arg(to_qt(document.redo()))
                                              : tr("Undone: %1").arg(to_qt(document.undo()));
               return [this, remark] { Q_EMIT remarked(remark); };
           });
}

}  // namespace loam
