#include "core/objects/object_edit.h"

#include <fmt/format.h>

namespace loam {
namespace {

Object present(const LiveObject& object) {
    Object now = object.saved;
    now.parent = object.parent == nullptr ? 0 : object.parent->id;
    now.pose = object.pose;
    now.hidden = object.hidden;
    return now;
}

}  // namespace

void ObjectEdit::write_to(Transaction& transaction) const {
    transaction.set_records(records_);
}

std::uint32_t ObjectEdit::new_id(RecordKind kind) {
    const std::uint32_t id = scene_.next_id(kind) + added_[static_cast<int>(kind)]++;
    return id < camera_track ? id : throw Error("the world has used up its numbers for objects");
}

ModelId ObjectEdit::add_model(const VoxelModel& model) {
    for (const auto& [id, known] : scene_.models()) {
        if (known->record() == model.record()) {
            return id;
        }
    }
    const ModelId id = new_id(RecordKind::model);
    records_[record_name(RecordKind::model, id)] = model.record();
    return id;
}

void ObjectEdit::replace_model(ModelId id, const VoxelModel& model) {
    if (!scene_.models().contains(id)) {
        throw Error(fmt::format("there is no model {}", id));
    }
    records_[record_name(RecordKind::model, id)] = model.renamed(scene_.models().at(id)->name());
}

void ObjectEdit::rename_model(ModelId id, std::string_view name) {
    records_[record_name(RecordKind::model, id)] = scene_.models().at(id)->renamed(name);
}

void ObjectEdit::remove_model(ModelId id) {
    std::vector<ObjectId> users;
    for (const LiveObject* object : scene_.families(all_objects)) {
        if (object->saved.model == id) {
            users.push_back(object->id);
        }
    }
    remove(users);
    records_[record_name(RecordKind::model, id)].clear();
}

ObjectId ObjectEdit::add(const Object& object) {
    const ObjectId id = new_id(RecordKind::object);
    records_[record_name(RecordKind::object, id)] = object.record();
    return id;
}

std::vector<ObjectId> ObjectEdit::add_scene(const ObjectScene& other, const Pose& pose) {
    std::map<ModelId, ModelId> models;
    for (const auto& [id, model] : other.models()) {
        models[id] = add_model(*model);
    }
    std::unordered_map<ObjectId, ObjectId> ids;
    std::vector<ObjectId> tops;
    for (const LiveObject* source : other.families(all_objects)) {
        Object object = present(*source);
        object.model = models[object.model];
        object.parent = ids[object.parent];
        object.pose = object.parent == 0 ? pose * object.pose : object.pose;
        ids[source->id] = add(object);
        if (object.parent == 0) {
            tops.push_back(ids[source->id]);
        }
    }
    return tops;
}

void ObjectEdit::change(ObjectId id, const std::function<void(Object&)>& change) {
    Object object = present(scene_.at(id));
    change(object);
    records_[record_name(RecordKind::object, id)] = object.record();
}

void ObjectEdit::remove(std::span<const ObjectId> ids) {
    for (const LiveObject* object : scene_.families(ids)) {
        records_[record_name(RecordKind::object, object->id)].clear();
        if (scene_.tracks().contains(object->id)) {
            records_[record_name(RecordKind::track, object->id)].clear();
        }
    }
}

void ObjectEdit::put(ObjectId id, const LiveObject& object, ObjectId parent, const Pose& change) {
    Object moved = present(object);
    moved.parent = parent;
    moved.pose = change * moved.pose;
    records_[record_name(RecordKind::object, id)] = moved.record();
    if (Track keyed = track(object.id); !keyed.keys.empty()) {
        for (auto& entry : keyed.keys) {
            entry.second.pose = change * entry.second.pose;
        }
        records_[record_name(RecordKind::track, id)] = keyed.record(id);
    }
}

std::vector<ObjectId> ObjectEdit::duplicate(std::span<const ObjectId> ids, Vector offset) {
    std::unordered_map<ObjectId, ObjectId> copies;
    std::vector<ObjectId> tops;
    for (const LiveObject* object : scene_.families(ids)) {
        const ObjectId id = copies[object->id] = new_id(RecordKind::object);
        if (const auto parent = copies.find(object->parent->id); parent != copies.end()) {
            put(id, *object, parent->second, {});
        } else {
            put(id, *object, object->parent->id, {object->parent->in_world.inverse().basis() * offset});
            tops.push_back(id);
        }
    }
    return tops;
}

void ObjectEdit::reparent(std::span<const ObjectId> ids, ObjectId parent) {
    const LiveObject& target = scene_.at(parent);
    for (const LiveObject* above = &target; above != nullptr; above = above->parent) {
        if (std::ranges::count(ids, above->id) > 0) {
            throw Error("an object cannot go into itself");
        }
    }
    for (const ObjectId id : scene_.outermost(ids)) {
        const LiveObject& object = scene_.at(id);
        put(id, object, parent, target.in_world.inverse() * object.parent->in_world);
    }
}

ObjectId ObjectEdit::group(std::span<const ObjectId> ids, std::string_view name) {
    const std::vector<ObjectId> members = scene_.outermost(ids);
    if (members.empty()) {
        throw Error("there is nothing to group");
    }
    const LiveObject& first = scene_.at(members.front());
    const Bounds bounds = scene_.bounds(members);
    const Pose pose{glm::round(bounds.empty() ? first.in_world.position : bounds.foot())};
    const ObjectId id = add({.name = std::string(name),
                             .parent = first.parent->id,
                             .pose = first.parent->in_world.inverse() * pose});
    for (const ObjectId member : members) {
        put(member, scene_.at(member), id, pose.inverse() * scene_.at(member).parent->in_world);
    }
    return id;
}

std::vector<ObjectId> ObjectEdit::ungroup(std::span<const ObjectId> ids) {
    std::vector<ObjectId> freed;
    for (const ObjectId id : scene_.outermost(ids)) {
        const LiveObject& group = scene_.at(id);
        if (group.saved.model != 0) {
            continue;
        }
        remove(std::array{id});
        for (const LiveObject* member : scene_.families(std::array{id})) {
            if (member->id != id) {
                const bool is_child = member->parent == &group;
                put(member->id, *member, (is_child ? group.parent : member->parent)->id,
                    is_child ? group.pose : Pose{});
                freed.insert(freed.end(), is_child ? 1 : 0, member->id);
            }
        }
    }
    return freed;
}

Track ObjectEdit::track(TrackId id) const {
    const auto found = scene_.tracks().find(id);
    return found == scene_.tracks().end() ? Track{} : found->second;
}

void ObjectEdit::set_key(TrackId id, double seconds, const Key& key) {
    Track keyed = track(id);
    keyed.keys[seconds] = key;
    records_[record_name(RecordKind::track, id)] = keyed.record(id);
}

void ObjectEdit::move_key(TrackId id, double from, std::optional<double> to) {
    Track keyed = track(id);
    if (const auto old = keyed.keys.extract(from); old && to) {
        keyed.keys[*to] = old.mapped();
    }
    records_[record_name(RecordKind::track, id)] = keyed.record(id);
}

}  // namespace loam
