#pragma once

namespace loam {

/// Says that the calling thread does long work, so that waking it never takes the core from the thread that
/// draws. Its share of the cores stays the same.
void run_in_background();

}  // namespace loam
