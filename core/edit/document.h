#pragma once

#include <utility>

#include "core/store/store.h"
#include "core/world/base.h"
#include "core/world/world.h"

namespace loam {

/// A world with its history and its file. There are no unsaved changes: each Transaction, undo and redo is
/// saved automatically, in the background.
///
/// One thread at a time may change a document. Any thread may call the const members, which never wait
/// on the disk.
class Document {
public:
    /// A world that has no file until `save_as`. It spills to a temporary file, so it may be of any size.
    explicit Document(const GeneratorSpec& spec, const CatalogSource& catalog = BlockCatalog::built_in());
    /// Like that, over a game's world. Throws Error if it cannot be opened.
    explicit Document(const BaseSpec& base, const CatalogSource& catalog = BlockCatalog::built_in());
    /// Throws BaseMissing if the world's base is gone. `moved_base` then says where it is now, and is saved.
    Document(const std::filesystem::path& path, Access access,
             const CatalogSource& catalog = BlockCatalog::built_in(),
             const std::filesystem::path& moved_base = {});

    [[nodiscard]] const World& world() const { return *world_; }
    [[nodiscard]] std::filesystem::path path() const { return store_->file()->path(); }
    [[nodiscard]] bool is_read_only() const { return store_->file()->access() == Access::read; }

    [[nodiscard]] History history() const;
    /// Both return the name of the step, and throw Error if there is none.
    std::string undo();
    std::string redo();

    /// Undoes or redoes until `done` steps of the history are applied. If cancelled, returns to where it
    /// started.
    void go_to(std::size_t done, Progress& progress);

    /// The history's size budget in the file. When an edit exceeds it, the oldest steps are evicted, but
    /// never the newest.
    [[nodiscard]] int history_megabytes() const;
    void set_history_megabytes(int megabytes);
    static constexpr int default_history_megabytes = 256;
    static constexpr int max_history_megabytes = 65536;
    static constexpr std::size_t max_steps = 10'000;

    /// The generator, models, objects and keyframes, as the last step left them.
    [[nodiscard]] Records records() const;
    /// Returns an empty string if there is no such record.
    [[nodiscard]] std::string record(const std::string& name) const;

    /// Notes are text that is saved with the world but is not subject to undo. A missing note is empty. Any
    /// thread may set one.
    [[nodiscard]] std::string note(const std::string& name) const;
    void set_note(const std::string& name, const std::string& text);

    /// What the world's catalog depends on.
    [[nodiscard]] WorldPacks packs() const;
    /// Remembers the packs, the lowest first. Adds no undo step, and loads none of them.
    void set_packs(std::span<const std::filesystem::path> packs);

    /// The last saved camera.
    [[nodiscard]] std::optional<Viewpoint> view() const;
    /// Thread-safe. Adds no undo step.
    void set_view(const Viewpoint& view);

    [[nodiscard]] SaveStatus save_status() const { return store_->status(); }
    /// `listener` is called on any thread when the history or the save status has changed.
    void set_listener(std::function<void()> listener) { store_->set_listener(std::move(listener)); }
    /// Waits until every finished edit is on the disk. Throws Error if they cannot be written.
    void flush() { store_->flush(); }
    /// Like `flush`, for a document that is about to be closed. After a DiskError, the edits that were
    /// waiting never reach the file.
    void flush_or_discard() { store_->flush_or_discard(); }
    /// Returns and clears what the user should be told about the file, such as that it was moved.
    [[nodiscard]] Notices take_notices() { return store_->take_notices(); }
    /// Copies the world and its history to `path`, replacing any file, and continues editing the copy.
    void save_as(const std::filesystem::path& path, Progress& progress);

    /// Clears the history and keeps the current state. Only for a document in which no step has replaced a
    /// section.
    void forget_history();

    /// Opens the base again, so that the world shows what the game has changed, or opens it at another
    /// `path`. Adds no undo step. Throws Error, and changes nothing, if that fails.
    void reload_base(const std::filesystem::path& path = {});

    /// Returns the new content for a section of the edit layer, given its old content.
    using SectionRewriter = std::function<SectionPtr(const SectionPtr&)>;
    /// Rewrites the edits at `places`, as they are now and at every step of the history, as one write. Adds
    /// no undo step. `rewriter_for` is called once for each place, on any thread. The keys of `places` are
    /// ignored.
    void rewrite_history(std::span<const PlacedKey> places,
                         const std::function<SectionRewriter(const PlacedKey&)>& rewriter_for,
                         Progress& progress);

private:
    friend class Transaction;

    void start(const GeneratorSpec& spec, const CatalogSource& catalog, const std::optional<BaseSpec>& base);
    void load(std::shared_ptr<WorldFile> file, WorldContents contents, const CatalogSource& catalog,
              const std::optional<BaseSpec>& base);
    [[nodiscard]] GroundPtr ground_from(const BaseSpec& base) const;
    void note_base(const std::filesystem::path& world_path);
    void require_editable() const;
    [[nodiscard]] GroundPtr ground_from(std::string_view record, BlockTable& blocks) const;
    void apply(const Patch& patch);
    void set_records(const Records& records);
    void add_step(Step step);

    std::shared_ptr<BlockTable> blocks_;
    std::shared_ptr<Store> store_;
    std::optional<World> world_;

    bool in_transaction_ = false;

    mutable std::mutex mutex_;
    History history_;
    /// Only the thread that changes the document may read it without the lock.
    Records records_;
    Records notes_;
};

/// The notes that hold a world's bookmarks and its time of day.
inline constexpr const char* bookmarks_note = "bookmarks";
inline constexpr const char* time_note = "time";
/// The note that is set if the world began as a file of another format, such as a model.
inline constexpr const char* model_note = "model";
/// The note that holds the data version of the Minecraft release that a world's blocks came from.
inline constexpr const char* minecraft_version_note = "minecraft_version";

/// Copies to `target` the notes that describe blocks imported from `source`.
void inherit_notes(Document& target, const Document& source);

}  // namespace loam
