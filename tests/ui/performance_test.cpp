#include <fmt/format.h>

#include <QAbstractButton>
#include <QDockWidget>
#include <QTest>
#include <QTreeWidget>

#include "tests/ui/window_test.h"
#include "ui/performance/graph.h"

namespace loam {
namespace {

using Docks = WindowTest;

QAbstractButton* button_with_tip(const QWidget& parent, const QString& start) {
    for (QAbstractButton* button : parent.findChildren<QAbstractButton*>()) {
        if (button->toolTip().startsWith(start)) {
            return button;
        }
    }
    throw std::logic_error("no button " + start.toStdString());
}

TEST_F(Docks, PerformanceMeasuresOnlyWhileItIsShownAndRecordsATable) {
    start_on("hills");
    const auto draw = [&] {
        viewport().set_view(viewport().camera().view);
        settle();
        const std::vector<PassTime>& passes = viewport().frame_stats().passes;
        return std::ranges::any_of(passes, [](const PassTime& pass) { return pass.cpu_ms > 0; });
    };
    auto* dock = child<QDockWidget>("performance_dock");
    EXPECT_FALSE(draw());
    EXPECT_TRUE(dock->findChildren<Graph*>().isEmpty());

    dock->toggleViewAction()->trigger();
    dock->raise();
    ASSERT_TRUE(QTest::qWaitFor([&] { return dock->findChildren<Graph*>().size() >= 7; }, 30'000));
    EXPECT_TRUE(draw());
    button_with_tip(*dock, "Record")->click();
    choose_file(folder_ / "frames.csv");
    draw();
    button_with_tip(*dock, "Record")->click();
    EXPECT_THAT(folder_.read("frames.csv"), testing::StartsWith("seconds,group,name,value\n"));
    EXPECT_THAT(folder_.read("frames.csv"), HasSubstr(fmt::format("\"Sections\",\"Loaded\",{}\n",
                                                                  viewport().frame_stats().sections_loaded)));

    dock->hide();
    EXPECT_FALSE(draw());
}

TEST_F(Docks, CompareCountsTheQuadsThatEachMethodThenDraws) {
    start_on("hills");
    auto* dock = child<QDockWidget>("aggregation_dock");
    dock->toggleViewAction()->trigger();
    button_with_tip(*dock, "Mesh what is loaded")->click();
    settle();
    const auto* table = dock->findChild<QTreeWidget*>();
    ASSERT_EQ(table->topLevelItemCount(), aggregation_names.size());
    for (const int row : {1, 4}) {
        viewport().settings().set("aggregation", aggregation_names[row]);
        settle();
        EXPECT_EQ(table->topLevelItem(row)->text(1).toULongLong(), viewport().frame_stats().quads);
    }
}

}  // namespace
}  // namespace loam
