#include "core/formats/minecraft/chunk_biomes.h"

#include <algorithm>
#include <bit>
#include <map>

#include "core/base/bytes.h"

namespace loam {
namespace {

/// From this snapshot of 1.15 on, a biome is stored for each cell of 4³ voxels.
constexpr int biome_cells_version = 2203;
constexpr std::size_t biome_cell_side = 4;
constexpr std::size_t biome_layer_cells = 16;
constexpr const char* wrong_biome_count = "it has the wrong number of biomes";

/// Those of one section. x varies fastest, then z, then y.
using BiomeCells = std::array<BlockId, biome_layer_cells * biome_cell_side>;

void expand_biome_cells(const BiomeCells& cells, SectionBlocks::Blocks& voxels) {
    for (std::size_t layer = 0; layer < biome_cell_side; ++layer) {
        BlockId* const lowest = &voxels[layer * biome_cell_side * chunk_area];
        for (std::size_t run = 0; run < chunk_area / biome_cell_side; ++run) {
            const std::size_t cell = layer * biome_layer_cells + run / biome_layer_cells * 4 + run % 4;
            std::fill_n(lowest + run * biome_cell_side, biome_cell_side, cells[cell]);
        }
        for (std::size_t y = 1; y < biome_cell_side; ++y) {
            std::copy_n(lowest, chunk_area, lowest + y * chunk_area);
        }
    }
}

BiomeCells read_paletted_biomes(const nbt::Tag& biomes, ChunkIds& ids) {
    constexpr std::size_t max_palette = 256;
    std::vector<std::string_view> names;
    biomes["palette"].for_each([&](const nbt::Tag& name) {
        names.push_back(names.size() < max_palette ? name.text() : throw Error(wrong_biome_count));
    });
    BiomeCells cells{};
    if (names.size() > 1) {
        PackedIndices(biomes["data"], cells.size(), static_cast<int>(std::bit_width(names.size() - 1)))
            .unpack(cells);
    }
    if (std::ranges::max(cells) >= names.size()) {
        throw Error("a biome is not in its palette");
    }
    std::vector<BlockId> known(names.size(), air);
    for (BlockId& cell : cells) {
        known[cell] = known[cell] == air ? ids.biome(names[cell]) : known[cell];
        cell = known[cell];
    }
    return cells;
}

std::vector<BlockId> read_numbered_biomes(const ChunkTags& tags, ChunkIds& ids) {
    constexpr std::size_t max_count = 1024 * biome_layer_cells;
    constexpr int unknown_byte = 255;
    const bool is_bytes = tags.biomes.type() == nbt::Type::bytes;
    ByteReader reader(tags.biomes.array(is_bytes ? nbt::Type::bytes : nbt::Type::ints));
    const std::size_t count = reader.left() / (is_bytes ? 1 : sizeof(std::int32_t));
    if (count > max_count || count % biome_layer_cells != 0 ||
        (count > 0 && is_bytes && count != chunk_area)) {
        throw Error(wrong_biome_count);
    }
    std::vector<BlockId> biomes(count);
    int last = -1;
    BlockId last_id = air;
    for (BlockId& biome : biomes) {
        const int number = is_bytes ? reader.big_endian<std::uint8_t>() : reader.big_endian<std::int32_t>();
        if (number != last) {
            last = number;
            last_id = is_bytes && number == unknown_byte ? air : ids.biome(number);
        }
        biome = last_id;
    }
    return biomes;
}

void spread_numbered_biomes(const ChunkTags& tags, ChunkIds& ids, int bottom, int top, const BiomeSink& sink,
                            const std::function<bool(int)>& is_wanted) {
    const std::vector<BlockId> biomes = read_numbered_biomes(tags, ids);
    if (biomes.empty()) {
        return;
    }
    const bool is_flat = biomes.size() == chunk_area &&
                         (tags.data_version < biome_cells_version || tags.biomes.type() == nbt::Type::bytes);
    const int layers = static_cast<int>(biomes.size() / biome_layer_cells);
    // An array of another height than the dimension's is from before that was changed, and starts at zero.
    const int first_section = layers * 4 == top - bottom + 1 ? bottom >> chunk_shift : 0;
    SectionBlocks::Blocks voxels;
    for (std::size_t y = 0; y < chunk_size && is_flat; ++y) {
        std::ranges::copy(biomes, &voxels[y * chunk_area]);
    }
    for (int y = std::max(bottom, world_bottom) >> chunk_shift; y <= std::min(top, world_top) >> chunk_shift;
         ++y) {
        if (!is_wanted(y)) {
            continue;
        }
        if (!is_flat) {
            BiomeCells cells;
            for (int layer = 0; layer < 4; ++layer) {
                const int stored = std::clamp((y - first_section) * 4 + layer, 0, layers - 1);
                std::copy_n(&biomes[stored * biome_layer_cells], biome_layer_cells,
                            &cells[layer * biome_layer_cells]);
            }
            expand_biome_cells(cells, voxels);
        }
        sink(y, voxels);
    }
}

}  // namespace

void read_chunk_biomes(const ChunkTags& tags, ChunkIds& ids, int bottom, int top, const BiomeSink& sink,
                       const std::function<bool(int)>& is_wanted) {
    std::map<int, BiomeCells> sections;
    for (const SectionTags& section : tags.sections) {
        if (section.biomes && section.is_inside() && is_wanted(section.y)) {
            sections[section.y] = read_paletted_biomes(section.biomes, ids);
        }
    }
    if (sections.empty() && tags.biomes) {
        spread_numbered_biomes(tags, ids, bottom, top, sink, is_wanted);
    }
    SectionBlocks::Blocks voxels;
    for (const auto& [y, cells] : sections) {
        expand_biome_cells(cells, voxels);
        sink(y, voxels);
    }
}

}  // namespace loam
