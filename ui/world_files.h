#pragma once

#include <QPointF>

#include "core/formats/format.h"
#include "ui/workspace.h"

namespace loam {

class Viewport;

/// Moves worlds and models between files and a workspace. It all runs as jobs, and asks the user nothing.
class WorldFiles : public QObject {
    Q_OBJECT

public:
    WorldFiles(Workspace& workspace, Viewport& viewport);

    /// `file`; failing that the last world; failing that a new one.
    void open_first(const std::filesystem::path& file, bool read_only);
    /// A world, or anything importable as a new world. A world that is in use opens for viewing.
    void open(const std::filesystem::path& path, bool read_only = false,
              const JobQueue::Sequel& on_failure = {});
    void create(const GeneratorSpec& spec, const std::filesystem::path& path);
    void save_as(const std::filesystem::path& path);

    /// Stands the file's voxels on what is under `point` of the viewport, and frames them.
    void import(const std::filesystem::path& path, QPointF point);
    /// Opens a world, and imports anything else.
    void drop(const std::filesystem::path& path, QPointF point);
    /// Writes the bounds of the edits.
    void export_to(const std::filesystem::path& path);

private:
    using Opener = std::function<Workspace::Opened(const CatalogPtr&, Progress&, Notices&)>;

    void switch_world(const QString& name, Opener opener, const JobQueue::Sequel& on_failure);

    Workspace& workspace_;
    Viewport& viewport_;
};

}  // namespace loam
