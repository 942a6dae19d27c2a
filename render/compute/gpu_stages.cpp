#include "render/compute/gpu_stages.h"

namespace loam {

Stages make_stages(Aggregation method, GpuChoice choice, const std::shared_ptr<ComputeQueue>& queue) {
    Stages stages{method};
    if (choice.noise) {
        stages.noise = noise_on_gpu(queue);
    }
    if (choice.light) {
        stages.light = [queue](const Neighbourhood& columns, int y, const BlockTable& blocks) {
            return light_on_gpu(*queue, columns, y, blocks);
        };
    }
    if (choice.mesh) {
        stages.mesh = [queue](const Section& section, const SectionNeighbours& neighbours,
                              const BlockTable& blocks, Aggregation chosen) {
            return mesh_on_gpu(*queue, section, neighbours, blocks, chosen);
        };
    }
    return stages;
}

}  // namespace loam
