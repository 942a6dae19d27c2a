#pragma once

#include <cstdint>
#include <functional>
#include <map>
#include <memory>
#include <mutex>
#include <optional>
#include <unordered_map>
#include <vector>

#include "core/base/error.h"
#include "core/map/edit_summary.h"
#include "core/map/map_sample.h"
#include "core/map/page_id.h"
#include "core/math/coords.h"
#include "core/world/generator.h"
#include "core/world/world.h"

namespace loam {

/// A top-down view of a world at any LOD: the generator's heightmap samples, combined with summaries of the
/// edits. It generates voxels only for columns with edits. Thread-safe.
///
/// An area's step must be a power of two, and its corner a multiple of the step.
class TopView {
public:
    /// `world` must outlive it. `on_damage` is as for World::column.
    explicit TopView(const World& world, std::function<void(const Error&)> on_damage = {});

    /// The generated ground at the first block of each square, with or without its forests.
    [[nodiscard]] std::vector<MapSample> generated(const SampleGrid& area, bool with_forests = true) const;
    /// The generated trees in a page that edits have left standing, if the generator lists its trees.
    [[nodiscard]] std::optional<std::vector<TreeOutline>> trees(PageId id) const;
    /// By their index in `area`, the squares that edits have changed.
    [[nodiscard]] std::map<int, MapSample> edited(const SampleGrid& area) const;
    /// The generated samples with the edited ones composited over them.
    [[nodiscard]] std::vector<MapSample> read(const SampleGrid& area) const;

    [[nodiscard]] const FarColours& colours() const { return colours_; }
    /// The generator's facades.
    [[nodiscard]] std::vector<Facade> facades() const;

    /// Invalidates cached summaries. Must be called after each change of the world.
    void forget(const WorldChange& change);

private:
    using Summary = std::shared_ptr<const std::vector<EditedSample>>;

    [[nodiscard]] std::vector<ColumnPos> representative_columns(const SampleGrid& area) const;
    [[nodiscard]] Summary summary_of(ColumnPos pos) const;

    const World& world_;
    std::function<void(const Error&)> on_damage_;
    FarColours colours_;
    mutable std::mutex mutex_;
    mutable std::unordered_map<ColumnPos, Summary> summaries_;
    std::uint64_t changes_ = 0;
};

}  // namespace loam
