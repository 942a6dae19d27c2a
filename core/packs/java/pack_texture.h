#pragma once

#include <atomic>
#include <mutex>

#include "core/packs/model/model_json.h"

namespace loam::java {

/// A PNG of a pack. A small one is decoded at once. A large one is kept compressed, and decoded only while
/// some block uses it. Thread-safe.
class PackTexture {
public:
    /// `meta` is the content of its .mcmeta file, or empty. Once `pixel_budget` is used up, all count as
    /// large. Throws Error with the cause.
    PackTexture(std::string name, std::string png, std::string_view meta,
                std::atomic<std::int64_t>& pixel_budget);

    /// Null if a large one turns out to be damaged.
    [[nodiscard]] TexturePtr get() const;

private:
    [[nodiscard]] TexturePtr decode() const;

    std::string name_;
    std::string png_;
    std::optional<AnimationFile> animation_;
    TexturePtr kept_;

    mutable std::mutex mutex_;
    mutable std::weak_ptr<const BlockTexture> shared_;
};

}  // namespace loam::java
