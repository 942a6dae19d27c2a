#include "core/formats/source.h"

#include "core/gen/generators.h"
#include "core/world/survey.h"

namespace loam {

Source open_source(const std::filesystem::path& path, Progress& progress, const CatalogPtr& catalog) {
    Source source{.format = &format_to_read(path)};
    if (source.is_world()) {
        source.document = std::make_unique<Document>(path, Access::read, catalog);
        return source;
    }
    source.document = std::make_unique<Document>(make_spec("empty"), catalog);
    Transaction transaction(*source.document, "Read " + path.filename().string());
    VoxelWriter voxels(transaction);
    try {
        source.format->read({path, voxels, progress, source.notices});
        voxels.flush();
    } catch (const Cancelled&) {
        throw;
    } catch (const Error& error) {
        const bool names_file = std::string_view(error.what()).starts_with(path.string() + ": ");
        throw names_file ? error : Error(path, error.what());
    }
    transaction.commit();
    return source;
}

Notices export_file(const Document& source, const std::optional<Box>& box, const std::filesystem::path& path,
                    Progress& progress) {
    const Format& format = format_to_write(path);
    Notices notices;
    format.write({source, box, path, progress, notices});
    return notices;
}

Imported import_file(Document& document, const std::filesystem::path& path,
                     const std::function<Placement(const Box&)>& place, Progress& progress) {
    Transaction transaction(document, "Import " + path.filename().string());
    Source source = open_source(path, progress, document.world().blocks().catalog());
    const Box bounds = edit_bounds(source.document->world());
    if (bounds.empty()) {
        throw Error(path, "there are no voxels to import");
    }
    const Placement placement = place(bounds);
    try {
        require_inside_world(placement.target_box(bounds));
    } catch (const Error& error) {
        throw Error(path, std::string("it does not fit there: ") + error.what());
    }
    paste(transaction, Piece::contents(source.document->world(), bounds), placement.motion(bounds), {},
          progress);
    transaction.commit();
    return {placement.target_box(bounds), std::move(source.notices)};
}

}  // namespace loam
