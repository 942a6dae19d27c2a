#pragma once

#include <functional>
#include <memory>
#include <mutex>
#include <optional>
#include <string>
#include <vector>

#include "core/editor/objects/landing.h"
#include "core/editor/session/edit_queue.h"
#include "core/objects/physics.h"
#include "core/operations/operation.h"

namespace loam {

/// The open world's objects as the editor shows them, and which are selected. Edits are optimistic: each
/// shows at once, reaches the document through the queue, and is taken back if it fails there. Records
/// are encoded and decoded by the jobs, never by the thread that owns this.
class ObjectEditor {
public:
    using Ids = std::vector<ObjectId>;

    ObjectEditor(const OpenWorld& world, EventQueue& events, JobQueue& jobs, EditQueue& edits,
                 Messages& messages);

    [[nodiscard]] const ObjectScene& scene() const { return *scene_; }
    /// A cache of the collision shapes of the scene's models.
    [[nodiscard]] ModelShapes& shapes() const { return shapes_; }
    /// Makes an empty scene look as this one does now, with unsaved poses.
    [[nodiscard]] SceneChange snapshot() const;

    /// Sorted.
    [[nodiscard]] const Ids& selected() const { return selected_; }
    /// Ids that the scene does not have are left out.
    void select(Ids ids);

    /// The model that is placed. Zero only if the world has none.
    [[nodiscard]] ModelId model() const { return model_; }
    void choose_model(ModelId id);

    /// Makes one step of what `work` does, and selects the objects that it returns, if there are any.
    void edit(const std::string& name, const std::function<Ids(ObjectEdit&)>& work);
    /// Changes each of `ids`, as one step.
    void change(const std::string& name, const Ids& ids, const std::function<void(Object&)>& change);
    /// Runs an operation that has a SceneFunction.
    void run(const OperationArguments& arguments);
    /// Lets `work` move objects without saving anything.
    void preview(const std::function<void(ObjectScene&)>& work);

    /// The time that the timeline is at, in seconds.
    [[nodiscard]] double playhead() const { return playhead_; }
    /// Moves the playhead, and poses the objects that have keyframes as they are then.
    void seek(double seconds);
    /// Moves the playhead to the start, and poses those objects as they are saved.
    void rewind();
    /// Sets a keyframe at the playhead, to the nearest tenth of a second.
    void set_keyframe(TrackId track, const Keyframe& keyframe);
    /// Sets one for each selected object, with its present pose and visibility.
    void set_selected_keyframes();

    // Falling objects make one step, when all have come to rest.
    void drop_selected();
    /// Adds an object, as a part of that step, and throws it.
    void launch(const Object& object, Vector velocity);
    [[nodiscard]] bool is_falling() const { return physics_ != nullptr; }
    void advance_physics(double seconds);
    /// Stops showing a fall, and queues a job that finds where it would have ended.
    void finish_falling();

    /// Something that is saved has changed.
    Signal<> changed;
    /// Something that is drawn has changed.
    Signal<> moved;
    /// The selected objects or the chosen model may have changed.
    Signal<> selection_changed;
    /// `advance_physics` must be called from now on, for as long as `is_falling`.
    Signal<> fall_started;

private:
    /// May return work on voxels, which joins the same step.
    using SceneWork = std::function<EditQueue::Edit(ObjectEdit& edit, Ids& to_select)>;

    /// A change that is shown ahead of the document.
    struct Unconfirmed {
        SceneChange shown;
        /// Set by the change's job.
        bool saved = false;
    };

    void commit(const std::string& name, const SceneWork& work);
    void attach(std::shared_ptr<ObjectScene> scene);
    /// Queues one step. `prepare` runs in its job, and returns where the step must differ from `shown`.
    void save(const std::string& name, SceneChange shown,
              std::function<SceneChange(const SceneChange& shown, Document&, Progress&)> prepare,
              EditQueue::Edit edit_voxels = {});
    void apply(const SceneChange& change);
    void sync_with_document();
    Physics& physics(const std::string& name);
    [[nodiscard]] double keyframe_time() const;

    const OpenWorld& world_;
    EventQueue& events_;
    JobQueue& jobs_;
    EditQueue& edits_;
    Messages& messages_;
    std::shared_ptr<ObjectScene> scene_;
    Ids selected_;
    ModelId model_ = 0;
    double playhead_ = 0;
    std::unique_ptr<Physics> physics_;
    std::string fall_name_;

    std::mutex mutex_;
    /// The document's changes that the scene has yet to take. `mutex_` guards them.
    SceneChange incoming_;
    std::vector<std::shared_ptr<Unconfirmed>> unconfirmed_;
    /// The falls that were cut short, while their objects are still shown in the air.
    std::vector<std::shared_ptr<const Landing>> landings_;
    std::shared_ptr<const Document> document_;
    /// After `document_`, whose blocks it may be reading in the background.
    mutable ModelShapes shapes_;
    std::optional<World::Subscription> subscription_;
    std::vector<Connection> connections_;
};

}  // namespace loam
