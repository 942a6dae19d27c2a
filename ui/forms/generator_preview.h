#pragma once

#include <QImage>
#include <QPaintEvent>
#include <QPointF>
#include <QResizeEvent>
#include <QThreadPool>
#include <QWheelEvent>
#include <QWidget>

#include "core/world/block_catalog.h"
#include "core/world/generator.h"

namespace loam {

/// Generated ground from above. It is drawn on a thread, coarsely first, and only ever for the latest
/// request.
class GeneratorPreview : public QWidget {
    Q_OBJECT

public:
    GeneratorPreview();
    ~GeneratorPreview() override;

    void show_ground(const GeneratorSpec& spec, CatalogPtr catalog);
    /// Marks the camera, and follows it.
    void show_view(const Viewpoint& view);
    [[nodiscard]] bool is_settled() const { return !drawing_ && !stale_; }

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;

private:
    void outdate();
    void start_drawing(int coarseness);
    [[nodiscard]] QPointF point_of(double x, double z) const;

    GeneratorSpec spec_;
    CatalogPtr catalog_;
    std::optional<Viewpoint> view_;
    /// In blocks.
    QPointF centre_;
    int blocks_per_pixel_ = 8;

    QImage picture_;
    SurveyArea pictured_;
    bool stale_ = false;
    bool drawing_ = false;
    QThreadPool thread_;
};

}  // namespace loam
