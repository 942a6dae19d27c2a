#pragma once

#include <filesystem>
#include <functional>
#include <memory>
#include <string>

#include "core/edit/transaction.h"
#include "core/editor/session/open_world.h"

namespace loam {

/// Queues changes to the open world as jobs. If the world is view-only, the user is told instead.
class EditQueue {
public:
    using Change = std::function<JobQueue::Continuation(Document&, Progress&)>;
    using Edit = std::function<void(Transaction&, Progress&)>;

    EditQueue(OpenWorld& world, EventQueue& events, JobQueue& jobs, Messages& messages)
        : world_(world), events_(events), jobs_(jobs), messages_(messages) {}

    /// Like OpenWorld::can_edit, but it tells the user why not.
    [[nodiscard]] bool may_edit();

    /// Queues any change to the document.
    void change(const std::string& name, Change work);
    /// Queues one step of the history.
    void edit(const std::string& name, Edit work);

    // A live edit is one step that is made in parts while the mouse is dragged. Each part shows at once. If
    // one fails or is cancelled, the whole step is.

    /// Adds a part to the live edit, and begins one if there is none.
    void continue_edit(const std::string& name, Edit work);
    /// Adds a part that replaces all parts before it. Those that still wait are skipped.
    void preview_edit(const std::string& name, Edit work);
    /// Commits the live edit, if there is one. Any other change does that too.
    void finish_edit() { end_edit(true); }
    void cancel_edit() { end_edit(false); }
    /// Queues all that is still under way: the live edit, and whatever answers `finishing`.
    void finish_changes();

    /// Tells the user in passing. A job may call it.
    void remark(std::string text);

    void undo() { step_history(false); }
    void redo() { step_history(true); }
    /// Undoes or redoes until `position` is the last step in effect.
    void go_to(StepNumber position);

    /// Reads the user's block definitions and the packs again, and shows the world with them from `view`.
    void reload_blocks(const Viewpoint& view);
    /// Remembers these packs with the world, the lowest first, and reloads.
    void use_packs(const std::vector<std::filesystem::path>& packs, const Viewpoint& view);

    /// A change is about to be queued, so any that is pending elsewhere must be queued now.
    Signal<> finishing;
    /// The first edit of a world that had no file has given it this one.
    Signal<const std::filesystem::path&> file_created;

private:
    struct LiveEdit;
    struct ReloadedBlocks;

    const std::shared_ptr<LiveEdit>& live_edit();
    void queue_change(const std::string& name, Change work);
    void end_edit(bool commit);
    void step_history(bool forward);
    void use_blocks(const std::shared_ptr<ReloadedBlocks>& reloaded);

    OpenWorld& world_;
    EventQueue& events_;
    JobQueue& jobs_;
    Messages& messages_;
    std::shared_ptr<LiveEdit> live_edit_;
};

}  // namespace loam
