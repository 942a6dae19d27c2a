#include "core/editor/session/edit_queue.h"

#include <algorithm>
#include <atomic>
#include <utility>

#include "core/map/map_cache.h"
#include "core/packs/world_catalog.h"
#include "core/store/world_library.h"

namespace loam {

/// Only jobs touch the members that are not atomic.
struct EditQueue::LiveEdit {
    std::shared_ptr<Document> document;
    std::unique_ptr<Transaction> transaction;
    bool failed = false;
    std::atomic<bool> abandoned = false;
    std::atomic<int> previews = 0;
};

struct EditQueue::ReloadedBlocks {
    std::shared_ptr<const Document> document;
    CatalogPtr catalog;
    std::vector<BlockLook> looks;
    Viewpoint view;
};

bool EditQueue::may_edit() {
    const bool editable = world_.can_edit();
    if (!editable) {
        messages_.remarked.emit(
            "This world is open for viewing only. Save As makes a copy that you can edit.");
    }
    return editable;
}

void EditQueue::change(const std::string& name, Change work) {
    finish_changes();
    queue_change(name, std::move(work));
}

void EditQueue::queue_change(const std::string& name, Change work) {
    if (!may_edit()) {
        return;
    }
    jobs_.run(name, [this, document = world_.document(), title = world_.name(),
                     work = std::move(work)](Progress& progress) {
        if (document->path().empty()) {
            std::filesystem::create_directories(worlds_folder());
            document->save_as(unused_world_path(title), progress);
            events_.post([this, path = document->path()] { file_created.emit(path); });
        }
        return work(*document, progress);
    });
}

void EditQueue::edit(const std::string& name, Edit work) {
    change(name, [name, work = std::move(work)](Document& document, Progress& progress) {
        Transaction transaction(document, name);
        work(transaction, progress);
        transaction.commit();
        return JobQueue::Continuation();
    });
}

const std::shared_ptr<EditQueue::LiveEdit>& EditQueue::live_edit() {
    if (!live_edit_) {
        live_edit_ = std::make_shared<LiveEdit>();
        live_edit_->document = world_.document();
    }
    return live_edit_;
}

void EditQueue::continue_edit(const std::string& name, Edit work) {
    queue_change(name,
                 [name, live = live_edit(), work = std::move(work)](Document& document, Progress& progress) {
                     // `failed` stays set, and the transaction rolls back, if the work throws.
                     if (!live->abandoned && !std::exchange(live->failed, true)) {
                         std::unique_ptr<Transaction> transaction =
                             live->transaction ? std::move(live->transaction)
                                               : std::make_unique<Transaction>(document, name);
                         work(*transaction, progress);
                         transaction->publish();
                         live->transaction = std::move(transaction);
                         live->failed = false;
                     }
                     return JobQueue::Continuation();
                 });
}

void EditQueue::preview_edit(const std::string& name, Edit work) {
    const int number = ++live_edit()->previews;
    continue_edit(name, [live = live_edit_, number, work = std::move(work)](Transaction& transaction,
                                                                            Progress& progress) {
        if (number == live->previews) {
            transaction.start_over();
            work(transaction, progress);
        }
    });
}

void EditQueue::finish_changes() {
    finishing.emit();
    finish_edit();
}

void EditQueue::end_edit(bool commit) {
    if (!live_edit_) {
        return;
    }
    live_edit_->abandoned = !commit;
    jobs_.run("Edit", [commit, live = std::exchange(live_edit_, nullptr)](Progress&) {
        if (const std::unique_ptr<Transaction> transaction = std::move(live->transaction);
            transaction && commit) {
            transaction->commit();
        }
        return JobQueue::Continuation();
    });
}

void EditQueue::remark(std::string text) {
    events_.post([this, text = std::move(text)] { messages_.remarked.emit(text); });
}

void EditQueue::go_to(StepNumber position) {
    change("Go Through History", [position](Document& document, Progress& progress) {
        const History history = document.history();
        document.go_to(std::clamp<StepNumber>(position + 1 - history.first, 0, std::ssize(history.names)),
                       progress);
        return JobQueue::Continuation();
    });
}

void EditQueue::step_history(bool forward) {
    change(
        forward ? "Redo" : "Undo", [this, forward](Document& document, Progress&) -> JobQueue::Continuation {
            // A held key can queue more steps than there are.
            if (forward ? !document.history().can_redo() : !document.history().can_undo()) {
                return {};
            }
            const std::string remark = forward ? "Redone: " + document.redo() : "Undone: " + document.undo();
            return [this, remark] { messages_.remarked.emit(remark); };
        });
}

void EditQueue::reload_blocks(const Viewpoint& view) {
    finish_edit();
    // The world is replaced only while no job is queued, so its parts outlast this one.
    jobs_.run("Load blocks and packs", [this, view, document = world_.document(),
                                        &streamer = world_.streamer(), &maps = world_.maps()](Progress&) {
        Notices notices;
        const auto reloaded = std::make_shared<ReloadedBlocks>(
            ReloadedBlocks{document, load_world_catalog(document->packs(), notices), {}, view});
        for (const std::string& name : document->world().blocks().names()) {
            reloaded->looks.push_back(reloaded->catalog->look(name));
        }
        streamer.stop();
        maps.stop();
        return [this, reloaded, notices] {
            use_blocks(reloaded);
            messages_.noticed.emit("Load blocks and packs", notices);
        };
    });
}

void EditQueue::use_packs(const std::vector<std::filesystem::path>& packs, const Viewpoint& view) {
    world_.document()->set_packs(packs);
    reload_blocks(view);
}

void EditQueue::use_blocks(const std::shared_ptr<ReloadedBlocks>& reloaded) {
    finish_changes();
    // No job may be reading the block table.
    if (jobs_.is_busy()) {
        jobs_.when_idle([this, reloaded] { use_blocks(reloaded); });
    } else if (reloaded->document == world_.document()) {
        world_.set_catalog(reloaded->catalog, std::move(reloaded->looks), reloaded->view);
    }
}

}  // namespace loam
