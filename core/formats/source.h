#pragma once

#include "core/blocks/block_catalog.h"
#include "core/edit/document.h"
#include "core/edit/transformed_paste.h"
#include "core/formats/format.h"

namespace loam {

/// Any readable file as a document: a world opened for viewing, or anything else read into a temporary
/// empty world. So every format converts to every other, and a bad file never touches a real world.
struct Source {
    const Format* format = nullptr;
    std::unique_ptr<Document> document;
    Notices notices;

    [[nodiscard]] bool is_world() const { return format == &world_format(); }
    /// Counts groups and damaged records too.
    [[nodiscard]] std::size_t object_count() const;
};

[[nodiscard]] Source open_source(const std::filesystem::path& path, Progress& progress,
                                 const CatalogSource& catalog = BlockCatalog::built_in(),
                                 const SettingValues& options = {});

/// Like `open_source`, but a game's world becomes the base of the document, and is read only where it is
/// used.
[[nodiscard]] Source open_in_place(const std::filesystem::path& path, Progress& progress,
                                   const CatalogSource& catalog, const SettingValues& options = {});

/// What reading the document's base, if it has one, has left out so far.
[[nodiscard]] Notices base_notices(const Document& document);

/// Runs `work`, and makes sure that an Error from it names `path`, unless it is a UsageError.
void with_file_context(const std::filesystem::path& path, const std::function<void()>& work);

/// The source's notices, plus one if it has objects, which are not imported as voxels.
[[nodiscard]] Notices import_notices(const Source& source);

/// The box around the source's blocks, or else its entities. Throws Error, naming `path`, if there are none.
[[nodiscard]] Box bounds_to_import(const Source& source, const std::filesystem::path& path);

/// Writes `part`, or the box around the edits and objects, in the format that the extension names.
Notices export_file(const Document& source, const std::optional<Region>& part,
                    const std::filesystem::path& path, Progress& progress, const SettingValues& options = {});

/// Pastes a source into `document` as one step, and returns the box that it fills. `place` receives the
/// source's bounds, and what it returns applies after `free`. What is left out is added to `notices`.
Box import_source(Document& document, const Source& source, const std::filesystem::path& path,
                  const std::function<Placement(const Box&)>& place, Progress& progress, Carried carried = {},
                  const Style& style = {}, const FreeTransform& free = {}, Notices* notices = nullptr);

}  // namespace loam
