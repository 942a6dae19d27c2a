#pragma once

#include <QIcon>
#include <QListWidget>
#include <map>
#include <memory>
#include <vector>

#include "core/editor/session/open_world.h"
#include "core/stamps/stamp_library.h"
#include "ui/widgets/background_worker.h"

namespace loam {

/// The library's stamps as thumbnails. They are listed and drawn off the UI thread.
class StampGrid : public QListWidget {
    Q_OBJECT

public:
    StampGrid(const OpenWorld& world, StampLibrary library);
    ~StampGrid() override { progress_->cancel(); }

    /// Reads the folder again, and makes the stamp of this name current, if one is given.
    void reload(const std::string& current = {});
    /// Hides the stamps whose names lack any of the words.
    void filter(const QString& words);

    [[nodiscard]] const std::vector<LibraryStamp>& stamps() const { return stamps_; }
    /// Null if there is none, or it is hidden.
    [[nodiscard]] const LibraryStamp* current() const;
    /// Why the stamp cannot be opened. Empty if it can, or that is not known yet.
    [[nodiscard]] QString problem_of(const LibraryStamp& stamp) const;

Q_SIGNALS:
    /// The stamps, the current one or what is known of them has changed.
    void changed();

private:
    struct Look {
        QIcon picture;
        QString size;
        QString problem;
    };

    void show_stamps(std::vector<LibraryStamp> stamps, const std::string& current);
    void request_look(const LibraryStamp& stamp);
    void show_look(int row);

    const OpenWorld& world_;
    StampLibrary library_;
    /// One for each row.
    std::vector<LibraryStamp> stamps_;
    /// By version, for those that have been requested.
    std::map<std::uint64_t, Look> looks_;
    QString words_;
    std::shared_ptr<Progress> progress_ = std::make_shared<Progress>();
    BackgroundWorker worker_;
};

}  // namespace loam
