#include "ui/stamps/stamp_grid.h"

#include <QPainter>
#include <QStyledItemDelegate>
#include <QTextLayout>
#include <algorithm>
#include <utility>

#include "core/editor/selection/floating_paste.h"
#include "core/stamps/stamp_thumbnail.h"
#include "ui/common/text.h"
#include "ui/common/theme.h"

namespace loam {
namespace {

/// A picture above a name, which takes as many lines as it needs.
class StampCell : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    void paint(QPainter* painter, const QStyleOptionViewItem& option,
               const QModelIndex& index) const override {
        painter->save();
        if (option.state.testAnyFlags(QStyle::State_Selected | QStyle::State_MouseOver)) {
            QColor shade = option.palette.color(QPalette::Active, QPalette::Highlight);
            shade.setAlpha(option.state.testFlag(QStyle::State_Selected) ? 110 : 45);
            painter->setRenderHint(QPainter::Antialiasing);
            painter->setPen(Qt::NoPen);
            painter->setBrush(shade);
            painter->drawRoundedRect(option.rect, padding, padding);
        }
        const QRect cell = option.rect.adjusted(padding, padding, -padding, 0);
        index.data(Qt::DecorationRole)
            .value<QIcon>()
            .paint(painter, {cell.center().x() - picture / 2, cell.top(), picture, picture});
        painter->setPen(option.palette.color(QPalette::Text));
        QTextLayout name(index.data().toString(), option.font);
        wrap(name);
        name.draw(painter, cell.topLeft() + QPoint(0, picture));
        painter->restore();
    }

    [[nodiscard]] QSize sizeHint(const QStyleOptionViewItem& option,
                                 const QModelIndex& index) const override {
        QTextLayout name(index.data().toString(), option.font);
        return {width, picture + wrap(name) + 2 * padding};
    }

private:
    static constexpr int width = 80;
    static constexpr int picture = 56;
    static constexpr int padding = 4;

    /// Returns the height.
    static int wrap(QTextLayout& name) {
        QTextOption centred(Qt::AlignHCenter);
        centred.setWrapMode(QTextOption::WrapAtWordBoundaryOrAnywhere);
        name.setTextOption(centred);
        double height = 0;
        name.beginLayout();
        for (QTextLine line = name.createLine(); line.isValid(); line = name.createLine()) {
            line.setLineWidth(width - 2 * padding);
            line.setPosition({0, height});
            height += line.height();
        }
        name.endLayout();
        return qRound(height);
    }
};

}  // namespace

StampGrid::StampGrid(const OpenWorld& world, StampLibrary library)
    : world_(world), library_(std::move(library)) {
    setFlow(LeftToRight);
    setWrapping(true);
    setResizeMode(Adjust);
    setItemDelegate(new StampCell(this));
    setVerticalScrollMode(ScrollPerPixel);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    viewport()->setAttribute(Qt::WA_Hover);
    // The keys that turn and drop a stamp belong to the view.
    setFocusPolicy(Qt::NoFocus);
    connect(this, &QListWidget::currentRowChanged, this, &StampGrid::changed);
}

void StampGrid::reload(const std::string& current) {
    constexpr int before_pictures = 1;
    worker_.run(
        [this, current, library = library_](const BackgroundWorker::IsCancelled&) {
            return [this, current, stamps = library.list()] { show_stamps(stamps, current); };
        },
        before_pictures);
}

void StampGrid::show_stamps(std::vector<LibraryStamp> stamps, const std::string& current) {
    const auto version = &LibraryStamp::version;
    const std::string chosen =
        current.empty() && this->current() != nullptr ? this->current()->name : current;
    if (!std::ranges::equal(stamps, stamps_, {}, version, version)) {
        clear();
        stamps_ = std::move(stamps);
        for (const LibraryStamp& stamp : stamps_) {
            addItem(to_qt(stamp.name));
            request_look(stamp);
            show_look(count() - 1);
        }
    }
    for (int row = 0; row < count(); ++row) {
        if (same_stamp_name(stamps_[row].name, chosen)) {
            setCurrentRow(row);
        }
    }
    filter(words_);
}

void StampGrid::request_look(const LibraryStamp& stamp) {
    if (!looks_.try_emplace(stamp.version, Look{icon("stamp")}).second) {
        return;
    }
    worker_.run([this, stamp, progress = progress_, catalog = world_.catalog(),
                 packs = world_.document()->packs()](const BackgroundWorker::IsCancelled&) {
        StampThumbnail thumbnail;
        QString problem;
        try {
            thumbnail = stamp_thumbnail(stamp, catalog, packs, *progress);
        } catch (const std::exception& error) {
            problem = to_qt(describe(error)).replace(path_to_qt(stamp.file), file_name_of(stamp.file));
        }
        return [this, version = stamp.version, thumbnail, problem] {
            Look& look = looks_[version];
            look.size = to_qt(describe_size({{1, 1, 1}, thumbnail.size}));
            look.problem = problem;
            if (!problem.isEmpty()) {
                look.picture = icon("broken");
            } else if (!thumbnail.picture.pixels.empty()) {
                look.picture = untinted_icon(QPixmap::fromImage(to_qimage(thumbnail.picture)));
            }
            for (int row = 0; row < count(); ++row) {
                if (stamps_[row].version == version) {
                    show_look(row);
                }
            }
            Q_EMIT changed();
        };
    });
}

void StampGrid::show_look(int row) {
    const LibraryStamp& stamp = stamps_[row];
    const Look& look = looks_.at(stamp.version);
    const QString size = stamp.is_built_in() ? tr("%1, comes with Loam").arg(look.size) : look.size;
    item(row)->setIcon(look.picture);
    item(row)->setToolTip(QString("<b>%1</b><br>%2")
                              .arg(to_qt(stamp.name).toHtmlEscaped(),
                                   (look.problem.isEmpty() ? size : look.problem).toHtmlEscaped()));
}

void StampGrid::filter(const QString& words) {
    words_ = words;
    const QStringList wanted = words.split(' ', Qt::SkipEmptyParts);
    for (int row = 0; row < count(); ++row) {
        setRowHidden(row, !std::ranges::all_of(wanted, [&](const QString& word) {
                         return item(row)->text().contains(word, Qt::CaseInsensitive);
                     }));
    }
    Q_EMIT changed();
}

const LibraryStamp* StampGrid::current() const {
    const int row = currentRow();
    return row < 0 || isRowHidden(row) ? nullptr : &stamps_[row];
}

QString StampGrid::problem_of(const LibraryStamp& stamp) const {
    return looks_.at(stamp.version).problem;
}

}  // namespace loam
