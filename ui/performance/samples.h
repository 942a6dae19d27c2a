#pragma once

#include <QString>
#include <deque>
#include <span>
#include <vector>

namespace loam {

/// One figure at one moment. Those of a group share a graph and a unit.
struct Reading {
    QString group;
    QString name;
    double value = 0;
};

/// The last few hundred moments of some figures.
class Samples {
public:
    static constexpr std::size_t capacity = 240;

    struct Series {
        QString group;
        QString name;
        /// The oldest first. One that was not read at some moment is zero there.
        std::deque<double> values;
    };

    void add(std::span<const Reading> readings);

    [[nodiscard]] std::size_t size() const { return size_; }
    /// In order of first appearance.
    [[nodiscard]] const std::vector<Series>& series() const { return series_; }

private:
    std::vector<Series> series_;
    std::size_t size_ = 0;
};

}  // namespace loam
