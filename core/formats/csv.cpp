#include <fmt/compile.h>

#include "core/files.h"
#include "core/formats/format.h"
#include "core/world/survey.h"

namespace loam {
namespace {

/// A block name never holds a quote or a line break, but its properties have commas between them.
std::string cell_for(const std::string& name) {
    return name.find(',') == std::string::npos ? name : '"' + name + '"';
}

void write_csv(const WriteJob& job) {
    const World& world = job.source.world();
    const Box box = job.bounds();
    OutputFile file(job.path);
    file.write("x,y,z,block\n");
    std::vector<std::string> cells;
    const auto voxels = std::make_unique<Voxels>();
    fmt::memory_buffer rows;
    visit_sections(world, box, job.progress, [&](SectionPos pos, const Section& section) {
        for (const std::string& name : world.blocks().names(cells.size())) {
            cells.push_back(cell_for(name));
        }
        section.unpack(*voxels);
        rows.clear();
        for_each_voxel(box.intersected(Box::of(pos)), [&](VoxelPos at) {
            if (const BlockId block = (*voxels)[local_index(at)]; block != air) {
                fmt::format_to(fmt::appender(rows), FMT_COMPILE("{},{},{},{}\n"), at.x, at.y, at.z,
                               cells[block]);
            }
        });
        file.write({rows.data(), rows.size()});
    });
    file.commit();
}

}  // namespace

Format csv_format() {
    return {.name = "csv", .label = "CSV table of voxels", .extensions = {".csv"}, .write = write_csv};
}

}  // namespace loam
