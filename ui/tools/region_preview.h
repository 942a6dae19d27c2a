#pragma once

#include <functional>
#include <memory>
#include <string>

#include "core/editor/editor_state.h"
#include "core/scene/proxy_mesh.h"
#include "ui/widgets/background_worker.h"

namespace loam {

/// A ghost of the voxels that a tool would build, in the colour of the chosen block. It is worked out off the
/// UI thread. A request waits for the one that is running and replaces any other, so the ghost keeps up with
/// a moving mouse.
class RegionPreview {
public:
    using Maker = std::function<Region()>;

    RegionPreview(const EditorState& state, std::function<void()> on_ready);
    ~RegionPreview() { progress_->cancel(); }
    RegionPreview(const RegionPreview&) = delete;
    RegionPreview& operator=(const RegionPreview&) = delete;

    /// Does nothing if `key`, the options and the chosen block are those of the last request.
    void request(std::string key, const Settings& options, Maker make);
    void clear();

    /// The box around the ghost.
    [[nodiscard]] const Box& bounds() const { return shown_.bounds; }
    /// Why there is no ghost, if making it has failed.
    [[nodiscard]] const std::string& problem() const { return shown_.problem; }

    void draw(const GridTransform& transform, Overlay& overlay) const;

private:
    struct Shown {
        ProxyMesh mesh;
        Box bounds;
        std::string problem;
    };

    void start_next();

    const EditorState& state_;
    std::function<void()> on_ready_;
    std::string key_;
    Maker next_;
    bool is_running_ = false;
    Shown shown_;
    std::shared_ptr<Progress> progress_ = std::make_shared<Progress>();
    BackgroundWorker worker_;
};

}  // namespace loam
