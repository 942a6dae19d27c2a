// libFuzzer's entry points. The variable LOAM_FUZZ names the parser; without it, their names are printed.
// Samples are written to the folder LOAM_FUZZ_SEEDS.

#include <cstdlib>
#include <fstream>

#include <fmt/format.h>

#include "tests/support/parsers.h"

namespace {

const loam::Parser* chosen = nullptr;

}  // namespace

extern "C" int LLVMFuzzerInitialize(int* /*count*/, char*** /*arguments*/) {
    const char* name = std::getenv("LOAM_FUZZ");
    for (const loam::Parser& parser : loam::all_parsers()) {
        if (name == nullptr) {
            fmt::print("{}\n", parser.name);
        } else if (parser.name == name) {
            chosen = &parser;
        }
    }
    if (chosen == nullptr) {
        std::exit(name == nullptr ? 0 : 2);
    }
    if (const char* folder = std::getenv("LOAM_FUZZ_SEEDS")) {
        int number = 0;
        for (const std::string& sample : chosen->samples()) {
            std::ofstream(fmt::format("{}/sample_{}", folder, ++number), std::ios::binary) << sample;
        }
    }
    return 0;
}

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    std::ignore = chosen->accepts({reinterpret_cast<const char*>(data), size});
    return 0;
}
