#pragma once

#include <atomic>
#include <functional>
#include <memory>
#include <string>

#include "core/edit/transformed_paste.h"
#include "core/editor/selection/selection.h"
#include "core/editor/session/edit_queue.h"
#include "core/editor/style/style_choice.h"

namespace loam {

/// Voxels that are being positioned, and shown as a ghost: what is pasted or imported, or the selection once
/// it is moved or rotated. The world does not change until `apply`.
class FloatingPaste {
public:
    struct Content {
        /// Null for the selection.
        std::shared_ptr<const Document> source;
        Region region;
        /// The region to paste if the option `with_air` is on.
        Region with_air;
        /// Reported once the content is floating.
        Notices notices;
        /// Whether each click places a copy, as for a stamp.
        bool repeats = false;
    };

    /// Runs off the UI thread.
    using Loader = std::function<Content(Progress&)>;

    FloatingPaste(const OpenWorld& world, JobQueue& jobs, EditQueue& edits, Selection& selection,
                  StyleChoice& style, Messages& messages);

    /// The `free_transform_options`, which lift the selection when they change and are reset when nothing
    /// floats, and `with_air`, `keep`, `entities` and `biomes`.
    [[nodiscard]] Options& options() { return options_; }

    /// Queues `loader`, and lets what it returns follow the mouse. `name` is that of the step.
    void load(const std::string& name, Loader loader);

    [[nodiscard]] bool is_active() const { return floating_ != nullptr; }
    [[nodiscard]] bool follows_mouse() const { return is_active() && follows_mouse_; }
    /// Where the voxels would go. While nothing floats, the bounds of the selection.
    [[nodiscard]] Box box() const;

    // While nothing floats, these lift the selection first.
    void move_to(VoxelPos corner);
    void rotate(Orientation orientation);
    /// Sets the angles to those of `from` followed by a rotation about one of the world's axes, clockwise as
    /// seen from its positive end.
    void rotate_freely(Vector from, int axis, double degrees);
    /// Like `move_to`, but a paste goes on following the mouse.
    void hover_at(VoxelPos corner);

    /// Makes the selection float where it is.
    void lift_selection();
    /// About the content's own axes, before the quarter turns and mirrors of `rotate`.
    [[nodiscard]] Vector angles() const { return free_.degrees; }
    /// Answers a click while it follows the mouse. It stays there to be adjusted, unless it `repeats` and
    /// `adjusts` is false: then it is written at once, and goes on following.
    void put_down(bool adjusts);

    /// Writes the voxels as one step, and selects them.
    void apply();
    /// False if nothing was floating.
    bool cancel();

    /// Adds the ghost to `overlay`.
    void draw(Overlay& overlay) const;

    /// `load` has been called, so any gesture that is under way must end.
    Signal<> loading;
    /// Something is about to float, so the tool that moves it must be chosen.
    Signal<> starting;
    Signal<> changed;

private:
    struct Floating : Content {
        std::string name;
        /// In the target box of the free transform.
        ProxyMesh proxy;
    };

    [[nodiscard]] PieceTransform transform() const;
    void place(Placement placement);
    /// Queues the step that puts the voxels where they float.
    void write();
    void follow_options();
    void reset_free_transform();
    /// Queues a new ghost. The old one is shown until it is ready.
    void remesh();

    const OpenWorld& world_;
    JobQueue& jobs_;
    EditQueue& edits_;
    Selection& selection_;
    StyleChoice& style_;
    Messages& messages_;
    Options options_;
    std::shared_ptr<Floating> floating_;
    /// Of the content's own bounds, so that it stays while the free transform changes.
    Placement placement_;
    FreeTransform free_;
    /// The options that `free_` was made from.
    SettingValues accepted_options_ = Settings(free_transform_options()).values();
    /// Set to stop the job that makes a ghost which is no longer wanted.
    std::shared_ptr<std::atomic<bool>> ghost_is_stale_ = std::make_shared<std::atomic<bool>>();
    bool follows_mouse_ = false;
    Connection on_world_replaced_;
    Connection on_options_changed_;
};

/// Such as "3 × 4 × 5".
[[nodiscard]] std::string describe_size(const Box& box);

}  // namespace loam
