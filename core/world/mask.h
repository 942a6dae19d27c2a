#pragma once

#include <array>
#include <bit>
#include <cstdint>

#include "core/world/box.h"

namespace loam {

/// One bit for each voxel of a section: bit x of `rows[y * 32 + z]`.
/// A new mask is not cleared unless it is written `Mask{}`.
struct alignas(64) Mask {
    std::array<std::uint32_t, section_area> rows;

    [[nodiscard]] bool test(int index) const {
        return (rows[index / section_size] >> (index % section_size) & 1) != 0;
    }

    [[nodiscard]] int count() const;
    /// The tight box around the set bits, in the section's own coordinates.
    [[nodiscard]] Box bounds() const;

    friend bool operator==(const Mask&, const Mask&) = default;
};

/// Calls `visit` with the number of each set bit, lowest first.
template <class Word, class Visit>
void for_each_bit(Word bits, Visit visit) {
    for (; bits != 0; bits &= bits - 1) {
        visit(std::countr_zero(bits));
    }
}

}  // namespace loam
