#include "core/scene/proxy_mesh.h"

namespace loam {
namespace {

int proxy_cell_size(const Box& bounds) {
    for (int step = 1;; step += 1 + step / 16) {
        const Vector cells = glm::ceil(to_vector(bounds.size()) / (1.0 * step));
        if (cells.x * cells.y + cells.y * cells.z + cells.z * cells.x <=
            3 * ProxyMesh::max_cells * ProxyMesh::max_cells) {
            return step;
        }
    }
}

/// A downsampled grid. Each cell holds the block of one of its highest voxels.
class ProxyGrid {
public:
    explicit ProxyGrid(const Box& bounds)
        : bounds_(bounds),
          step_(proxy_cell_size(bounds)),
          grid_{{}, cell_of(bounds.max)},
          entries_(grid_.volume()) {}

    /// Thread-safe.
    void add(VoxelPos pos, BlockId block) {
        const std::uint32_t entry = static_cast<std::uint32_t>(pos.y - world_bottom) << 16 | block;
        std::atomic<std::uint32_t>& cell_entry = entries_[index(cell_of(pos))];
        std::uint32_t current = cell_entry;
        while (current < entry && !cell_entry.compare_exchange_weak(current, entry)) {
        }
    }

    /// Makes one face for each run of cells with the same exposed block.
    [[nodiscard]] ProxyMesh to_mesh(const std::function<Rgba(BlockId)>& colour_of) const {
        ProxyMesh proxy;
        for (const Facing facing : all_facings) {
            const VoxelPos along = unit_along(axis_of(facing) == 0 ? 2 : 0);
            const auto exposed = [&](VoxelPos cell) {
                return at(cell + normal_of(facing)) == air ? at(cell) : air;
            };
            for_each_voxel(grid_, [&](VoxelPos first) {
                const BlockId block = exposed(first);
                if (block == air || exposed(first - along) == block) {
                    return;
                }
                VoxelPos last = first;
                while (exposed(last + along) == block) {
                    last = last + along;
                }
                const Box box{first * step_, last * step_ + VoxelPos{1, 1, 1} * (step_ - 1)};
                proxy.faces.push_back(
                    {box.moved(bounds_.min).intersected(bounds_), facing, colour_of(block)});
            });
        }
        return proxy;
    }

private:
    [[nodiscard]] VoxelPos cell_of(VoxelPos pos) const {
        const VoxelPos at = pos - bounds_.min;
        return {at.x / step_, at.y / step_, at.z / step_};
    }
    [[nodiscard]] int index(VoxelPos cell) const {
        return (cell.y * grid_.size().z + cell.z) * grid_.size().x + cell.x;
    }
    [[nodiscard]] BlockId at(VoxelPos cell) const {
        return grid_.contains(cell) ? static_cast<BlockId>(entries_[index(cell)]) : air;
    }

    Box bounds_;
    int step_;
    Box grid_;
    std::vector<std::atomic<std::uint32_t>> entries_;
};

}  // namespace

ProxyMesh ProxyMesh::of(const Piece& piece, Progress& progress) {
    ProxyGrid cells(piece.region.bounds());
    for_each_part(piece.region, progress, [&](SectionPos pos, const Mask& part) {
        Voxels voxels;
        piece.read(pos.origin(), voxels);
        part.for_each([&](int index) {
            if (voxels[index] != air) {
                cells.add(pos.origin() + local_pos(index), voxels[index]);
            }
        });
    });
    std::map<BlockId, Rgba> colours;
    return cells.to_mesh([&](BlockId block) {
        const auto [entry, is_new] = colours.try_emplace(block);
        return is_new ? entry->second = piece.blocks->colour(block) : entry->second;
    });
}

ProxyMesh ProxyMesh::of(const Region& region, Rgba colour, Progress& progress) {
    ProxyGrid cells(region.bounds());
    for_each_part(region, progress, [&](SectionPos pos, const Mask& part) {
        part.for_each([&](int index) { cells.add(pos.origin() + local_pos(index), 1); });
    });
    return cells.to_mesh([colour](BlockId) { return colour; });
}

void ProxyMesh::draw(const GridTransform& transform, std::uint8_t alpha, Overlay& overlay) const {
    constexpr std::array<int, 6> percent_lit{72, 72, 55, 100, 85, 85};
    for (const Face& face : faces) {
        const VoxelPos normal = transform.turn(normal_of(face.facing));
        const Facing facing = *std::ranges::find(all_facings, normal, normal_of);
        const auto lit = [&](int value) {
            return static_cast<std::uint8_t>(value * percent_lit[index_of(facing)] / 100);
        };
        overlay.ghost.push_back(
            Overlay::Quad::of(transform(face.box), facing,
                              {lit(face.colour.red), lit(face.colour.green), lit(face.colour.blue), alpha}));
    }
}

}  // namespace loam
