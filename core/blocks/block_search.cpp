#include "core/blocks/block_search.h"

#include <glm/glm.hpp>
#include <glm/gtc/color_space.hpp>

#include "core/base/text.h"

namespace loam {
namespace {

bool matches_wildcards(std::string_view pattern, std::string_view text) {
    const std::vector<std::string_view> parts = split(pattern, '*');
    if (!text.starts_with(parts.front())) {
        return false;
    }
    std::size_t at = parts.front().size();
    for (std::size_t index = 1; index + 1 < parts.size(); ++index) {
        if (at = text.find(parts[index], at); at == std::string_view::npos) {
            return false;
        }
        at += parts[index].size();
    }
    return text.substr(at).ends_with(parts.back());
}

glm::vec3 to_oklab(Rgba colour) {
    // A vector times one of these takes its dot product with each line.
    constexpr glm::mat3 to_cones(0.4122215, 0.5363325, 0.0514460,  //
                                 0.2119035, 0.6806995, 0.1073970,  //
                                 0.0883025, 0.2817188, 0.6299787);
    constexpr glm::mat3 to_lab(0.2104543, 0.7936178, -0.0040720,  //
                               1.9779985, -2.4285922, 0.4505937,  //
                               0.0259040, 0.7827718, -0.8086758);
    const glm::vec3 linear =
        glm::convertSRGBToLinear(glm::vec3(colour.red, colour.green, colour.blue) / 255.0F);
    return glm::pow(linear * to_cones, glm::vec3(1.0F / 3)) * to_lab;
}

}  // namespace

bool matches_search(const BlockEntry& block, std::string_view typed) {
    const std::string wanted = ascii_lower(trim(typed));
    const std::string name = ascii_lower(block.name);
    if (wanted.find('*') != std::string::npos) {
        return matches_wildcards(wanted, name) ||
               matches_wildcards(wanted, std::string_view(name).substr(name.find(':') + 1));
    }
    const std::string text = name + ' ' + ascii_lower(block.label);
    return std::ranges::all_of(split(wanted, ' '),
                               [&](std::string_view word) { return text.find(word) != std::string::npos; });
}

bool matches_exactly(const BlockEntry& block, std::string_view typed) {
    const std::string wanted = ascii_lower(trim(typed));
    const std::string name = ascii_lower(block.name);
    return wanted == ascii_lower(block.label) || wanted == name || wanted == name.substr(name.find(':') + 1);
}

float perceptual_distance(Rgba a, Rgba b) {
    return glm::length((to_oklab(a) - to_oklab(b)) * glm::vec3(1, 2, 2));
}

}  // namespace loam
