#pragma once

#include "core/world/generator.h"

namespace loam {

/// The name of the record that holds a world's GeneratorSpec.
inline constexpr const char* generator_record = "generator";

[[nodiscard]] std::string encode_spec(const GeneratorSpec& spec);
/// Throws Error with the cause.
[[nodiscard]] GeneratorSpec decode_spec(std::string_view text);

}  // namespace loam
