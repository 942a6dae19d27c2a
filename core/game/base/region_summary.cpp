#include "core/game/base/region_summary.h"

#include "core/base/bytes.h"
#include "core/io/zstd.h"

namespace loam {
namespace {

constexpr std::size_t max_summary_bytes = 16 << 20;
/// Version 1 has no biomes. Summaries of any other version are made again.
constexpr std::uint8_t summary_version = 2;
constexpr int slot_sampled = 2;
constexpr int slot_vanished = 3;

}  // namespace

std::string RegionSummary::encode(const BlockTable& blocks) const {
    std::map<BlockId, std::uint16_t> entries;
    std::string names;
    const auto entry_of = [&](BlockId block) {
        const auto [entry, is_new] = entries.try_emplace(block, static_cast<std::uint16_t>(entries.size()));
        if (is_new) {
            put_short_text(names, blocks.name(block));
        }
        return entry->second;
    };
    std::string body;
    for (int slot = 0; slot < RegionPos::slots; ++slot) {
        put_little<std::uint8_t>(body, vanished[slot]  ? slot_vanished
                                       : sampled[slot] ? slot_sampled
                                                       : static_cast<int>(stored[slot]));
        for (const TopVoxel& top : std::span(samples[slot]).first(sampled[slot] ? samples[slot].size() : 0)) {
            put_little(body, entry_of(top.block));
            put_little(body, top.height);
            put_little(body, entry_of(top.liquid));
            put_little(body, top.liquid_level);
            put_little(body, entry_of(top.biome));
        }
    }
    std::string bytes;
    put_little(bytes, summary_version);
    put_little(bytes, fingerprint);
    put_little(bytes, static_cast<std::uint16_t>(entries.size()));
    return zstd_compress(bytes + names + body);
}

RegionSummary RegionSummary::decode(std::string_view bytes, BlockTable& blocks) {
    const std::string plain = zstd_decompress(bytes, max_summary_bytes);
    ByteReader reader(plain);
    const auto version = reader.little_endian<std::uint8_t>();
    if (version != summary_version && version != 1) {
        throw Error("a summary has another version");
    }
    RegionSummary summary{.fingerprint = reader.little_endian<std::uint64_t>()};
    std::vector<BlockId> palette(reader.little_endian<std::uint16_t>());
    std::ranges::generate(palette, [&] { return blocks.intern(reader.short_text()); });
    const auto block = [&] {
        const std::size_t entry = reader.little_endian<std::uint16_t>();
        return entry < palette.size() ? palette[entry] : throw Error("a summary is damaged");
    };
    const auto height = [&] {
        return std::clamp<std::int16_t>(reader.little_endian<std::int16_t>(), world_bottom, world_top);
    };
    for (int slot = 0; slot < RegionPos::slots; ++slot) {
        const auto state = reader.little_endian<std::uint8_t>();
        summary.stored[slot] = state > 0 && state != slot_vanished;
        summary.sampled[slot] = state == slot_sampled;
        summary.vanished[slot] = state == slot_vanished;
        if (state == slot_sampled) {
            std::ranges::generate(summary.samples[slot], [&] {
                return TopVoxel{block(), height(), block(), height(), version == 1 ? air : block()};
            });
        }
    }
    return summary;
}

std::string encode_region_list(std::span<const RegionPos> regions) {
    std::string bytes;
    for (const RegionPos pos : regions) {
        put_little<std::int32_t>(bytes, pos.x);
        put_little<std::int32_t>(bytes, pos.z);
    }
    return bytes;
}

std::vector<RegionPos> decode_region_list(std::string_view bytes) {
    constexpr int last = world_radius >> (chunk_shift + region_shift);
    std::vector<RegionPos> regions;
    for (ByteReader reader(bytes); reader.left() >= 2 * sizeof(std::int32_t);) {
        const RegionPos pos{reader.little_endian<std::int32_t>(), reader.little_endian<std::int32_t>()};
        if (std::max(pos.x, pos.z) <= last && std::min(pos.x, pos.z) >= -last - 1) {
            regions.push_back(pos);
        }
    }
    return regions;
}

}  // namespace loam
