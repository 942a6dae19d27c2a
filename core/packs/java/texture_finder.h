#pragma once

#include "core/packs/java/java_assets.h"

namespace loam::java {

/// Finds a texture in the packs, under its id or one that it had in another version, or else draws Loam's
/// own. Thread-safe.
class TextureFinder {
public:
    /// `assets` must outlive it.
    explicit TextureFinder(const JavaAssets& assets) : assets_(assets) {}

    /// Null if there is none at all.
    [[nodiscard]] TexturePtr find(std::string_view id) const;
    /// The game shows a quarter of a flowing liquid's texture on each face.
    [[nodiscard]] TexturePtr find_flowing(std::string_view id) const;

private:
    [[nodiscard]] TexturePtr find_in_packs(std::string_view id) const;

    const JavaAssets& assets_;
    mutable std::mutex mutex_;
    mutable JavaAssets::ById<TexturePtr> drawn_;
    mutable JavaAssets::ById<TexturePtr> flowing_;
};

}  // namespace loam::java
