#include "tests/support/parsers.h"

#include <chrono>
#include <condition_variable>
#include <set>
#include <stdexcept>
#include <thread>

#include <zlib.h>

#include "core/base/embedded.h"
#include "core/blocks/block_name.h"
#include "core/blocks/oriented_block.h"
#include "core/edit/clip.h"
#include "core/editor/game/block_entity_summary.h"
#include "core/entities/entity_copies.h"
#include "core/entities/entity_marker.h"
#include "core/entities/entity_transform.h"
#include "core/entities/entity_version.h"
#include "core/entities/java_entity.h"
#include "core/formats/counterparts.h"
#include "core/formats/luanti/block_compression.h"
#include "core/formats/luanti/node_data.h"
#include "core/formats/luanti/static_objects.h"
#include "core/formats/minecraft/block_states.h"
#include "core/formats/minecraft/chunk.h"
#include "core/formats/minecraft/chunk_biomes.h"
#include "core/formats/minecraft/chunk_entities.h"
#include "core/formats/minecraft/legacy_ids.h"
#include "core/formats/nbt/nbt.h"
#include "core/formats/source.h"
#include "core/formats/upgrade/block_entities.h"
#include "core/formats/upgrade/states.h"
#include "core/formats/world_check.h"
#include "core/game/base/region_summary.h"
#include "core/game/java/dimension_type.h"
#include "core/game/java/java_reader.h"
#include "core/game/java/java_surface.h"
#include "core/game/java_apply/region_backup.h"
#include "core/game/library/save_folders.h"
#include "core/game/luanti/world_settings.h"
#include "core/game/zip_archive.h"
#include "core/gen/spec_json.h"
#include "core/import/object_source.h"
#include "core/io/deflate.h"
#include "core/io/files.h"
#include "core/io/zstd.h"
#include "core/objects/object_scene.h"
#include "core/scene/bookmarks.h"
#include "core/store/section_codec.h"
#include "core/text/utf8.h"
#include "core/view/time_of_day.h"
#include "core/world/entity.h"
#include "tests/support/fixtures.h"
#include "tests/support/java_world.h"
#include "tests/support/luanti_world.h"
#include "tests/support/minecraft_samples.h"
#include "tests/support/support.h"
#include "tests/support/vox_builder.h"

namespace loam {
namespace {

/// Splits a sample into a head and a part that is compressed before it is read, so that mutations get past
/// zlib's checks.
constexpr std::string_view deflate_mark = "<deflate>";

std::string deflate_marked(std::string_view bytes) {
    const std::size_t at = bytes.find(deflate_mark);
    std::string packed(bytes.substr(0, at));
    if (at != std::string_view::npos) {
        Deflater deflater(Deflater::Wrapper::zlib, [&](std::string_view part) { packed += part; });
        deflater.write(bytes.substr(at + deflate_mark.size()));
        deflater.finish();
    }
    return packed;
}

std::string inflate_marked(const std::string& bytes) {
    for (std::size_t at = bytes.find('\x78'); at != std::string::npos; at = bytes.find('\x78', at + 1)) {
        if (const std::string content = inflate_start(std::string_view(bytes).substr(at), 1 << 20);
            content.size() > 8) {
            return bytes.substr(0, at).append(deflate_mark).append(content);
        }
    }
    return bytes;
}

std::filesystem::path write_input(std::string_view bytes, const std::string& name = "input") {
    static const TempFolder folder;
    return folder.write(name, bytes);
}

/// Cancels `work` after ten seconds, since a valid input can ask for any amount of it.
void with_deadline(const std::function<void(Progress&)>& work) {
    Progress progress;
    const std::jthread watchdog([&](const std::stop_token& stop) {
        std::mutex mutex;
        std::unique_lock lock(mutex);
        std::condition_variable_any().wait_for(lock, stop, std::chrono::seconds(10), [] { return false; });
        progress.cancel();
    });
    work(progress);
}

std::string exported_sample(const std::string& extension, const SettingValues& options = {}) {
    const TempFolder folder;
    Progress progress;
    Document document(make_spec("empty"));
    fill_with(document, {{0, 0, 0}, {2, 1, 3}}, "loam:stone");
    fill_with(document, {{1, 2, 1}, {1, 3, 2}}, "minecraft:oak_stairs[facing=east,half=top]");
    export_file(document, {}, folder / ("sample" + extension), progress, options);
    const std::string bytes = folder.read("sample" + extension);
    return bytes.starts_with("\x1f\x8b") ? inflate_all(bytes, 1 << 20) : bytes;
}

Parser file_parser(std::string name, std::function<ParserSamples()> samples) {
    const auto read = [](std::string_view bytes) {
        with_deadline([&](Progress& progress) {
            std::ignore = open_source(write_input(deflate_marked(bytes)), progress);
        });
    };
    return {std::move(name), read, std::move(samples)};
}

ParserSamples world_samples() {
    return {read_file(test_data("format_1.loam"), 1 << 20)};
}

void fuzz_vox(std::string_view bytes) {
    with_deadline([&](Progress& progress) {
        Notices notices;
        const std::filesystem::path path = write_input(bytes);
        std::ignore = open_source(path, progress);
        std::ignore = ObjectScene(read_objects(path, true, BlockCatalog::built_in(), progress, notices))
                          .bounds(all_objects);
    });
}

ParserSamples vox_samples() {
    VoxBuilder scene;
    scene.model({2, 2, 2}, {{1, 0, 1, 9}})
        .transform(0, 1, {{"_r", "17"}, {"_t", "4 5 6"}})
        .group(1, {2})
        .transform(2, 3)
        .shape(3, 0);
    return {small_vox(), scene.layer(0, {{"_hidden", "0"}}).bytes()};
}

void fuzz_chunk(std::string_view bytes) {
    BlockTable blocks;
    ChunkIds ids(blocks);
    const ChunkTags tags = ChunkTags::of(bytes);
    std::ignore = read_java_surface(tags, ids, 4, 127);
    std::ignore = Chunk::read(tags, ids);
    read_chunk_biomes(tags, ids, -64, 319, [](int, const Cube&) {});
    ChunkEntities{}.add(tags);
}

void fuzz_java_level(std::string_view bytes) {
    const TempFolder folder;
    BlockTable blocks;
    std::ignore = open_java_reader(GameFiles::open(folder.write("level.dat", bytes)), "", blocks);
}

void fuzz_dimension_type(std::string_view bytes) {
    std::ignore = parse_dimension_type(bytes);
}

void fuzz_zip(std::string_view bytes) {
    const TempFolder folder;
    const ZipArchive archive(folder.write("world.zip", bytes));
    for (const auto& [name, member] : archive.members()) {
        archive.extract(name, [](std::string_view) {});
    }
}

void fuzz_block_entity(std::string_view bytes) {
    const nbt::Tag root = nbt::Tag::root(bytes);
    const int from = data_version_in(root["from"]);
    const int to = std::max(data_version_in(root["to"]), from);
    BlockTable blocks;
    StoredEntity entity = StoredEntity::decode(StoredEntity::of(root["entity"], from).encode());
    std::ignore = summarise_block_entity(entity.encode());
    const std::string flat = entity.flatten(blocks.name(block_from_text(root["state"].text(), blocks)));
    if (entity.data) {
        std::set<std::string> losses;
        java::upgrade_block_entity(entity.data, java::convert_state(flat, from, to).state,
                                   {entity.version, from, to, losses});
        const std::string written = entity.encode();
        // Upgrading nests some members deeper, so it may pass NBT's limit.
        if (const std::string cause = error_from([&] { std::ignore = StoredEntity::decode(written); });
            cause != "no error" && cause.find("nested") == std::string::npos) {
            throw std::logic_error("an upgraded block entity is not NBT: " + cause);
        }
    }
}

void fuzz_entity(std::string_view bytes) {
    const nbt::Tag root = nbt::Tag::root(bytes);
    Entity entity = read_java_entity(root["entity"], data_version_in(root["from"]));
    std::ignore = marker_of(entity);
    entity = transformed(entity, {{1, true, true}, {5, 6, 7}}, [](VoxelPos) { return true; });
    renew_ids({&entity, 1}, 1);
    if (const Entity again = read_java_entity({nbt::Type::compound, "", entity.data}, entity.version);
        again.id != entity.id) {
        throw std::logic_error("the data of an entity does not agree with its id");
    }
    std::set<std::string> losses;
    std::ignore = convert_entity(entity, data_version_in(root["to"]), losses);
}

void fuzz_world(std::string_view bytes) {
    with_deadline([&](Progress& progress) {
        const std::filesystem::path path = write_input(bytes, "input.loam");
        std::ignore = check_world(path, {}, progress);
        Document document(path, Access::write);
        std::ignore = bookmarks_of(document);
        std::ignore = hash_document(document);
        document.undo();
        fill_with(document, {{0, 0, 0}, {1, 1, 1}}, "loam:brick");
    });
}

void fuzz_section(std::string_view bytes) {
    const std::string rest = deflate_marked(bytes);
    std::string sealed;
    put_little(sealed, static_cast<std::uint32_t>(
                           crc32_z(0, reinterpret_cast<const Bytef*>(rest.data()), rest.size())));
    Voxels voxels;
    decode_section(sealed + rest, 100)->unpack(voxels);
}

ParserSamples section_samples() {
    Voxels voxels{};
    voxels[7] = 1;
    voxels[900] = 2;
    const std::string bytes = encode_section(*with_extras(Section::pack(voxels), {{7, "data"}})).substr(4);
    return {bytes, inflate_marked(bytes)};
}

/// Reads the entities of one voxel of the edit layer.
void fuzz_entity_extras(std::string_view bytes) {
    const Column column =
        entity_column(entities_in(*with_extras(Section::uniform(unedited), {{0, std::string(bytes)}})));
    std::ignore = overlay(column, column, VoxelChannel::entities);
}

ParserSamples entity_extras_samples() {
    const std::array entities{Entity{.id = "id", .type = "minecraft:cow", .label = "Daisy", .data = "data"}};
    return {entity_section(entities)->extras().at(0)};
}

/// The input is compressed first, so that changes get past the checksum.
void fuzz_summary(std::string_view bytes) {
    BlockTable blocks;
    std::ignore = decode_region_list(bytes);
    std::ignore = RegionSummary::decode(zstd_compress(bytes), blocks).encode(blocks);
}

ParserSamples summary_samples() {
    BlockTable blocks;
    RegionSummary summary{.fingerprint = 7, .stored = 3, .sampled = 1};
    summary.samples[0].fill({blocks.intern("minecraft:sand"), 60, blocks.intern("minecraft:water"), 62,
                             blocks.intern("biome:minecraft/beach")});
    return {zstd_decompress(summary.encode(blocks), 1 << 20)};
}

/// Reads length-prefixed names and values.
void fuzz_records(std::string_view bytes) {
    Records records;
    for (ByteReader reader(bytes); !reader.at_end();) {
        const std::string name(reader.short_text());
        records[name] = reader.short_text();
    }
    ObjectScene scene(records);
    scene.seek(0.7);
    std::ignore = scene.bounds(all_objects).voxels();
    BlockTable blocks;
    for (const auto& entry : scene.models()) {
        std::ignore = entry.second->voxels(blocks);
    }
}

ParserSamples record_samples() {
    const TempFolder folder;
    std::string bytes;
    for (const auto& [name, value] :
         Document(folder.write("w.loam", world_samples().front()), Access::read).records()) {
        put_short_text(bytes, name);
        put_short_text(bytes, value);
    }
    return {bytes};
}

void fuzz_json(std::string_view bytes) {
    BlockTable blocks;
    read_any({[&] {
                  std::ignore =
                      make_ground(parse_spec(bytes, "input", "0"), blocks)->generator->sample_surface({});
              },
              [&] { BlockCatalog().add(bytes, "input", [](const std::string&) { return Image(2, 2); }); }});
}

void fuzz_words(std::string_view text) {
    std::ignore = launcher_setting(text, "name");
    const BlockCatalog& catalog = *BlockCatalog::built_in();
    read_any({[&] { std::ignore = parse_box(text); }, [&] { std::ignore = parse_viewpoint(text); },
              [&] { std::ignore = parse_time_of_day(text); },
              [&] { std::ignore = parse_block_counts(text, 1000); },
              [&] {
                  std::ignore =
                      catalog.average_colour(oriented_block(catalog, catalog.resolve(text), {1, true, true}));
                  std::ignore = luanti_counterpart(catalog.resolve(text), catalog);
                  std::ignore = java_counterpart(catalog.resolve(text), catalog);
              }});
}

/// Whatever decodes must encode to a block that has the same nodes and data.
void fuzz_map_block(std::string_view bytes) {
    // So that changes reach what a zstd frame holds, version 29 may also be given without it.
    std::string row(bytes);
    if (row.starts_with("plain")) {
        row = {MapBlock::newest_version};
        put_zstd_frame(row, bytes.substr(5));
    }
    const MapBlock block = decode_map_block(row);
    if (decode_map_block(encode_map_block(block)) != block) {
        throw std::logic_error("a map block changed when it was encoded");
    }
    for (const auto& [index, data] : block.node_data) {
        if (node_data_of(extra_of(data)) != data) {
            throw std::logic_error("a node's data changed as extra data");
        }
    }
    std::ignore = entities_of(block.objects, {});
}

ParserSamples map_block_samples() {
    const std::string newest = luanti_sample::encode(luanti_sample::meadow(29).at({0, 0, 0}));
    ByteReader frame(std::string_view(newest).substr(1));
    return {"plain" + take_zstd_frame(frame), newest,
            luanti_sample::encode(luanti_sample::meadow(25).at({0, 0, 0}))};
}

void fuzz_luanti_settings(std::string_view text) {
    const TempFolder folder;
    const std::shared_ptr<const GameFiles> files = GameFiles::open(folder.write("world.mt", text));
    std::ignore = read_luanti_info(*files, read_world_mt(*files));
}

}  // namespace

void read_any(std::initializer_list<std::function<void()>> readers) {
    std::string causes;
    bool accepted = false;
    for (const std::function<void()>& reader : readers) {
        const std::string cause = error_from(reader);
        accepted = accepted || cause == "no error";
        causes += cause + '\n';
    }
    if (!accepted) {
        throw Error(causes);
    }
}

bool Parser::accepts(std::string_view bytes) const {
    return error_from([&] { read(bytes); }) == "no error";
}

const std::vector<Parser>& all_parsers() {
    static const std::vector<Parser> parsers = with_pack_parsers(
        {{"vox", fuzz_vox, vox_samples},
         file_parser("sponge", [] { return ParserSamples{exported_sample(".schem")}; }),
         file_parser("schematics", schematic_samples),
         file_parser("mts", [] { return ParserSamples{inflate_marked(exported_sample(".mts"))}; }),
         file_parser("csv",
                     [] {
                         return ParserSamples{exported_sample(".csv"),
                                              "\xef\xbb\xbfx;y;z;block\r\n\"1\";2;3;stone\r\n"};
                     }),
         file_parser("png",
                     [] {
                         return ParserSamples{encode_png(Image(3, 2, {9, 9, 9}))};
                     }),
         {"chunk", fuzz_chunk, chunk_samples},
         {"java_level", fuzz_java_level, java_level_samples},
         {"dimension_type", fuzz_dimension_type,
          [] {
              return ParserSamples{
                  R"({"min_y": -32, "height": 128, "logical_height": 64, "has_ceiling": true})"};
          }},
         {"zip", fuzz_zip,
          [] {
              return ParserSamples{test_zip_bytes({{"w/level.dat", "level"}, {"w/region/a", "b"}})};
          }},
         {"block_entity", fuzz_block_entity, block_entity_samples},
         {"entity", fuzz_entity, entity_samples},
         file_parser("region", region_samples),
         {"backup_record", [](std::string_view bytes) { std::ignore = java::BackupRecord::decode(bytes); },
          [] {
              return ParserSamples{java::BackupRecord{"overworld", {{.written = {{5, 6}}}}}.encode()};
          }},
         {"map_block", fuzz_map_block, map_block_samples},
         {"world_mt", fuzz_luanti_settings,
          [] { return ParserSamples{"backend = sqlite3\nstatic_spawnpoint = (1, 2, 3)\na = {\n}\n"}; }},
         {"world", fuzz_world, world_samples},
         {"section", fuzz_section, section_samples},
         {"entity_extras", fuzz_entity_extras, entity_extras_samples},
         {"summary", fuzz_summary, summary_samples},
         {"records", fuzz_records, record_samples},
         {"json", fuzz_json,
          [] {
              return ParserSamples{encode_spec(make_spec("overworld")), encode_spec(make_spec("flat")),
                                   std::string(find_embedded(embedded_resources(), "blocks/6_lights.json"))};
          }},
         {"utf8", [](std::string_view bytes) { std::ignore = decode_utf8(bytes); },
          [] { return ParserSamples{"Café, 5 €, \xf0\x9f\x8c\xb3"}; }},
         {"words", fuzz_words, [] {
              return ParserSamples{"1,2,3:-4,5,6",
                                   "1.5,2,3,40,-5",
                                   "09:30",
                                   "stone*3; #c0ffee",
                                   "minecraft:rail[shape=north_east,rotation=3]",
                                   "doors:door_wood_b[param2=21]"};
          }}});
    return parsers;
}

}  // namespace loam
