#include "tests/shaders/variants.h"

#include <functional>
#include <set>

#include "render/common/program_cache.h"
#include "render/frame/effects.h"
#include "render/settings/settings.h"
#include "tests/support/support.h"

namespace loam {
namespace {

using FeatureFunction = std::function<Defines(const Settings&)>;

/// Finds by random trials which settings `features` depends on, so that no list here can go out of date.
std::vector<const Setting*> influential_settings(const FeatureFunction& features) {
    std::set<const Setting*> found;
    Rng rng(1);
    Settings settings(render_settings());
    for (int trial = 0; trial < 200; ++trial) {
        for (const Setting& setting : render_settings()) {
            const Defines before = features(settings);
            const std::vector<std::string> values = values_to_try(setting);
            settings.set(setting.key, random_item(rng, values));
            if (features(settings) != before) {
                found.insert(&setting);
            }
        }
    }
    return {found.begin(), found.end()};
}

/// Adds the result of `features` for every combination of the values of those settings.
void add_all_results(const FeatureFunction& features, std::set<Defines>& results) {
    const std::vector<const Setting*> varied = influential_settings(features);
    Settings settings(render_settings());
    const std::function<void(std::size_t)> vary = [&](std::size_t index) {
        if (index == varied.size()) {
            results.insert(features(settings));
            return;
        }
        for (const std::string& value : values_to_try(*varied[index])) {
            settings.set(varied[index]->key, value);
            vary(index + 1);
        }
    };
    vary(0);
}

std::set<Defines> all_pipeline_features() {
    std::set<Defines> results;
    add_all_results(pipeline_features, results);
    return results;
}

std::set<Defines> all_scene_features() {
    std::set<Defines> results;
    for (int bits = 0; bits < 64; ++bits) {
        Shot shot;
        shot.camera.span = bits & 1;
        shot.submerged = (bits & 2) != 0;
        shot.hour = (bits & 4) != 0 ? 0 : 12;
        add_all_results(
            [&](const Settings& settings) {
                return scene_features(settings, shot, {(bits & 8) != 0, (bits & 16) != 0, (bits & 32) != 0});
            },
            results);
    }
    return results;
}

}  // namespace

std::vector<Defines> all_variants(const ProgramDeclaration& program) {
    static const std::array feature_lists{all_pipeline_features(), all_scene_features()};
    std::string source;
    for (const std::string_view file : program.files) {
        source += gl::shader_source(file);
    }
    std::vector<Defines> variants = program.variants;
    for (const std::set<Defines>& lists : feature_lists) {
        std::set<Defines> named;
        for (const Defines& features : lists) {
            named.insert(features_named_in(source, features));
        }
        for (const Defines& start : std::exchange(variants, {})) {
            for (const Defines& features : named) {
                Defines& variant = variants.emplace_back(start);
                variant.insert(variant.end(), features.begin(), features.end());
            }
        }
    }
    return variants;
}

}  // namespace loam
