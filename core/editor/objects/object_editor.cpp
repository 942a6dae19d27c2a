#include "core/editor/objects/object_editor.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <utility>

#include "core/view/character_controller.h"

namespace loam {

ObjectEditor::ObjectEditor(const OpenWorld& world, EventQueue& events, JobQueue& jobs, EditQueue& edits,
                           Messages& messages)
    : world_(world),
      events_(events),
      jobs_(jobs),
      edits_(edits),
      messages_(messages),
      shapes_(world.blocks()),
      connections_{world.catalog_changing.connect([this] { shapes_.reset(world_.blocks()); }),
                   world.replaced.connect([this](const OpenedWorld& opened) { attach(opened.objects); }),
                   jobs.busy_changed.connect([this] { sync_with_document(); }),
                   edits.finishing.connect([this] { finish_falling(); })} {
    attach(nullptr);
}

void ObjectEditor::attach(std::shared_ptr<ObjectScene> scene) {
    // When only the blocks' looks are new, the objects stay as they are.
    if (document_ != world_.document()) {
        subscription_.reset();
        shapes_.reset(world_.blocks());
        document_ = world_.document();
        incoming_ = {};
        unconfirmed_.clear();
        landings_.clear();
        subscription_.emplace(document_->world(), [this](const WorldChange& change) {
            if (SceneChange decoded = SceneChange::decode(change.records); !decoded.empty()) {
                const std::scoped_lock lock(mutex_);
                incoming_.append(std::move(decoded));
                events_.post([this] { sync_with_document(); });
            }
        });
        scene_ = scene ? std::move(scene) : std::make_shared<ObjectScene>(document_->records());
        selected_.clear();
    }
    apply({});
}

void ObjectEditor::apply(const SceneChange& change) {
    scene_->apply_change(change);
    std::erase_if(selected_, [&](ObjectId id) { return scene_->find(id) == nullptr; });
    if (!scene_->models().contains(model_)) {
        model_ = scene_->models().empty() ? 0 : scene_->models().rbegin()->first;
    }
    changed.emit();
    selection_changed.emit();
    moved.emit();
}

void ObjectEditor::sync_with_document() {
    // Edits that still wait are shown already, and older changes would take them back for a moment.
    if (!unconfirmed_.empty() && (jobs_.is_busy() || is_falling())) {
        return;
    }
    SceneChange change;
    {
        const std::scoped_lock lock(mutex_);
        change = std::exchange(incoming_, {});
    }
    Records taken_back;
    for (const std::shared_ptr<Unconfirmed>& edit : std::exchange(unconfirmed_, {})) {
        for (const std::string& name :
             edit->saved ? std::vector<std::string>() : edit->shown.record_names()) {
            taken_back[name] = document_->record(name);
        }
    }
    change.append(SceneChange::decode(taken_back));
    landings_.clear();
    if (!change.empty()) {
        apply(change);
    }
}

SceneChange ObjectEditor::snapshot() const {
    ObjectEdit edit(*scene_);
    for (const SceneNode* object : scene_->subtrees(all_objects)) {
        edit.change(object->id, [](Object&) {});
    }
    SceneChange all = edit.scene_change();
    all.models = scene_->models();
    return all;
}

void ObjectEditor::select(Ids ids) {
    std::erase_if(ids, [&](ObjectId id) { return scene_->find(id) == nullptr; });
    std::ranges::sort(ids);
    if (std::exchange(selected_, ids) != ids) {
        selection_changed.emit();
    }
}

void ObjectEditor::choose_model(ModelId id) {
    if (scene_->models().contains(id) && std::exchange(model_, id) != id) {
        selection_changed.emit();
    }
}

void ObjectEditor::commit(const std::string& name, const SceneWork& work) {
    finish_falling();
    if (!edits_.may_edit()) {
        return;
    }
    ObjectEdit edit(*scene_);
    Ids to_select;
    EditQueue::Edit edit_voxels;
    try {
        edit_voxels = work(edit, to_select);
    } catch (const Error& error) {
        messages_.failed.emit(name, error.what());
        return;
    }
    const auto rebase = [landings = landings_](const SceneChange& shown, Document&, Progress&) {
        SceneChange corrected;
        for (const std::shared_ptr<const Landing>& landing : landings) {
            corrected.append(landing->rebase(shown));
        }
        return corrected;
    };
    save(name, edit.scene_change(), rebase, std::move(edit_voxels));
    apply(edit.scene_change());
    if (!to_select.empty()) {
        select(std::move(to_select));
    }
}

void ObjectEditor::save(const std::string& name, SceneChange shown,
                        std::function<SceneChange(const SceneChange&, Document&, Progress&)> prepare,
                        EditQueue::Edit edit_voxels) {
    const auto edit = std::make_shared<Unconfirmed>(Unconfirmed{std::move(shown)});
    edits_.change(name, [this, name, edit, prepare = std::move(prepare),
                         edit_voxels = std::move(edit_voxels)](Document& document, Progress& progress) {
        SceneChange corrected = prepare(edit->shown, document, progress);
        Transaction transaction(document, name);
        if (edit_voxels) {
            edit_voxels(transaction, progress);
        }
        transaction.set_records(edit->shown.encode());
        transaction.set_records(corrected.encode());
        transaction.commit();
        const std::scoped_lock lock(mutex_);
        // The scene has this change already, and nothing older may replace it.
        incoming_.remove(edit->shown);
        incoming_.append(std::move(corrected));
        edit->saved = true;
        return JobQueue::Continuation();
    });
    unconfirmed_.push_back(edit);
}

void ObjectEditor::edit(const std::string& name, const std::function<Ids(ObjectEdit&)>& work) {
    commit(name, [&](ObjectEdit& edit, Ids& to_select) {
        to_select = work(edit);
        return EditQueue::Edit();
    });
}

void ObjectEditor::change(const std::string& name, const Ids& ids,
                          const std::function<void(Object&)>& change) {
    edit(name, [&](ObjectEdit& edit) {
        for (const ObjectId id : ids) {
            edit.change(id, change);
        }
        return Ids();
    });
}

void ObjectEditor::run(const OperationArguments& arguments) {
    const Operation& operation = arguments.operation();
    commit(std::string(operation.label), [&](ObjectEdit& edit, Ids& to_select) {
        arguments.require_complete();
        SceneContext context = make_scene_context(arguments, *scene_, edit);
        std::get<Operation::SceneFunction>(operation.function)(context);
        to_select = std::move(context.created);
        return std::move(context.edit_voxels);
    });
}

void ObjectEditor::preview(const std::function<void(ObjectScene&)>& work) {
    finish_falling();
    work(*scene_);
    moved.emit();
}

void ObjectEditor::seek(double seconds) {
    playhead_ = seconds;
    preview([seconds](ObjectScene& scene) { scene.seek(seconds); });
}

void ObjectEditor::rewind() {
    playhead_ = 0;
    preview([](ObjectScene& scene) {
        for (const auto& entry : scene.tracks()) {
            scene.restore(entry.first);
        }
    });
}

double ObjectEditor::keyframe_time() const {
    return std::round(playhead_ * 10) / 10;
}

void ObjectEditor::set_keyframe(TrackId track, const Keyframe& keyframe) {
    edit("Set Key", [&](ObjectEdit& edit) {
        edit.set_keyframe(track, keyframe_time(), keyframe);
        return Ids();
    });
}

void ObjectEditor::set_selected_keyframes() {
    edit("Set Key", [&](ObjectEdit& edit) {
        for (const ObjectId id : selected_) {
            edit.set_keyframe(id, keyframe_time(),
                              {.pose = scene_->at(id).pose, .hidden = scene_->at(id).hidden});
        }
        return Ids();
    });
}

Physics& ObjectEditor::physics(const std::string& name) {
    fall_name_ = name;
    if (!physics_) {
        physics_ = std::make_unique<Physics>(
            *scene_, shapes_,
            loaded_obstacles(world_.streamer().snapshot(), world_.blocks(), !world_.has_ground()));
        fall_started.emit();
    }
    return *physics_;
}

void ObjectEditor::drop_selected() {
    if (edits_.may_edit()) {
        physics("Drop").release(selected_);
    }
}

void ObjectEditor::launch(const Object& object, Vector velocity) {
    if (edits_.may_edit()) {
        ObjectEdit edit(*scene_);
        const ObjectId id = edit.add(object);
        apply(edit.scene_change());
        physics("Throw").release(std::array{id}, velocity);
    }
}

void ObjectEditor::advance_physics(double seconds) {
    if (!physics_) {
        return;
    }
    physics_->advance(seconds);
    moved.emit();
    if (physics_->is_at_rest()) {
        finish_falling();
    }
}

void ObjectEditor::finish_falling() {
    const std::unique_ptr<Physics> falling = std::move(physics_);
    if (!falling) {
        return;
    }
    const Ids ids = scene_->subtree_roots(falling->bodies());
    if (falling->is_at_rest()) {
        change(fall_name_, ids, [](Object&) {});
        return;
    }
    ObjectEdit shown(*scene_);
    for (const ObjectId id : ids) {
        shown.change(id, [](Object&) {});
    }
    SceneChange in_air = shown.scene_change();
    // The timeline may have put obstacles elsewhere than they are saved.
    for (const auto& entry : scene_->tracks()) {
        if (scene_->find(entry.first) != nullptr) {
            shown.change(entry.first, [](Object&) {});
        }
    }
    const auto landing = std::make_shared<Landing>(*falling, shown.scene_change(), ids);
    save(fall_name_, std::move(in_air),
         [landing](const SceneChange&, Document& document, Progress& progress) {
             return landing->finish(document, progress);
         });
    landings_.push_back(landing);
}

}  // namespace loam
