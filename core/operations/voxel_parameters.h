#pragma once

#include <string_view>

#include "core/edit/flood.h"
#include "core/edit/transformed_paste.h"
#include "core/operations/operation.h"

// The parameters that operations on voxels share, and what they read from them.

namespace loam {

/// `box`, for OperationArguments::region. The editor passes its selection, which may have any shape.
[[nodiscard]] Parameter region_parameter();
/// `at`, for OperationArguments::place.
[[nodiscard]] Parameter place_parameter();
/// `at`, for OperationArguments::path.
[[nodiscard]] Parameter path_parameter();
/// `at`, for an operation on one block. Reading it throws UsageError if it is outside the world.
[[nodiscard]] Parameter block_position_parameter();
[[nodiscard]] VoxelPos block_position(const OperationArguments& arguments);
/// `block`, for OperationArguments::style.
[[nodiscard]] Parameter block_parameter();
/// Its choices are in the order of Facing.
[[nodiscard]] Parameter facing_parameter(std::string_view key, std::string_view label, std::string_view help);

/// `parameters`, followed by the masks, the pattern if there is a `block`, the mirrors and the seed, for
/// OperationArguments::style.
[[nodiscard]] Parameters with_style(Parameters parameters);
/// Like `with_style`, and with `connect`.
[[nodiscard]] Parameters with_connecting_style(Parameters parameters);

/// The style with its gradient fitted to a stroke, or to its first dab while the rest is not yet drawn.
[[nodiscard]] Style stroke_style(const OperationContext& context, VoxelPos start, int radius);

[[nodiscard]] Parameter no_entities_parameter();
[[nodiscard]] Parameter no_biomes_parameter();
/// `parameters`, followed by `with_air`, `no_entities` and `no_biomes`.
[[nodiscard]] Parameters with_piece(Parameters parameters);
/// The voxels of the region, with all that those say.
[[nodiscard]] Piece piece_of(const OperationContext& context);

/// `parameters`, followed by the angles and the scales, and the transform that those describe.
[[nodiscard]] Parameters with_free_transform(Parameters parameters);
[[nodiscard]] FreeTransform free_transform_of(const OperationArguments& arguments);

/// `parameters`, which include `at`, followed by all that says how a piece is turned, scaled and pasted
/// there.
[[nodiscard]] Parameters with_transform(Parameters parameters);
[[nodiscard]] PieceTransform transform_of(const OperationArguments& arguments, const Box& source);

/// The parameters of `copy` and `move`, and the transform that they describe.
[[nodiscard]] Parameters transform_parameters();
[[nodiscard]] PieceTransform transform_of(const OperationArguments& arguments);

/// `face`.
[[nodiscard]] Parameter face_parameter();
/// From `at`, `face` and `reach`.
[[nodiscard]] FloodFill flood_fill_of(const OperationContext& context, FloodFill::Over over);

}  // namespace loam
