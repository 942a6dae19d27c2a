#pragma once

#include "core/edit/paste.h"
#include "core/formats/format.h"

namespace loam {

/// Any readable file as a document: a world opened for viewing, or anything else read into a temporary
/// empty world. So every format converts to every other, and a bad file never touches a real world.
struct Source {
    const Format* format = nullptr;
    std::unique_ptr<Document> document;
    Notices notices;

    [[nodiscard]] bool is_world() const { return format == &world_format(); }
};

[[nodiscard]] Source open_source(const std::filesystem::path& path, Progress& progress,
                                 const CatalogPtr& catalog = BlockCatalog::built_in());

/// Writes a file in the format that its extension names.
Notices export_file(const Document& source, const std::optional<Box>& box, const std::filesystem::path& path,
                    Progress& progress);

struct Imported {
    Box box;
    Notices notices;
};

/// Pastes a file into `document` as one step. `place` is given the bounds of the file's voxels.
Imported import_file(Document& document, const std::filesystem::path& path,
                     const std::function<Placement(const Box&)>& place, Progress& progress);

}  // namespace loam
