#include "core/stamps/blueprint.h"

#include <map>

#include "core/base/text.h"

namespace loam {

void build_blueprint(std::string_view drawing, VoxelWriter& voxels) {
    const std::vector<std::string_view> lines = split(drawing, '\n');
    auto line = lines.begin();
    std::map<char, BlockId> legend;
    for (; line != lines.end() && !line->empty(); ++line) {
        legend[line->front()] = voxels.blocks().intern(trim(line->substr(1)));
    }
    int lowest = 0;
    int layers = 0;
    for (int z = 0; line != lines.end(); ++line, ++z) {
        if (line->empty()) {
            lowest += layers;
            z = -1;
            continue;
        }
        layers = 0;
        for (const std::string_view row : split(*line, ' ')) {
            for (int x = 0; x < std::ssize(row); ++x) {
                if (row[x] != '.') {
                    voxels.set({x, lowest + layers, z}, legend.at(row[x]));
                }
            }
            layers += row.empty() ? 0 : 1;
        }
    }
    voxels.flush();
}

}  // namespace loam
