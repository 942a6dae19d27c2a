#pragma once

#include <QPointF>

#include "core/editor/editor_state.h"
#include "core/formats/format.h"
#include "ui/tools/toolbox.h"
#include "ui/widgets/file_dialogs.h"

namespace loam {

class Viewport;

/// Moves worlds and models between files and the editor. It all runs as jobs, and asks the user only for what
/// reading needs: a format's options, a dimension, or the place of a base that has moved.
class WorldFiles : public QObject {
    Q_OBJECT

public:
    WorldFiles(EditorState& state, Toolbox& toolbox, Viewport& viewport);

    /// `file`; failing that the last world; failing that a new one.
    void open_first(const std::filesystem::path& file, bool read_only);
    /// A world, a game's world in place, or anything importable as a new world. A world that is in use opens
    /// for viewing.
    void open(const std::filesystem::path& path, bool read_only = false,
              const JobQueue::Continuation& on_failure = {});
    void create(const GeneratorSpec& spec, const std::filesystem::path& path);
    /// A fresh copy of the world that comes with Loam.
    void open_showcase();
    void save_as(const std::filesystem::path& path);

    /// Makes the file's voxels a floating paste.
    void import(const std::filesystem::path& path);
    /// Opens a world or a game's world, and imports anything else.
    void drop(const std::filesystem::path& path);
    /// Writes `part`, or the bounds of the edits.
    void export_to(const std::filesystem::path& path, const std::optional<Region>& part,
                   const SettingValues& options);

    /// Finds the file's format, and asks for its options.
    void prepare(const std::filesystem::path& path,
                 const std::function<void(const Format&, const SettingValues&)>& then);

private:
    using Opener = std::function<OpenedWorld(const CatalogSource&, Progress&, Notices&)>;

    /// `on_base_missing` is given where the base last was.
    void switch_world(const QString& name, Opener opener, const JobQueue::Continuation& on_failure,
                      const FileChosen& on_base_missing = {});
    void leave_world();
    /// The open world can be edited while another is loading. This replaces it once those edits are saved.
    void replace_when_saved(const QString& name, const OpenedWorld& opened, const Notices& notices);

    void detect(const std::filesystem::path& path, const std::function<void(const Format&)>& then,
                const JobQueue::Continuation& on_failure = {});
    /// Cancelling a question counts as a failure.
    void open_as(const Format& format, const std::filesystem::path& path, bool read_only,
                 const JobQueue::Continuation& on_failure);
    void open_with(const std::filesystem::path& path, bool read_only, const SettingValues& options,
                   const JobQueue::Continuation& on_failure, const std::filesystem::path& moved_base = {});
    void open_game_world(const std::filesystem::path& path, bool read_only,
                         const JobQueue::Continuation& on_failure);
    /// Opens the world that lies over `base`, and makes one if there is none.
    void open_over(const GameInfo& base, bool read_only, const JobQueue::Continuation& on_failure);
    void import_with(const std::filesystem::path& path, const SettingValues& options);

    EditorState& state_;
    Toolbox& toolbox_;
    Viewport& viewport_;
};

}  // namespace loam
