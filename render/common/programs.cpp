#include "render/common/programs.h"

#include <fmt/format.h>

#include "core/gen/noise.h"
#include "core/mesh/aggregation.h"
#include "core/world/generator.h"

namespace loam {
namespace {

using Variants = std::vector<std::vector<std::string>>;

/// Returns each variant for sections, and again for objects.
Variants with_object_variants(const Variants& variants) {
    Variants both = variants;
    for (std::vector<std::string> variant : variants) {
        variant.emplace_back("OBJECTS");
        both.push_back(std::move(variant));
    }
    return both;
}

Variants numbered_variants(std::string_view macro, std::size_t count) {
    Variants variants;
    for (std::size_t value = 0; value < count; ++value) {
        variants.push_back({fmt::format("{} {}", macro, value)});
    }
    return variants;
}

ProgramDeclaration fullscreen_program(std::string_view fragment, Variants variants = {{}}) {
    return {{"frame/fullscreen.vert", fragment}, std::move(variants)};
}

}  // namespace

std::span<const ProgramDeclaration> program_declarations() {
    static const std::string soil = fmt::format("WALL_SOIL_DEPTH {}", wall_soil_depth);
    static const std::vector<ProgramDeclaration> all{
        {{"world/block.vert", "passes/solid.frag"},
         with_object_variants({{"GROW_QUADS"},
                               {"EXACT_QUADS"},
                               {"PANELS", "LEAVES", "PIXEL_ALPHA_TEST"},
                               {"PANELS", "LEAVES", "SAMPLE_ALPHA_TEST"},
                               {"PANELS", "PLANTS", "PIXEL_ALPHA_TEST"},
                               {"PANELS", "PLANTS", "SAMPLE_ALPHA_TEST"}})},
        {{"world/block.vert", "passes/transparent.frag"},
         with_object_variants(
             {{"PANELS", "UNSORTED"}, {"PANELS", "FIRST_LAYER"}, {"PANELS", "BEHIND_LAYER"}})},
        {{"passes/shadow.vert", "passes/shadow.frag"}, with_object_variants({{"CUBES"}, {"PANELS"}})},
        {{"far/far.vert", "far/far.frag"}, {{"WALLS", soil}, {"GROUND", soil}}},
        {{"far/far.vert", "far/far_feedback.frag"}, {{"FEEDBACK"}}},
        {{"far/tree.vert", "far/tree.frag"}},
        {{"far/caster.vert", "far/caster.frag"}, {{"GROUND"}, {"TREES"}}},
        {{"passes/sky.vert", "passes/sky.frag"}, {{"SMOOTH"}, {"DETAILED"}}},
        {{"passes/overlay.vert", "passes/overlay.frag"}},
        {{"visibility/query_box.vert", "frame/depth_only.frag"}},
        fullscreen_program("frame/copy.frag"),
        fullscreen_program("passes/bloom.frag", {{}, {"BRIGHT_ONLY"}}),
        fullscreen_program("passes/debug_atlas.frag"),
        fullscreen_program("passes/debug_buffer.frag"),
        fullscreen_program("passes/depth_of_field.frag", {{"FAR_ONLY"}, {"FOCUS"}}),
        fullscreen_program("passes/floor_blur.frag"),
        fullscreen_program("passes/god_rays.frag"),
        fullscreen_program("passes/god_rays_source.frag"),
        fullscreen_program("passes/grid.frag"),
        fullscreen_program("passes/lighting.frag"),
        fullscreen_program("passes/resolve_depth.frag"),
        fullscreen_program("passes/ssao.frag"),
        fullscreen_program("passes/ssao_blur.frag"),
        fullscreen_program("passes/studio.frag"),
        fullscreen_program("passes/tone_map.frag"),
        {{"compute/cull.comp"}},
        {{"compute/light_gather.comp"}},
        {{"compute/light_spread.comp"}},
        {{"compute/mesh.comp"}, numbered_variants("METHOD", aggregation_names.size())},
        {{"compute/noise.comp"}, numbered_variants("KIND", static_cast<int>(NoiseKind::gullies_2d) + 1)},
    };
    return all;
}

}  // namespace loam
