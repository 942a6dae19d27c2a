#include "render/visibility/occlusion.h"

namespace loam {
namespace {

/// A node is first asked about if drawing it costs this many times as much, and then for as long as it costs
/// more at all.
constexpr double worthwhile = 2;
/// Nodes that have never been asked about count this much against the budget.
constexpr double newcomer_share = 0.15;

}  // namespace

void Occlusion::begin_frame(bool moved, bool jump) {
    std::erase_if(records_, [&](const auto& entry) { return jump || entry.second.seen_in != frame_; });
    ++frame_;
    view_ += moved ? 1 : 0;
    unhidden_.clear();
    questions_.clear();
    pixels_ = 0;
    certain_ = true;
}

bool Occlusion::hides(const Candidate& candidate) {
    const NodeKey& key = candidate.key;
    if (candidate.draw_ms < candidate.ask_ms * (records_.contains(key) ? 1 : worthwhile)) {
        return false;
    }
    Record& record = records_[key];
    record.seen_in = frame_;
    if (const std::optional<std::uint64_t> passed = record.waiting ? record.query.result() : std::nullopt) {
        record.waiting = false;
        record.hidden = *passed == 0;
        record.answered_view = record.view;
    }
    if (record.revision != candidate.revision || !record.bounds.contains(candidate.bounds)) {
        record.hidden = false;
        record.asked_in = 0;
    }
    if (!record.hidden) {
        unhidden_.emplace_back(&record, candidate);
        return false;
    }
    // While nothing moves, the answer stands.
    if (record.answered_view != view_) {
        certain_ = false;
        ask(record, candidate);
    }
    return true;
}

void Occlusion::ask(Record& record, const Candidate& candidate) {
    if (!std::exchange(record.waiting, true)) {
        record.bounds = candidate.bounds;
        record.revision = candidate.revision;
        record.view = view_;
        record.asked_in = frame_;
        questions_.push_back({candidate.bounds, &record.query});
        pixels_ += candidate.pixels;
    }
}

void Occlusion::probe(double budget_ms) {
    std::erase_if(unhidden_,
                  [&](const auto& entry) { return entry.first->asked_in > 0 && entry.first->view == view_; });
    std::ranges::sort(unhidden_, {}, [](const auto& entry) {
        return std::pair(entry.first->asked_in, entry.second.ask_ms / entry.second.draw_ms);
    });
    for (const auto& [record, candidate] : unhidden_) {
        if (budget_ms < 0) {
            break;
        }
        budget_ms -= candidate.ask_ms * (record->asked_in == 0 ? newcomer_share : 1);
        ask(*record, candidate);
    }
}

}  // namespace loam
