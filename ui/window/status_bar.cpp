#include "ui/window/status_bar.h"

#include <QLabel>
#include <QPainter>
#include <QPalette>
#include <QProgressBar>
#include <QSizePolicy>
#include <QStyle>
#include <QStyleOption>
#include <QTextDocument>
#include <QToolButton>

#include "core/editor/game/block_entity_summary.h"
#include "core/game/library/linked_world.h"
#include "ui/common/game_text.h"
#include "ui/common/observe.h"
#include "ui/common/text.h"
#include "ui/viewport/viewport.h"
#include "ui/widgets/fitting_label.h"

namespace loam {
namespace {

constexpr int remark_ms = 4000;
/// Work that ends sooner never shows a progress bar.
constexpr int job_refresh_ms = 150;

QString describe_place(VoxelPos pos) {
    return QString("%1, %2, %3").arg(pos.x).arg(pos.y).arg(pos.z);
}

QString describe_block_entity(const BlockEntitySummary& summary) {
    QString kind = summary.kind.empty() ? StatusBar::tr("Extra data") : to_qt(summary.kind);
    if (!summary.items) {
        return kind;
    }
    return *summary.items == 0   ? StatusBar::tr("%1, empty").arg(kind)
           : *summary.items == 1 ? StatusBar::tr("%1, 1 item").arg(kind)
                                 : StatusBar::tr("%1, %2 items").arg(kind, QString::number(*summary.items));
}

}  // namespace

StatusBar::StatusBar(const OpenWorld& world, JobQueue& jobs, const Messages& messages,
                     const BaseWatcher& base, const NearbyDetails& details, const Toolbox& toolbox,
                     Viewport& viewport)
    : world_(world),
      jobs_(jobs),
      base_(base),
      details_(details),
      viewport_(viewport),
      progress_(new QProgressBar),
      cancel_(new QToolButton) {
    setSizeGripEnabled(false);
    auto* hint = new FittingLabel;
    hint->setObjectName("hint");
    hint->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    addPermanentWidget(hint, 1);
    const auto update_hint = [this, hint, &toolbox] {
        const QString remark = currentMessage();
        hint->setText(remark.isEmpty() ? toolbox.chosen().info().hint : remark);
        hint->setForegroundRole(remark.isEmpty() ? QPalette::PlaceholderText : QPalette::WindowText);
    };
    connect(this, &QStatusBar::messageChanged, this, update_hint);
    connect(&toolbox, &Toolbox::tool_changed, this, update_hint);
    update_hint();

    progress_->setFixedSize(200, fontMetrics().height() + 2);
    cancel_->setText(tr("Cancel"));
    cancel_->setFixedHeight(progress_->height() + 2);
    addPermanentWidget(progress_);
    addPermanentWidget(cancel_);
    hover_ = new FittingLabel;
    hover_->setObjectName("hover");
    hover_->setToolTip(tr("The block under the mouse"));
    addPermanentWidget(hover_);
    position_ = add_field("position", tr("Where the camera is"), tr("Camera %1").arg("-000, 000, -000"));
    frame_ = add_field("frame_time", tr("How long the last frame took"), tr("%1 ms").arg("000.0"));
    summary_ = add_field("summary", tr("The map and the horizon are being read from the game's world"), "");
    summary_->setForegroundRole(QPalette::PlaceholderText);
    game_ = add_field("base", "", "");
    saved_ = add_field("save_state", "", tr("Saving…"));

    job_timer_.setInterval(job_refresh_ms);
    connect(&job_timer_, &QTimer::timeout, this, &StatusBar::update_job);
    observe(jobs.busy_changed, this, [this] {
        job_timer_.start();
        if (!jobs_.is_busy()) {
            update_job();
        }
    });
    connect(cancel_, &QToolButton::clicked, this, [&jobs] { jobs.cancel(); });
    observe(messages.remarked, this,
            [this](const std::string& text) { showMessage(to_qt(text), remark_ms); });
    observe(world.status_changed, this, &StatusBar::update_save_state);
    connect(&viewport, &Viewport::hover_changed, this, &StatusBar::update_hover);
    connect(&viewport, &Viewport::frame_shown, this, &StatusBar::update_frame_time);
    observe(details.changed, this, &StatusBar::update_hover);
    observe(base.changed, this, &StatusBar::update_base);
    update_base();
    update_job();
}

void StatusBar::paintEvent(QPaintEvent* /*event*/) {
    // Only the background: the hint's label shows a remark, which Qt would cut in the middle of a word.
    QPainter painter(this);
    QStyleOption option;
    option.initFrom(this);
    style()->drawPrimitive(QStyle::PE_PanelStatusBar, &option, &painter, this);
}

QLabel* StatusBar::add_field(const QString& id, const QString& tool_tip, const QString& widest) {
    auto* label = new QLabel(widest);
    label->setObjectName(id);
    label->setTextFormat(Qt::PlainText);
    label->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    label->setToolTip(tool_tip);
    addPermanentWidget(label);
    label->ensurePolished();
    label->setMinimumWidth(widest.isEmpty() ? 0 : label->sizeHint().width());
    label->clear();
    return label;
}

void StatusBar::update_hover() {
    constexpr int widest_name = 260;
    const std::optional<Hit>& hit = viewport_.hovered();
    if (!hit || hit->block == air) {
        hover_->setText(hit ? describe_place(hit->outside()) : "");
        return;
    }
    const BlockTable& blocks = world_.blocks();
    const QString label = translate_declared(blocks.catalog()->label(blocks.name(hit->block)));
    QStringList parts{
        tr("%1 at %2")
            .arg(fontMetrics().elidedText(label, Qt::ElideRight, widest_name), describe_place(hit->voxel))};
    if (const std::optional<BlockEntitySummary> summary = details_.block_entity_at(hit->voxel)) {
        parts.append(describe_block_entity(*summary));
    }
    parts.append(to_qt(readable_name(details_.biome_at(hit->voxel))));
    parts.removeAll(QString());
    hover_->setText(parts.join(" · "));
}

void StatusBar::update_base() {
    constexpr int widest_name = 140;
    const GameInfo* info = base_.info();
    const BaseWatcher::Status& status = base_.status();
    summary_->setText(tr("Mapping %1%").arg(status.summarised_percent));
    summary_->setVisible(status.summarised_percent < 100);
    game_->setVisible(info != nullptr);
    if (info == nullptr) {
        game_->clear();
        return;
    }
    game_->setText((status.has_unapplied_edits ? tr("%1: edits not applied") : tr("%1: no edits to apply"))
                       .arg(fontMetrics().elidedText(to_qt(info->name), Qt::ElideRight, widest_name)));
    game_->setToolTip(
        Qt::convertFromPlainText(QString("%1, %2\n%3")
                                     .arg(GameText::game_and_version(*info),
                                          GameText::dimension(info->dimension), GameText::path(info->path))));
    if (game_->property("warning") != status.has_unapplied_edits) {
        game_->setProperty("warning", status.has_unapplied_edits);
        style()->polish(game_);
    }
}

void StatusBar::update_frame_time(double milliseconds) {
    position_->setText(tr("Camera %1").arg(describe_place(voxel_at(viewport_.camera().position()))));
    frame_->setText(tr("%1 ms").arg(milliseconds, 0, 'f', milliseconds < 999.5 ? 1 : 0));
}

void StatusBar::update_save_state() {
    const Document& document = *world_.document();
    const SaveStatus& status = world_.save_status();
    QString text = status.pending || jobs_.is_busy() ? tr("Saving…") : tr("Saved");
    QString details = tr("Every edit is saved by itself, in %1").arg(path_to_qt(document.path()));
    if (!status.failure.empty()) {
        text = tr("NOT SAVED");
        details =
            tr("%1\nThe edits are kept in memory. Save As writes them elsewhere.").arg(to_qt(status.failure));
    } else if (!world_.can_edit()) {
        text = tr("View only");
        details = tr("Save As makes a copy that you can edit.");
    } else if (document.path().empty()) {
        text = tr("Unchanged");
        details = tr("The first edit saves this as a new world, and leaves the original file alone.");
    }
    saved_->setText(text);
    saved_->setToolTip(Qt::convertFromPlainText(details));
    if (const QString style = status.failure.empty() ? "" : "background: #b3362b; color: white";
        style != saved_->styleSheet()) {
        saved_->setStyleSheet(style);
    }
}

void StatusBar::update_job() {
    progress_->setVisible(jobs_.is_busy());
    cancel_->setVisible(jobs_.is_busy());
    if (jobs_.is_busy()) {
        progress_->setFormat(translate_declared(jobs_.name()));
        progress_->setValue(qRound(jobs_.fraction() * 100));
    } else {
        job_timer_.stop();
    }
}

}  // namespace loam
