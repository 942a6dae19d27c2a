#include "core/edit/paste.h"
#include "core/formats/format.h"
#include "core/gen/generators.h"

namespace loam {
namespace {

/// Writes a compact copy with no history: of the whole world, or of a region's visible voxels in an otherwise
/// empty world.
void write_loam_world(const WriteJob& job) {
    const World& world = job.source.world();
    const GroundPtr ground = world.ground();
    const Base* base = job.is_part ? nullptr : base_of(ground);
    const CatalogPtr& catalog = world.blocks().catalog();
    Document copy = base != nullptr ? Document(BaseSpec{base->info().path, base->info().dimension}, catalog)
                                    : Document(job.is_part ? make_spec("empty") : ground->spec, catalog);
    Transaction transaction(copy, "Copy");
    if (job.is_part) {
        paste(transaction, Piece::of(job.reader, job.region, false).carrying(world, job.chosen), {}, {},
              job.progress);
    } else {
        copy_edits(transaction, world, job.progress);
        transaction.set_records(job.source.records());
    }
    transaction.commit();
    copy.forget_history();
    if (const std::optional<Viewpoint> view = job.source.view(); view && !job.is_part) {
        copy.set_view(*view);
    }
    for (const char* note : {time_note, bookmarks_note, model_note}) {
        copy.set_note(note, job.is_part ? "" : job.source.note(note));
    }
    inherit_notes(copy, job.source);
    copy.save_as(job.path, job.progress);
}

}  // namespace

Format loam_format() {
    return {.name = "loam",
            .label = "Loam world",
            .extensions = {".loam"},
            .detect = WorldFile::has_signature,
            .write = write_loam_world,
            .keeps_extras = true,
            .keeps_biomes = true,
            .keeps_entities = true};
}

}  // namespace loam
