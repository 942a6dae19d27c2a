#include "core/edit/document.h"

#include <utility>

#include "core/gen/generators.h"
#include "core/gen/spec_json.h"

namespace loam {
namespace {

constexpr const char* view_note = "view";

}  // namespace

Document::Document(const GeneratorSpec& spec, CatalogPtr catalog) {
    auto file = std::make_shared<WorldFile>();
    const Patch start{.records = {{generator_record, encode_spec(spec)}}};
    const auto step = std::make_shared<Step>(Step{.after = start});
    file->write({.moves = {{Move::Kind::redo, 0, step}}});
    load(file, file->read_contents(), std::move(catalog));
}

Document::Document(const std::filesystem::path& path, Access access, CatalogPtr catalog) {
    auto file = std::make_shared<WorldFile>(path, access);
    load(file, file->read_contents(), std::move(catalog));
}

void Document::load(std::shared_ptr<WorldFile> file, WorldContents contents, CatalogPtr catalog) {
    auto blocks = std::make_shared<BlockTable>(std::move(catalog));
    for (const std::string& name : contents.block_names) {
        blocks->intern(name);
    }
    store_ = std::make_shared<Store>(std::move(file), blocks, contents.next_key);
    history_ = std::move(contents.history);
    notes_ = std::move(contents.notes);
    records_ = std::exchange(contents.current.records, {});
    world_.emplace(blocks, ground_from(records_[generator_record], *blocks));
    apply(contents.current);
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
    for (const auto& [pos, key] : patch.sections) {
        change.sections.push_back({pos, store_->section_ref(key)});
    }
    for (const auto& [name, value] : patch.records) {
        records_[name] = value;
    }
    world_->apply(change);
}

void Document::add_step(Step step) {
    std::unique_lock lock(mutex_);
    history_.names.resize(history_.done++);
    history_.names.push_back(step.name);
    const StepNumber number = history_.position();
    lock.unlock();
    store_->add_move({Move::Kind::add, number, std::make_shared<const Step>(std::move(step))});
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
    const Move move{Move::Kind::undo, history_.position(), store_->read_step(history_.position())};
    apply(move.step->before);
    {
        const std::scoped_lock lock(mutex_);
        --history_.done;
    }
    store_->add_move(move);
    return move.step->name;
}

std::string Document::redo() {
    require_editable();
    if (!history_.can_redo()) {
        throw Error(path(), "there is nothing to redo");
    }
    const Move move{Move::Kind::redo, history_.position() + 1, store_->read_step(history_.position() + 1)};
    apply(move.step->after);
    {
        const std::scoped_lock lock(mutex_);
        ++history_.done;
    }
    store_->add_move(move);
    return move.step->name;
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

std::optional<Viewpoint> Document::view() const {
    try {
        return parse_viewpoint(note(view_note));
    } catch (const UsageError&) {
        // A view is not worth refusing a world for.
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
        flush();
    }
    store_->move_to(path, progress);
}

}  // namespace loam
