#include "ui/docks/aggregation_dock.h"

#include <QAbstractItemView>
#include <QCheckBox>
#include <QGridLayout>
#include <QHeaderView>
#include <QLabel>
#include <QLocale>
#include <QPushButton>
#include <QTreeWidget>
#include <QTreeWidgetItem>

#include "core/streaming/aggregation_report.h"
#include "ui/common/observe.h"
#include "ui/common/text.h"
#include "ui/forms/view_form.h"
#include "ui/widgets/panel.h"

namespace loam {
namespace {

void fill_table(QTreeWidget& table, std::span<const AggregationReport> reports) {
    table.clear();
    const auto unmerged = static_cast<double>(std::max<std::uint64_t>(reports.front().quads, 1));
    for (std::size_t method = 0; method < reports.size(); ++method) {
        const auto quads = static_cast<double>(reports[method].quads);
        auto* row = new QTreeWidgetItem(
            &table, {translate_declared(aggregation_names[method]).replace('_', ' '),
                     QString::number(quads, 'f', 0), QString::number(100 * quads / unmerged, 'f', 0),
                     QString::number(reports[method].milliseconds, 'f', 0),
                     QString::number(quads * sizeof(Quad) / (1 << 20), 'f', 1)});
        for (int column = 1; column < table.columnCount(); ++column) {
            row->setTextAlignment(column, Qt::AlignRight | Qt::AlignVCenter);
        }
    }
    table.setFixedHeight(table.header()->sizeHint().height() + 2 * table.frameWidth() +
                         table.topLevelItemCount() * table.sizeHintForRow(0));
    table.show();
}

}  // namespace

AggregationDock::AggregationDock(const OpenWorld& world, JobQueue& jobs, WorldView& view)
    : QDockWidget(tr("Aggregation")), world_(world), view_(view) {
    constexpr int update_ms = 250;
    setObjectName("aggregation_dock");
    ViewSettings& settings = view.settings();
    auto* tint = new QCheckBox(tr("Tint each quad"));
    tint->setObjectName("tint_quads");
    tint->setToolTip(tr("Show the merged quads in the view"));
    auto* compare = new QPushButton(tr("Compare All Methods"));
    compare->setToolTip(tr("Mesh what is loaded by each method, on one core"));
    auto* table = new QTreeWidget;
    table->setHeaderLabels({tr("Method"), tr("Quads"), tr("%"), tr("ms"), tr("MB")});
    table->headerItem()->setToolTip(2, tr("Of the faces before merging"));
    table->setRootIsDecorated(false);
    table->setSelectionMode(QAbstractItemView::NoSelection);
    table->header()->setStretchLastSection(false);
    table->header()->setMinimumSectionSize(24);
    table->header()->setSectionResizeMode(QHeaderView::ResizeToContents);
    table->header()->setSectionResizeMode(0, QHeaderView::Stretch);

    table->setObjectName("aggregation_table");
    table->setFocusPolicy(Qt::NoFocus);
    table->hide();

    QWidget* method = make_view_form(settings, {"aggregation"});
    // The setting's own label would repeat the dock's title.
    method->findChild<QLabel*>()->setText(tr("Method"));
    auto* content = new QWidget;
    QVBoxLayout* column = make_column(content);
    for (QWidget* row : std::initializer_list<QWidget*>{method, make_figures(), tint, compare, table}) {
        column->addWidget(row);
    }
    column->addStretch(1);
    setWidget(make_scroller(content));

    update_timer_.setSingleShot(true);
    update_timer_.setInterval(update_ms);
    connect(&update_timer_, &QTimer::timeout, this, &AggregationDock::update_figures);
    observe(world.catalog_changing, this, &AggregationDock::forget_time);
    observe(world.replaced, this, [this, table] {
        forget_time();
        table->hide();
    });
    connect(tint, &QCheckBox::clicked, this,
            [&settings](bool on) { settings.set("show", on ? "aggregation" : "final"); });
    const auto follow = [&settings, tint] {
        tint->setChecked(settings.values().text("show") == "aggregation");
    };
    connect(&settings, &ViewSettings::changed, this, follow);
    follow();
    connect(compare, &QPushButton::clicked, this, [&world, &jobs, table] {
        const Streamer& streamer = world.streamer();
        jobs.run(from_qt(tr("Compare")), [table, document = world.document(), lookup = streamer.snapshot(),
                                          columns = streamer.column_statuses()](Progress& progress) {
            return [table, reports = compare_aggregation(lookup, columns, document->world(), progress)] {
                fill_table(*table, reports);
            };
        });
    });
}

QWidget* AggregationDock::make_figures() {
    auto* figures = new QWidget;
    figures->setObjectName("figures");
    auto* grid = new QGridLayout(figures);
    grid->setContentsMargins(10, 2, 10, 6);
    grid->setVerticalSpacing(0);
    int count = 0;
    const auto add = [&](const char* id, const QString& name, const QString& help) {
        auto* value = new QLabel("–");
        auto* caption = new QLabel(name);
        value->setObjectName(id);
        value->setProperty("figure", true);
        caption->setForegroundRole(QPalette::PlaceholderText);
        value->setToolTip(help);
        caption->setToolTip(help);
        grid->addWidget(value, count / 2 * 2, count % 2);
        grid->addWidget(caption, count / 2 * 2 + 1, count % 2);
        grid->setColumnStretch(count++ % 2, 1);
        return value;
    };
    quads_ = add("aggregation_quads", tr("quads"), tr("In all that is loaded"));
    triangles_ = add("aggregation_triangles", tr("triangles"), tr("In all that is loaded, before culling"));
    memory_ = add("aggregation_memory", tr("memory"), tr("What the quads take on the GPU"));
    time_ = add("aggregation_time", tr("meshing time"),
                tr("For all that is loaded, on one core, estimated from a sample of its columns"));
    return figures;
}

void AggregationDock::showEvent(QShowEvent* event) {
    QDockWidget::showEvent(event);
    disconnect(listening_);
    listening_ = connect(&view_, &WorldView::frame_shown, this, [this] {
        if (!update_timer_.isActive()) {
            update_timer_.start();
        }
    });
    update_figures();
}

void AggregationDock::hideEvent(QHideEvent* event) {
    QDockWidget::hideEvent(event);
    disconnect(listening_);
    update_timer_.stop();
}

void AggregationDock::update_figures() {
    const std::uint64_t quads = view_.frame_stats().quads;
    quads_->setText(locale().toString(qulonglong{quads}));
    triangles_->setText(locale().toString(qulonglong{2 * quads}));
    memory_->setText(tr("%1 MB").arg(static_cast<double>(quads * sizeof(Quad)) / (1 << 20), 0, 'f', 2));
    const std::pair now(view_.settings().values().choice("aggregation"), quads);
    if (timed_ && timed_->first != now.first) {
        forget_time();
    }
    if (timed_ == now) {
        return;
    }
    // Measuring would take a core from loading, and be out of date at once.
    if (world_.streamer().status().settled) {
        timed_ = now;
        measure_time();
    } else {
        update_timer_.start();
    }
}

void AggregationDock::measure_time() {
    constexpr std::size_t sample_size = 24;
    const std::vector<ColumnStatus> columns = world_.streamer().column_statuses();
    std::vector<ColumnStatus> sample;
    for (std::size_t index = 0; index < columns.size(); index += columns.size() / sample_size + 1) {
        sample.push_back(columns[index]);
    }
    const double scale =
        static_cast<double>(columns.size()) / static_cast<double>(std::max<std::size_t>(sample.size(), 1));
    const auto method = static_cast<Aggregation>(view_.settings().values().choice("aggregation"));
    BackgroundWorker& worker = worker_ ? *worker_ : worker_.emplace();
    worker.cancel();
    worker.run([this, method, sample, scale, document = world_.document(),
                lookup = world_.streamer().snapshot()](const BackgroundWorker::IsCancelled&) {
        const double milliseconds =
            scale * measure_aggregation(method, lookup, sample, document->world()).milliseconds;
        return [this, milliseconds] {
            time_->setText(tr("≈ %1 ms").arg(milliseconds, 0, 'f', milliseconds < 10 ? 1 : 0));
        };
    });
}

void AggregationDock::forget_time() {
    // This waits for the sample, which reads the block table.
    worker_.reset();
    timed_.reset();
    time_->setText("–");
}

}  // namespace loam
