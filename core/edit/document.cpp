#include "core/edit/document.h"

#include <utility>

#include "core/base/text.h"
#include "core/blocks/java_catalog.h"
#include "core/edit/base_link.h"
#include "core/gen/generators.h"
#include "core/gen/spec_json.h"

namespace loam {
namespace {

constexpr const char* view_note = "view";
/// The paths of the packs, one a line.
constexpr const char* packs_note = "packs";
constexpr const char* history_budget_note = "history_megabytes";

/// Returns how many of the oldest steps to evict. Evicts down to 7/8 of the limits, because each eviction
/// scans the file.
std::size_t steps_to_evict(const History& history, std::int64_t budget) {
    std::int64_t total = std::reduce(history.bytes.begin(), history.bytes.end());
    const std::size_t steps = history.bytes.size();
    if (total <= budget && steps <= Document::max_steps) {
        return 0;
    }
    std::size_t count = 0;
    for (; count + 1 < steps && (total > budget / 8 * 7 || steps - count > Document::max_steps / 8 * 7);
         ++count) {
        total -= history.bytes[count];
    }
    return count;
}

std::vector<std::filesystem::path> parse_packs_note(std::string_view text) {
    std::vector<std::filesystem::path> packs;
    for (const std::string_view line : split(text, '\n')) {
        if (!line.empty()) {
            packs.emplace_back(line);
        }
    }
    return packs;
}

}  // namespace

Document::Document(const GeneratorSpec& spec, const CatalogSource& catalog) {
    start(spec, catalog, std::nullopt);
}

Document::Document(const BaseSpec& base, const CatalogSource& catalog) {
    start(make_spec("empty"), catalog, base);
    note_base({});
}

Document::Document(const std::filesystem::path& path, Access access, const CatalogSource& catalog,
                   const std::filesystem::path& moved_base) {
    auto file = std::make_shared<WorldFile>(path, access);
    WorldContents contents = file->read_contents();
    const std::optional<BaseSpec> base = find_base(contents.notes, path, moved_base);
    load(file, std::move(contents), catalog, base);
    if (base && access == Access::write) {
        note_base(path);
    }
}

void Document::start(const GeneratorSpec& spec, const CatalogSource& catalog,
                     const std::optional<BaseSpec>& base) {
    auto file = std::make_shared<WorldFile>();
    const Patch start{.records = {{generator_record, encode_spec(spec)}}};
    const auto step = std::make_shared<Step>(Step{.after = start});
    file->write({.history_changes = {{HistoryChange::Kind::redo, 0, step}}});
    load(file, file->read_contents(), catalog, base);
}

void Document::load(std::shared_ptr<WorldFile> file, WorldContents contents, const CatalogSource& catalog,
                    const std::optional<BaseSpec>& base) {
    const auto packs = contents.notes.find(packs_note);
    blocks_ = std::make_shared<BlockTable>(
        catalog({parse_packs_note(packs == contents.notes.end() ? "" : packs->second),
                 base ? base->path : std::filesystem::path()}));
    for (const std::string& name : contents.block_names) {
        blocks_->intern(name);
    }
    store_ = std::make_shared<Store>(std::move(file), blocks_, contents.next_key);
    history_ = std::move(contents.history);
    notes_ = std::move(contents.notes);
    records_ = std::exchange(contents.current.records, {});
    world_.emplace(blocks_, base ? ground_from(*base) : ground_from(records_[generator_record], *blocks_));
    apply(contents.current);
}

GroundPtr Document::ground_from(const BaseSpec& base) const {
    return std::make_shared<Ground>(Ground{make_spec("empty"), open_base(base, blocks_, store_)});
}

void Document::note_base(const std::filesystem::path& world_path) {
    const GroundPtr ground = world_->ground();
    if (const Base* base = base_of(ground)) {
        for (const auto& [name, text] : base_notes(base->info(), world_path)) {
            set_note(name, text);
        }
        if (base->info().data_version > parse_integer(note(minecraft_version_note)).value_or(0) &&
            base->info().data_version >= java::flattening_version) {
            set_note(minecraft_version_note, std::to_string(base->info().data_version));
        }
    }
}

void Document::reload_base(const std::filesystem::path& path) {
    const GroundPtr before = world_->ground();
    const Base* base = base_of(before);
    if (base == nullptr) {
        throw Error(this->path(), "the world has no game world as its base");
    }
    if (path.empty()) {
        require_base_in_place(base->info(), this->path());
    }
    world_->apply(
        {.ground = ground_from(BaseSpec{path.empty() ? base->info().path : path, base->info().dimension})});
    note_base(this->path());
}

GroundPtr Document::ground_from(std::string_view record, BlockTable& blocks) const {
    try {
        return make_ground(decode_spec(record), blocks);
    } catch (const Error& error) {
        throw Error(path(), std::string("the world's generator cannot be used: ") + error.what());
    }
}

void Document::require_editable() const {
    if (is_read_only()) {
        throw Error(path(), "the world is open for viewing only");
    }
    if (in_transaction_) {
        throw Error("another edit is still under way");
    }
}

void Document::apply(const Patch& patch) {
    WorldChange change;
    if (const auto record = patch.records.find(generator_record); record != patch.records.end()) {
        change.ground = ground_from(record->second, world_->blocks());
    }
    change.sections.reserve(patch.sections.size());
    for (const auto& [pos, key, channel] : patch.sections) {
        change.sections.push_back({pos, store_->section_ref(key), channel});
    }
    set_records(patch.records);
    change.records = patch.records;
    world_->apply(change);
}

void Document::set_records(const Records& records) {
    const std::scoped_lock lock(mutex_);
    for (const auto& [name, value] : records) {
        if (value.empty()) {
            records_.erase(name);
        } else {
            records_[name] = value;
        }
    }
}

std::string Document::record(const std::string& name) const {
    const std::scoped_lock lock(mutex_);
    const auto found = records_.find(name);
    return found == records_.end() ? "" : found->second;
}

Records Document::records() const {
    const std::scoped_lock lock(mutex_);
    return records_;
}

void Document::add_step(Step step) {
    const std::int64_t budget = std::int64_t{history_megabytes()} << 20;
    std::unique_lock lock(mutex_);
    history_.names.resize(history_.done);
    history_.bytes.resize(history_.done);
    history_.names.push_back(step.name);
    history_.bytes.push_back(step.bytes);
    const auto evicted = static_cast<std::ptrdiff_t>(steps_to_evict(history_, budget));
    history_.names.erase(history_.names.begin(), history_.names.begin() + evicted);
    history_.bytes.erase(history_.bytes.begin(), history_.bytes.begin() + evicted);
    history_.first += evicted;
    history_.done = history_.names.size();
    HistoryChange change{HistoryChange::Kind::add, history_.position(),
                         std::make_shared<const Step>(std::move(step)), evicted > 0 ? history_.first : 0};
    lock.unlock();
    store_->add_history_change(std::move(change));
}

int Document::history_megabytes() const {
    return static_cast<int>(
        std::clamp<std::int64_t>(parse_integer(note(history_budget_note)).value_or(default_history_megabytes),
                                 1, max_history_megabytes));
}

void Document::set_history_megabytes(int megabytes) {
    set_note(history_budget_note, std::to_string(megabytes));
}

void Document::go_to(std::size_t done, Progress& progress) {
    const std::size_t start = history_.done;
    progress.start(std::max(done, start) - std::min(done, start));
    try {
        while (history_.done != done) {
            progress.advance();
            std::ignore = history_.done < done ? redo() : undo();
        }
    } catch (const Cancelled&) {
        Progress rollback;
        go_to(start, rollback);
        throw;
    }
}

History Document::history() const {
    const std::scoped_lock lock(mutex_);
    return history_;
}

std::string Document::undo() {
    require_editable();
    if (!history_.can_undo()) {
        throw Error(path(), "there is nothing to undo");
    }
    const HistoryChange change{HistoryChange::Kind::undo, history_.position(),
                               store_->read_step(history_.position())};
    apply(change.step->before);
    {
        const std::scoped_lock lock(mutex_);
        --history_.done;
    }
    store_->add_history_change(change);
    return change.step->name;
}

std::string Document::redo() {
    require_editable();
    if (!history_.can_redo()) {
        throw Error(path(), "there is nothing to redo");
    }
    const HistoryChange change{HistoryChange::Kind::redo, history_.position() + 1,
                               store_->read_step(history_.position() + 1)};
    apply(change.step->after);
    {
        const std::scoped_lock lock(mutex_);
        ++history_.done;
    }
    store_->add_history_change(change);
    return change.step->name;
}

void Document::forget_history() {
    require_editable();
    store_->forget_history();
    const std::scoped_lock lock(mutex_);
    history_ = {.first = history_.position() + 1};
}

std::string Document::note(const std::string& name) const {
    const std::scoped_lock lock(mutex_);
    const auto found = notes_.find(name);
    return found == notes_.end() ? "" : found->second;
}

void Document::set_note(const std::string& name, const std::string& text) {
    const std::scoped_lock lock(mutex_);
    if (std::exchange(notes_[name], text) != text) {
        store_->set_note(name, text);
    }
}

WorldPacks Document::packs() const {
    const GroundPtr ground = world_->ground();
    const Base* base = base_of(ground);
    return {parse_packs_note(note(packs_note)),
            base != nullptr ? base->info().path : std::filesystem::path()};
}

void Document::set_packs(std::span<const std::filesystem::path> packs) {
    std::string text;
    for (const std::filesystem::path& pack : packs) {
        text += pack.string() + '\n';
    }
    set_note(packs_note, text);
}

void inherit_notes(Document& target, const Document& source) {
    const std::string version = source.note(minecraft_version_note);
    if (parse_integer(version) > parse_integer(target.note(minecraft_version_note))) {
        target.set_note(minecraft_version_note, version);
    }
}

std::optional<Viewpoint> Document::view() const {
    try {
        return parse_viewpoint(note(view_note));
    } catch (const UsageError&) {
        // A malformed view must not stop the world from opening.
        return std::nullopt;
    }
}

void Document::set_view(const Viewpoint& view) {
    set_note(view_note, to_string(view));
}

void Document::save_as(const std::filesystem::path& path, Progress& progress) {
    if (in_transaction_) {
        throw Error("another edit is still under way");
    }
    // Otherwise the new file would appear before all of its content.
    if (this->path().empty()) {
        note_base(path);
        flush();
    }
    store_->move_to(path, progress);
    note_base(path);
}

}  // namespace loam
