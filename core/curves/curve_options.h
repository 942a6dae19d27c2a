#pragma once

#include <span>

#include "core/curves/sweep.h"
#include "core/settings/setting.h"

namespace loam {

/// `straight` and `closed`.
[[nodiscard]] std::span<const Setting> spline_options();
/// `form` and `rise`.
[[nodiscard]] std::span<const Setting> arch_options();
/// `profile`, its sizes, `headroom` and `taper`.
[[nodiscard]] std::span<const Setting> profile_options();

// Each of these reads the options above from any settings that include them.
[[nodiscard]] Curve make_spline(const Settings& options, std::span<const VoxelPos> points);
[[nodiscard]] Curve make_arch(const Settings& options, VoxelPos from, VoxelPos to);
[[nodiscard]] SweepProfile make_profile(const Settings& options);

inline constexpr int max_arch_rise = 256;

}  // namespace loam
