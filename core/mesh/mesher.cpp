#include "core/mesh/mesher.h"

#include "core/mesh/shaped.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/mesh/mesher.cpp"
#include <hwy/foreach_target.h>

#include "core/world/row_bits-inl.h"

// Binary greedy meshing: face culling and merging work on bit masks, 32 voxels to a word. Merging sees a mask
// as 32 slices across the facing's axis, each of 32 rows, with a quad's width along the bits and its height
// along the rows:
//
//     facing   slice   row   bit   word
//     ±x       x       z     y     slice * 32 + row, after swapping x and y
//     ±y       y       z     x     slice * 32 + row
//     ±z       z       y     x     row * 32 + slice

HWY_BEFORE_NAMESPACE();
namespace loam::HWY_NAMESPACE {
namespace {

constexpr int last = section_size - 1;

/// Transposes 32 matrices of 32 x 32 bits at once, one for each z.
void swap_x_and_y(Mask& mask) {
    std::uint32_t low_half = 0x0000ffff;
    for (int step = 16; step > 0; step /= 2, low_half ^= low_half << step) {
        for (int y = 0; y < section_size; y = (y + step + 1) & ~step) {
            std::uint32_t* HWY_RESTRICT lower = &mask.rows[y * section_size];
            std::uint32_t* HWY_RESTRICT upper = &mask.rows[(y + step) * section_size];
            for (int z = 0; z < section_size; ++z) {
                const std::uint32_t swapped = (lower[z] >> step ^ upper[z]) & low_half;
                lower[z] ^= swapped << step;
                upper[z] ^= swapped;
            }
        }
    }
}

/// By axis, the voxels whose block is not that of the voxel before them. A quad stops at these.
struct Seams {
    std::array<Mask, 3> along{};
    /// The seams along y and along z, with x and y swapped.
    Mask swapped_y;
    Mask swapped_z;

    explicit Seams(const Section& section) {
        for (const Mask& plane : section.planes()) {
            const std::uint32_t* HWY_RESTRICT rows = plane.rows.data();
            for (int row = 0; row < section_area; ++row) {
                along[0].rows[row] |= rows[row] ^ rows[row] << 1;
            }
            for (int row = section_size; row < section_area; ++row) {
                along[1].rows[row] |= rows[row] ^ rows[row - section_size];
            }
            for (int row = 1; row < section_area; ++row) {
                along[2].rows[row] |= rows[row] ^ rows[row - 1];
            }
        }
        swapped_y = along[1];
        swapped_z = along[2];
        swap_x_and_y(swapped_y);
        swap_x_and_y(swapped_z);
    }
};

/// The voxels whose neighbour toward `facing` is in `inside` or, across the border, in `outside`.
HWY_INLINE void find_covered(const Mask& inside, const Mask& outside, Facing facing, Mask& covered) {
    const bool positive = is_positive(facing);
    if (axis_of(facing) == 0) {
        for (int row = 0; row < section_area; ++row) {
            covered.rows[row] = positive ? inside.rows[row] >> 1 | outside.rows[row] << last
                                         : inside.rows[row] << 1 | outside.rows[row] >> last;
        }
        return;
    }
    const int step = axis_of(facing) == 1 ? section_size : 1;
    std::copy_n(&inside.rows[positive ? step : 0], section_area - step, &covered.rows[positive ? 0 : step]);
    for (int index = 0; index < section_size; ++index) {
        const int low = index * (section_size / step);
        const int high = low + last * step;
        covered.rows[positive ? high : low] = outside.rows[positive ? low : high];
    }
}

template <int axis>
HWY_INLINE VoxelPos voxel_at(int word, int bit) {
    return axis == 0 ? VoxelPos{word / section_size, bit, word % section_size}
                     : VoxelPos{bit, word / section_size, word % section_size};
}

/// Greedily merges `faces` into quads. Overwrites `faces`.
template <int axis>
void merge(Mask& faces, const Seams& seams, const Section& section, Facing facing, std::vector<Quad>& quads) {
    constexpr int row_step = axis == 2 ? section_size : 1;
    const auto& width_seams = (axis == 0 ? seams.swapped_y : seams.along[0]).rows;
    const auto& height_seams = (axis == 0 ? seams.swapped_z : seams.along[height_axis[axis]]).rows;
    for (int base = 0; base < section_area; base += section_size) {
        for (std::uint32_t words = ~bits_equal_to(&faces.rows[base], 0U); words != 0; words &= words - 1) {
            const int word = base + std::countr_zero(words);
            const int rows_left = section_size - word / row_step % section_size;
            for (std::uint32_t row = faces.rows[word]; row != 0;) {
                const int bit = std::countr_zero(row);
                const int width = 1 + std::countr_one((row & ~width_seams[word]) >> bit >> 1);
                const std::uint32_t run = ~0U >> (section_size - width) << bit;
                int height = 1;
                for (int next = word + row_step; height < rows_left; next += row_step, ++height) {
                    if ((faces.rows[next] & ~height_seams[next] & run) != run) {
                        break;
                    }
                    faces.rows[next] ^= run;
                }
                row ^= run;
                const VoxelPos first = voxel_at<axis>(word, bit);
                quads.push_back(Quad::make(first, width, height, facing, section.at(local_index(first))));
            }
        }
    }
}

/// From the lowest layer that has a voxel of `mask` to the highest.
LayerSpan occupied_layers(const Mask& mask) {
    std::uint32_t layers = 0;
    for (int y = 0; y < section_size; ++y) {
        layers |= (bits_equal_to(&mask.rows[y * section_size], 0U) != ~0U ? 1U : 0U) << y;
    }
    return layers == 0 ? LayerSpan{0, 0}
                       : LayerSpan{std::countr_zero(layers), static_cast<int>(std::bit_width(layers))};
}

/// The layers of the neighbour toward `facing` that can touch the voxels in `own`.
LayerSpan border_layers(Facing facing, LayerSpan own) {
    if (axis_of(facing) != 1) {
        return own;
    }
    return is_positive(facing) ? LayerSpan{0, 1} : LayerSpan{last, section_size};
}

/// Meshes the blocks that `drawn` accepts, which are all of one material and all hide each other.
template <class Drawn>
void mesh_blocks(const Section& section, const SectionNeighbours& neighbours, const BlockTable& blocks,
                 const Seams& seams, Drawn drawn, Material material, Aggregation method, QuadGroups& groups) {
    const bool liquid = material != Material::opaque && section.any_of([&](BlockId block) {
        return drawn(block) && blocks.drawn_traits(block).liquid;
    });
    const auto hides = [&](BlockId block) {
        const BlockTraits& traits = blocks.drawn_traits(block);
        return traits.solid() || drawn(block) || (liquid && traits.waterlogged);
    };
    Mask present;
    Mask hiding;
    Mask outside{};
    Mask faces;
    section.select(drawn, present);
    const bool others_hide = section.any_of([&](BlockId block) { return hides(block) && !drawn(block); });
    if (others_hide) {
        section.select(hides, hiding);
    }
    const LayerSpan layers = occupied_layers(present);
    const Mask& inside = others_hide ? hiding : present;
    for (const Facing facing : all_facings) {
        neighbours[index_of(facing)]->select(hides, outside, border_layers(facing, layers));
        find_covered(inside, outside, facing, faces);
        std::uint32_t any = 0;
        for (int row = 0; row < section_area; ++row) {
            faces.rows[row] = present.rows[row] & ~faces.rows[row];
            any |= faces.rows[row];
        }
        if (any == 0) {
            continue;
        }
        std::vector<Quad>& quads = groups[quad_group(material, facing)];
        if (method != Aggregation::greedy) {
            aggregate(method, faces, section, facing, quads);
        } else if (axis_of(facing) == 0) {
            swap_x_and_y(faces);
            merge<0>(faces, seams, section, facing, quads);
        } else if (axis_of(facing) == 1) {
            merge<1>(faces, seams, section, facing, quads);
        } else {
            merge<2>(faces, seams, section, facing, quads);
        }
    }
}

}  // namespace

void mesh_groups(const Section& section, const SectionNeighbours& neighbours, const BlockTable& blocks,
                 Aggregation method, QuadGroups& groups) {
    const Seams seams(section);
    const auto solid = [&](BlockId block) { return blocks.drawn_traits(block).solid(); };
    if (section.any_of(solid)) {
        mesh_blocks(section, neighbours, blocks, seams, solid, Material::opaque, method, groups);
    }
    for (const BlockId block : section.palette()) {
        if (block != air && !solid(block) && blocks.drawn_traits(block).shape == cube_shape) {
            const auto same = [block](BlockId other) { return other == block; };
            mesh_blocks(section, neighbours, blocks, seams, same, blocks.drawn_traits(block).material, method,
                        groups);
        }
    }
}

}  // namespace loam::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace loam {

HWY_EXPORT(mesh_groups);

Mesh mesh_section(const Section& section, const SectionNeighbours& neighbours, const BlockTable& blocks,
                  Aggregation method) {
    if (section.is_all(air)) {
        return {};
    }
    thread_local QuadGroups groups;
    for (std::vector<Quad>& group : groups) {
        group.clear();
    }
    HWY_DYNAMIC_DISPATCH(mesh_groups)(section, neighbours, blocks, method, groups);
    mesh_shaped(section, neighbours, blocks, groups);
    return Mesh::of(groups);
}

Mesh Mesh::of(const QuadGroups& groups) {
    Mesh mesh;
    for (int group = 0; group < quad_group_count; ++group) {
        mesh.starts[group + 1] = mesh.starts[group] + groups[group].size();
    }
    mesh.quads.reserve(mesh.starts.back());
    for (const std::vector<Quad>& group : groups) {
        mesh.quads.insert(mesh.quads.end(), group.begin(), group.end());
    }
    return mesh;
}

}  // namespace loam
#endif
