#pragma once

#include <QDockWidget>
#include <QTimer>
#include <cstdint>
#include <optional>
#include <utility>

#include "core/editor/session/open_world.h"
#include "ui/viewport/world_view.h"
#include "ui/widgets/background_worker.h"

class QLabel;

namespace loam {

/// Chooses how faces are merged, shows what that costs for the loaded ground, and compares the methods.
/// It works only after a frame, and only while it is shown.
class AggregationDock : public QDockWidget {
    Q_OBJECT

public:
    AggregationDock(const OpenWorld& world, JobQueue& jobs, WorldView& view);

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    [[nodiscard]] QWidget* make_figures();
    void update_figures();
    void measure_time();
    void forget_time();

    const OpenWorld& world_;
    WorldView& view_;
    QLabel* quads_ = nullptr;
    QLabel* triangles_ = nullptr;
    QLabel* memory_ = nullptr;
    QLabel* time_ = nullptr;
    QMetaObject::Connection listening_;
    QTimer update_timer_;
    /// The method and the number of quads that the time is for.
    std::optional<std::pair<int, std::uint64_t>> timed_;
    std::optional<BackgroundWorker> worker_;
};

}  // namespace loam
