#include "tests/support/parsers.h"

#include <set>

#include "tests/support/support.h"
#include "tests/support/vox_builder.h"

namespace loam {
namespace {

TEST(Parsers, AcceptTheirSamplesAndSurviveChangesToThem) {
    Rng rng(1);
    for (const Parser& parser : all_parsers()) {
        for (const std::string& sample : parser.samples()) {
            EXPECT_TRUE(parser.accepts(sample))
                << parser.name << ": " << error_from([&] { parser.read(sample); });
            for (int round = 0; round < 8; ++round) {
                std::string changed = sample;
                changed[rng.between(0, static_cast<int>(sample.size()) - 1)] = static_cast<char>(rng.next());
                EXPECT_NO_THROW(
                    std::ignore = parser.accepts(round == 0 ? sample.substr(0, sample.size() / 2) : changed));
            }
        }
    }
}

/// An input that a parser must refuse. Whatever fuzzing finds gets one, once it is fixed.
struct MalformedInput {
    std::string parser;
    std::string bytes;
    /// A part of the message.
    std::string cause;
};

const Parser& parser_named(const std::string& name) {
    return *std::ranges::find(all_parsers(), name, &Parser::name);
}

/// The parser's first sample, with `bytes` written over it, `offset` bytes after the first `mark`.
std::string patched_sample(const std::string& parser, std::string_view mark, std::size_t offset,
                           std::string_view bytes) {
    std::string sample = parser_named(parser).samples().front();
    return sample.replace(sample.find(mark) + mark.size() + offset, bytes.size(), bytes);
}

std::string halved_sample(const std::string& parser) {
    const std::string sample = parser_named(parser).samples().front();
    return sample.substr(0, sample.size() / 2);
}

std::vector<MalformedInput> malformed_inputs() {
    using namespace std::string_literals;
    const std::string huge = "\x7f\xff\xff\x7f";
    std::string nested = "\x0a\0\0"s;
    for (int depth = 0; depth < 100'000; ++depth) {
        nested += "\x0a\0\0"s;
    }
    VoxBuilder cycle;
    cycle.model({1, 1, 1}, {{0, 0, 0, 1}}).transform(0, 1).group(1, {0});
    return {
        {"vox", patched_sample("vox", "XYZI", 8, huge), "ends too soon"},
        {"vox", patched_sample("vox", "SIZE", 8, huge), "reaches outside the world"},
        {"vox", cycle.bytes(), "nested more than 256 deep"},
        {"sponge", patched_sample("sponge", "Width", 0, "\x7f\xff"), "ends too soon"},
        {"schematics", halved_sample("schematics"), "cut short"},
        {"entity", patched_sample("entity", "Pos", 5, "\x7f\xc0"), "has no position"},
        {"mts", patched_sample("mts", "MTSM", 0, "\0\x63"s), "version 99"},
        {"mts", patched_sample("mts", "MTSM", 2, "\0\x40"s), "ends too soon"},
        {"csv", "x,y,z,block\n1,2,99999999999999999999,stone\n", "line 2: z is"},
        {"csv", "x,y,z,block\n1,2,3,\"stone\n", "line 2: a quote is not closed"},
        {"png", patched_sample("png", "IHDR", 0, huge), "CRC error"},
        {"chunk", nested, "nested more than 512 deep"},
        {"chunk", "\x0a\0\0\x0c\0\x01L"s + huge, "ends too soon"},
        {"chunk", patched_sample("chunk", "mod:bog", 7, huge), "ends too soon"},
        {"backup_record", patched_sample("backup_record", "slots", 4, huge),
         "a slot in the record is out of range"},
        {"java_level", halved_sample("java_level"), "no level.dat that can be read"},
        {"dimension_type", R"({"min_y": 2000, "height": 4064})", "heights are not ones that the game allows"},
        {"zip", halved_sample("zip"), "the zip is damaged or cut short"},
        {"zip", patched_sample("zip", "PK\1\2", 20, huge), "far more than any world of its size"},
        {"block_entity", patched_sample("block_entity", "minecraft:", 0, "oak sign"),
         "is not the name of a block"},
        {"region", halved_sample("region"), "chunk 0, 0"},
        {"map_block", halved_sample("map_block"), "ends too soon"},
        {"map_block", patched_sample("map_block", "infotext", 0, huge), "ends too soon"},
        {"map_block", "\x1e", "version 30, and Loam reads 25 to 29"},
        {"world_mt", "backend = redis", "backend is redis"},
        {"world", halved_sample("world"), "the world is damaged"},
        {"world", patched_sample("world", "SQLite format 3", 45, huge), "use a newer Loam"},
        {"luanti_obj", "v 0 0 0\nf 1 1 -2\n", "line 2: there is no vertex"},
        {"luanti_b3d", patched_sample("luanti_b3d", "TRIS", 8, huge), "a vertex that does not exist"},
        {"luanti_texture", "a.png^[resize:9999x9999", "too large"},
        {"section", huge + "<deflate>palette", "palette has an impossible size"},
        {"section", "\x01\0\0\0<deflate>\x00\x70"s, "a block that the world does not list"},
        {"entity_extras", patched_sample("entity_extras", "id", 0, huge), "ends too soon"},
        {"summary", patched_sample("summary", "minecraft/beach", 1, huge), "a summary is damaged"},
        {"records", "\0\x07model/1\0\x0b\0\x01m\x01\0\x01\0\x01\0\xff\xff"s, "the model \"m\" is damaged"},
        {"json", std::string(100'000, '['), "nested more than 32 deep"},
        {"json", R"({"name": "flat", "version": 1e99})", "\"version\" must be a whole number"},
        {"json", R"({"name": "hills", "parameters": {"detail": null}})", "\"detail\" must be a number"},
        {"utf8", "ab\xc0\x80", "not UTF-8 at byte 3"},
        {"words", "1,2,3:4,5,99999999999999999999", "is not a position"},
        {"pack", R"({"elements": [{"from": [0, 0, 1e30], "to": [1, 1, 1]}]})",
         "must have numbers from -96 to 96"},
        {"words", "stone*-1", "is not BLOCK or BLOCK*COUNT"}};
}

TEST(Parsers, RefuseMalformedInputAndNameTheCause) {
    std::set<std::string> tried;
    for (const MalformedInput& input : malformed_inputs()) {
        tried.insert(input.parser);
        EXPECT_THAT(error_from([&] { parser_named(input.parser).read(input.bytes); }), HasSubstr(input.cause))
            << input.parser;
    }
    EXPECT_EQ(tried.size(), all_parsers().size());
}

}  // namespace
}  // namespace loam
