#pragma once

#include <QWidget>
#include <string>
#include <vector>

namespace loam {

/// Describes each visible widget under `root` whose text is elided or cut, or that reaches outside its
/// parent. Content may be taller than an area that scrolls it, but not wider.
[[nodiscard]] std::vector<std::string> find_clipping(const QWidget& root);

}  // namespace loam
