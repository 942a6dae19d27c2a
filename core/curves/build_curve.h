#pragma once

#include "core/base/progress.h"
#include "core/curves/curve.h"
#include "core/edit/style.h"
#include "core/edit/transaction.h"
#include "core/settings/setting.h"

namespace loam {

/// Fills the sweep along `curve`, and clears the headroom of a road. `options` include `profile_options`.
void build_curve(Transaction& transaction, const Curve& curve, const Settings& options, const Style& style,
                 Progress& progress);

}  // namespace loam
