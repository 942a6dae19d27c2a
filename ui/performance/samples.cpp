#include "ui/performance/samples.h"

namespace loam {

void Samples::add(std::span<const Reading> readings) {
    size_ = std::min(size_ + 1, capacity);
    for (Series& series : series_) {
        series.values.push_back(0);
        if (series.values.size() > capacity) {
            series.values.pop_front();
        }
    }
    for (const Reading& reading : readings) {
        auto series = std::ranges::find_if(series_, [&](const Series& other) {
            return other.group == reading.group && other.name == reading.name;
        });
        if (series == series_.end()) {
            series = series_.insert(series, {reading.group, reading.name, std::deque<double>(size_)});
        }
        series->values.back() = reading.value;
    }
    std::erase_if(series_, [&](const Series& series) {
        const auto is_read = [&](const Reading& reading) {
            return reading.group == series.group && reading.name == series.name;
        };
        return std::ranges::max(series.values) == 0 && std::ranges::none_of(readings, is_read);
    });
}

}  // namespace loam
