#pragma once

#include <map>
#include <vector>

#include <QIcon>
#include <QListWidget>
#include <QThreadPool>

#include "core/objects/model.h"

namespace loam {

class Workspace;

/// The world's models as thumbnails: to choose the one that is placed, and to rename them.
class ModelList : public QListWidget {
    Q_OBJECT

public:
    explicit ModelList(Workspace& workspace);
    ~ModelList() override;

private:
    void follow_scene();
    void draw_thumbnail(const ModelPtr& model);

    Workspace& workspace_;
    /// By row.
    std::vector<std::pair<ModelId, ModelPtr>> shown_;
    std::map<ModelPtr, QIcon> thumbnails_;
    QThreadPool painter_;
};

}  // namespace loam
