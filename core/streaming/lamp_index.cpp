#include "core/streaming/lamp_index.h"

#include <algorithm>
#include <utility>

#include "core/light/light_reach.h"

namespace loam {

Box LampObject::reach() const {
    return light_reach(pose(lamps->lamp_bounds()).voxels()).intersected(world_box);
}

std::vector<LampObject> find_lamp_objects(const ObjectScene& scene,
                                          const std::function<ModelLampsPtr(ModelId)>& lamps_of) {
    std::vector<LampObject> objects;
    scene.tree().find([](const Aabb&) { return true; },
                      [&](const ObjectScene::Tree::Item& item) {
                          if (ModelLampsPtr lamps = lamps_of(item.value->saved.model)) {
                              objects.push_back({item.value->id, std::move(lamps), item.value->world_pose});
                          }
                      });
    return objects;
}

LampIndex::LampIndex(std::vector<LampObject> objects)
    : objects_(std::move(objects)), items_(objects_.size()) {
    std::ranges::sort(objects_, {}, &LampObject::id);
    for (std::size_t index = 0; index < objects_.size(); ++index) {
        if (const Box reach = objects_[index].reach(); !reach.empty()) {
            items_[index].value = &objects_[index];
            tree_.place(items_[index], Aabb::of(reach));
        }
    }
}

LampIndex LampIndex::changes(const LampIndex& before, const LampIndex& after) {
    std::vector<LampObject> changed;
    const auto add_missing = [&](const std::vector<LampObject>& from, const std::vector<LampObject>& in) {
        for (const LampObject& object : from) {
            const auto found = std::ranges::lower_bound(in, object.id, {}, &LampObject::id);
            if (found == in.end() || *found != object) {
                changed.push_back(object);
            }
        }
    };
    add_missing(before.objects_, after.objects_);
    add_missing(after.objects_, before.objects_);
    return LampIndex(std::move(changed));
}

template <class Visit>
void LampIndex::find(ColumnPos pos, Visit visit) const {
    const Aabb column = Aabb::of(Box::of({pos.x, 0, pos.z}));
    tree_.find(
        [&](const Aabb& bounds) {
            const Vector overlap = bounds.overlap(column);
            return overlap.x > 0 && overlap.z > 0;
        },
        visit);
}

std::vector<const LampObject*> LampIndex::objects_reaching(ColumnPos pos) const {
    std::vector<const LampObject*> objects;
    find(pos, [&](const Tree::Item& item) { objects.push_back(item.value); });
    return objects;
}

SectionBits LampIndex::sections_reached(ColumnPos pos) const {
    SectionBits sections = 0;
    find(pos, [&](const Tree::Item& item) {
        for_each_section(pos, item.bounds.voxels(),
                         [&](SectionPos section) { sections |= section_bit(section.y); });
    });
    return sections;
}

}  // namespace loam
