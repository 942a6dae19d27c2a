#include "ui/window/status_bar.h"

#include <QLabel>
#include <QPalette>
#include <QProgressBar>
#include <QSizePolicy>
#include <QTextDocument>
#include <QToolButton>

#include "ui/common/observe.h"
#include "ui/common/text.h"
#include "ui/viewport/viewport.h"

namespace loam {
namespace {

constexpr int remark_ms = 4000;
/// Work that ends sooner never shows a progress bar.
constexpr int job_refresh_ms = 150;

QString describe_place(VoxelPos pos) {
    return QString("%1, %2, %3").arg(pos.x).arg(pos.y).arg(pos.z);
}

}  // namespace

StatusBar::StatusBar(const OpenWorld& world, JobQueue& jobs, const Messages& messages, const Toolbox& toolbox,
                     Viewport& viewport)
    : world_(world), jobs_(jobs), viewport_(viewport), progress_(new QProgressBar), cancel_(new QToolButton) {
    setSizeGripEnabled(false);
    auto* hint = new QLabel(toolbox.chosen().info().hint);
    hint->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    hint->setForegroundRole(QPalette::PlaceholderText);
    addWidget(hint, 1);

    progress_->setFixedSize(240, fontMetrics().height() + 2);
    cancel_->setText(tr("Cancel"));
    cancel_->setFixedHeight(progress_->height() + 2);
    addPermanentWidget(progress_);
    addPermanentWidget(cancel_);
    hover_ = add_field("hover", tr("The block under the mouse"), "");
    position_ = add_field("position", tr("Where the camera is"), tr("Camera %1").arg("-000, 000, -000"));
    frame_ = add_field("frame_time", tr("How long the last frame took"), tr("%1 ms").arg("000.0"));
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
    connect(&toolbox, &Toolbox::tool_changed, this,
            [hint, &toolbox] { hint->setText(toolbox.chosen().info().hint); });
    connect(&viewport, &Viewport::hover_changed, this, &StatusBar::update_hover);
    connect(&viewport, &Viewport::frame_shown, this, &StatusBar::update_frame_time);
    update_job();
}

QLabel* StatusBar::add_field(const QString& id, const QString& tool_tip, const QString& widest) {
    auto* label = new QLabel(widest);
    label->setObjectName(id);
    label->setTextFormat(Qt::PlainText);
    label->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    label->setToolTip(tool_tip);
    addPermanentWidget(label);
    label->ensurePolished();
    label->setMinimumWidth(label->sizeHint().width());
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
    hover_->setText(
        tr("%1 at %2")
            .arg(fontMetrics().elidedText(label, Qt::ElideRight, widest_name), describe_place(hit->voxel)));
}

void StatusBar::update_frame_time(double milliseconds) {
    position_->setText(tr("Camera %1").arg(describe_place(voxel_at(viewport_.camera().position()))));
    frame_->setText(tr("%1 ms").arg(milliseconds, 0, 'f', 1));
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
