#pragma once

#include <utility>

#include "core/editor/block_inspector.h"
#include "core/editor/game/base_watcher.h"
#include "core/editor/game/game_applier.h"
#include "core/editor/game/nearby_details.h"
#include "core/editor/objects/model_editor.h"
#include "core/editor/objects/object_editor.h"
#include "core/editor/operation_runner.h"
#include "core/editor/selection/clipboard.h"
#include "core/editor/selection/floating_paste.h"
#include "core/editor/selection/selection.h"
#include "core/editor/session/edit_queue.h"
#include "core/editor/style/style_choice.h"

namespace loam {

/// The editor without its window. It only owns the parts and connects them; a widget is given the parts that
/// it needs. One thread owns it, and runs its `events`.
struct EditorState {
    /// `wake` is as for EventQueue.
    EditorState(EventQueue::Callback wake, SystemClipboard system_clipboard)
        : events(std::move(wake)),
          clipboard(std::move(system_clipboard), world, jobs, edits, selection, slice, floating, messages) {}

    /// Waits until every edit that was begun is in the document.
    ~EditorState() {
        edits.finish_changes();
        jobs.shut_down();
    }

    EditorState(const EditorState&) = delete;
    EditorState& operator=(const EditorState&) = delete;

    EventQueue events;
    Messages messages;
    JobQueue jobs{events, messages};
    OpenWorld world{events, jobs};
    EditQueue edits{world, events, jobs, messages};
    /// It comes before the other parts, so that it has the new world's objects when they hear of that world.
    ObjectEditor objects{world, events, jobs, edits, messages};
    BaseWatcher base{world, jobs, messages};
    NearbyDetails details{world, events};
    GameApplier applier{edits, jobs, messages};
    BlockChoice blocks;
    Slice slice{world};
    StyleChoice style{world, blocks, slice};
    Selection selection{world, jobs};
    FloatingPaste floating{world, jobs, edits, selection, style, messages};
    Clipboard clipboard;
    ModelEditor models{world, jobs, selection, objects, messages};
    OperationRunner operations{edits, selection, floating, style, objects, messages};
    BlockInspector inspector{world, details, operations, messages};
};

}  // namespace loam
