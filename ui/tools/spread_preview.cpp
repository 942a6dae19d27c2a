#include "ui/tools/spread_preview.h"

#include <fmt/format.h>

#include <QMetaObject>

#include "ui/tools/toolbox.h"

namespace loam {

SpreadPreview::SpreadPreview(Toolbox& toolbox, Rgba colour) : toolbox_(toolbox), colour_(colour) {
    thread_.setMaxThreadCount(1);
    connect(&toolbox.workspace(), &Workspace::streamed, this, [this] { key_.clear(); });
    connect(&toolbox.workspace(), &Workspace::catalog_changing, this, [this] {
        clear();
        thread_.waitForDone();
    });
}

SpreadPreview::~SpreadPreview() {
    progress_->cancel();
    thread_.waitForDone();
}

void SpreadPreview::clear() {
    progress_->cancel();
    key_.clear();
    sketch_ = {};
}

void SpreadPreview::request(const Spread& spread) {
    request(
        fmt::format("{} {} {} {}", to_string(spread.voxel), index_of(spread.facing),
                    static_cast<int>(spread.over), spread.reach),
        [spread](const WorldReader& reader, Progress& progress) { return spread.region(reader, progress); });
}

void SpreadPreview::request(const std::string& key, Finder finder) {
    if (std::exchange(key_, key) == key) {
        return;
    }
    std::exchange(progress_, std::make_shared<Progress>())->cancel();
    const Workspace& workspace = toolbox_.workspace();
    const WorldReader loaded(workspace.world().blocks(), [columns = workspace.streamer().snapshot(),
                                                          document = workspace.document()](ColumnPos pos) {
        const std::shared_ptr<const SkyColumn> column = columns(pos);
        return column ? column->voxels : Column();
    });
    thread_.clear();
    thread_.start([this, loaded, finder = std::move(finder), progress = progress_] {
        Sketch sketch;
        try {
            sketch = Sketch::of(finder(loaded, *progress), colour_, *progress);
        } catch (const Error&) {
            // A click says why there is nothing to show.
            sketch = {};
        }
        QMetaObject::invokeMethod(
            this,
            [this, progress, sketch = std::move(sketch)] {
                if (!progress->is_cancelled()) {
                    sketch_ = sketch;
                    Q_EMIT toolbox_.marks_changed();
                }
            },
            Qt::QueuedConnection);
    });
}

void SpreadPreview::draw(Overlay& overlay) const {
    sketch_.draw({}, 95, overlay);
}

}  // namespace loam
