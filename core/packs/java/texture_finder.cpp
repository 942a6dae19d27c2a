#include "core/packs/java/texture_finder.h"

#include "core/packs/stand_ins/stand_ins.h"

namespace loam::java {

TexturePtr TextureFinder::find_in_packs(std::string_view id) const {
    TexturePtr texture = assets_.texture(id);
    if (!texture && !assets_.textures.empty()) {
        for (const std::string& other : other_texture_ids(id)) {
            texture = texture ? texture : assets_.texture(other);
        }
    }
    return texture;
}

TexturePtr TextureFinder::find(std::string_view id) const {
    if (TexturePtr texture = find_in_packs(id)) {
        return texture;
    }
    const std::scoped_lock lock(mutex_);
    const auto [entry, is_new] = drawn_.try_emplace(std::string(id));
    if (std::optional<Image> image = is_new ? stand_in_texture(id) : std::nullopt) {
        entry->second = make_texture(texture_name_of(id), std::move(*image));
    }
    return entry->second;
}

TexturePtr TextureFinder::find_flowing(std::string_view id) const {
    std::unique_lock lock(mutex_);
    if (const auto known = flowing_.find(id); known != flowing_.end()) {
        return known->second;
    }
    lock.unlock();
    const TexturePtr whole = find_in_packs(id);
    if (!whole) {
        return find(id);
    }
    BlockTexture quarter = *whole;
    for (Image& frame : quarter.frames) {
        frame = cropped(frame, 0, 0, (frame.width + 1) / 2, (frame.height + 1) / 2);
    }
    lock.lock();
    return flowing_.try_emplace(std::string(id), make_texture(std::move(quarter))).first->second;
}

}  // namespace loam::java
