#include "core/gen/noise.h"

#include <algorithm>
#include <array>
#include <bit>

#include "core/hash.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/gen/noise.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace loam::HWY_NAMESPACE {
namespace {
namespace hn = hwy::HWY_NAMESPACE;

constexpr hn::CappedTag<float, Points::batch> floats;
constexpr hn::CappedTag<std::int32_t, Points::batch> ints;
constexpr hn::CappedTag<std::uint32_t, Points::batch> words;
using Floats = hn::Vec<decltype(floats)>;
using Words = hn::Vec<decltype(words)>;

constexpr std::array<std::uint32_t, 3> axis_primes{0x9e3779b1, 0x85ebca77, 0xc2b2ae3d};

HWY_INLINE Floats constant(float value) {
    return hn::Set(floats, value);
}

HWY_INLINE Words word(std::uint32_t value) {
    return hn::Set(words, value);
}

/// One coordinate on an octave's lattice.
struct Coordinate {
    /// The hash inputs of the lattice lines below and above.
    Words low;
    Words high;
    /// From 0 at the line below to 1 at the line above.
    Floats within;
};

HWY_INLINE Coordinate locate(Words fixed, const Octave& octave, int axis) {
    const std::uint32_t cell = 1U << octave.shift;
    const Words moved = hn::Add(fixed, word(octave.offset * (2 * axis + 1)));
    const auto line = [&](Words value) {
        const auto index = hn::ShiftRightSame(hn::BitCast(ints, value), octave.shift);
        return hn::Mul(hn::BitCast(words, index), word(axis_primes[axis]));
    };
    // The quotient is a power of two, so it is exact.
    const Floats scale = constant(1.0F / static_cast<float>(cell));
    const Floats within =
        hn::Mul(hn::ConvertTo(floats, hn::BitCast(ints, hn::And(moved, word(cell - 1)))), scale);
    return {line(moved), line(hn::Add(moved, word(cell))), within};
}

HWY_INLINE Words load(const std::vector<std::int32_t>& values, std::size_t index) {
    return hn::BitCast(words, hn::LoadU(ints, &values[index]));
}

HWY_INLINE void locate_flat(const Points& points, std::size_t index, const Octave& octave, Coordinate& u,
                            Coordinate& v) {
    const Words x = load(points.x, index);
    const Words z = load(points.z, index);
    u = locate(hn::Add(hn::Mul(x, word(octave.cosine)), hn::Mul(z, word(octave.sine))), octave, 0);
    v = locate(hn::Sub(hn::Mul(z, word(octave.cosine)), hn::Mul(x, word(octave.sine))), octave, 2);
}

HWY_INLINE Words scramble(Words value) {
    value = hn::Mul(hn::Xor(value, hn::ShiftRight<15>(value)), word(0x2c1b3c6d));
    return hn::Mul(hn::Xor(value, hn::ShiftRight<13>(value)), word(0x297a2d39));
}

/// One of three numbers from -512 to 511 in a hash.
template <int index>
HWY_INLINE Floats part(Words hash) {
    return hn::ConvertTo(floats, hn::ShiftRight<22>(hn::BitCast(ints, hn::ShiftLeft<index * 10>(hash))));
}

/// 6t⁵ - 15t⁴ + 10t³, which has no slope or curvature at either end.
HWY_INLINE Floats fade(Floats t) {
    const Floats inner = hn::Add(hn::Mul(t, hn::Sub(hn::Mul(t, constant(6)), constant(15))), constant(10));
    return hn::Mul(hn::Mul(hn::Mul(t, t), t), inner);
}

HWY_INLINE Floats blend(Floats from, Floats to, Floats share) {
    return hn::Add(from, hn::Mul(hn::Sub(to, from), share));
}

HWY_INLINE Floats slope_at(Words corner, Floats du, Floats dv, Floats dy) {
    const Words hash = scramble(corner);
    return hn::Add(hn::Add(hn::Mul(part<0>(hash), du), hn::Mul(part<1>(hash), dv)),
                   hn::Mul(part<2>(hash), dy));
}

/// The four corners of one lattice plane, blended. `plane` is its hash input and `dy` the height above it.
HWY_INLINE Floats gradient_plane(const Coordinate& u, const Coordinate& v, Words plane, Floats dy) {
    const Floats past_u = hn::Sub(u.within, constant(1));
    const Floats past_v = hn::Sub(v.within, constant(1));
    const Words near = hn::Add(v.low, plane);
    const Words far = hn::Add(v.high, plane);
    const Floats share = fade(u.within);
    return blend(blend(slope_at(hn::Add(u.low, near), u.within, v.within, dy),
                       slope_at(hn::Add(u.high, near), past_u, v.within, dy), share),
                 blend(slope_at(hn::Add(u.low, far), u.within, past_v, dy),
                       slope_at(hn::Add(u.high, far), past_u, past_v, dy), share),
                 fade(v.within));
}

HWY_INLINE void accumulate(Floats value, float strength, float* out) {
    hn::StoreU(hn::Add(hn::LoadU(floats, out), hn::Mul(value, constant(strength))), floats, out);
}

constexpr float gradient_scale = 2.25F / 512;

}  // namespace

void add_gradient_2d(const Points& points, const Octave& octave, float* out) {
    for (std::size_t index = 0; index < points.size(); index += hn::Lanes(floats)) {
        Coordinate u;
        Coordinate v;
        locate_flat(points, index, octave, u, v);
        accumulate(gradient_plane(u, v, word(octave.seed), constant(0)), octave.strength * gradient_scale,
                   out + index);
    }
}

void add_gradient_3d(const Points& points, const Octave& octave, float* out) {
    for (std::size_t index = 0; index < points.size(); index += hn::Lanes(floats)) {
        Coordinate u;
        Coordinate v;
        locate_flat(points, index, octave, u, v);
        const Coordinate y = locate(hn::Mul(load(points.y, index), word(octave.rise)), octave, 1);
        const Floats below = gradient_plane(u, v, hn::Add(y.low, word(octave.seed)), y.within);
        const Floats above =
            gradient_plane(u, v, hn::Add(y.high, word(octave.seed)), hn::Sub(y.within, constant(1)));
        accumulate(blend(below, above, fade(y.within)), octave.strength * gradient_scale, out + index);
    }
}

}  // namespace loam::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace loam {
namespace {

HWY_EXPORT(add_gradient_2d);
HWY_EXPORT(add_gradient_3d);

/// Right triangles with whole sides give rotations without trigonometry.
struct Rotation {
    int cosine;
    int sine;
    int length;
};

constexpr std::array<Rotation, 5> rotations{
    {{4, 3, 5}, {5, 12, 13}, {35, 12, 37}, {20, 21, 29}, {8, 15, 17}}};

Octave make_octave(std::uint64_t seed, int index, const NoiseShape& shape) {
    const int wavelength = std::max(2, shape.wavelength >> index);
    const Rotation rotation = rotations[(seed % rotations.size() + index) % rotations.size()];
    const std::uint64_t hash = hash_values(seed, index);
    Octave octave;
    octave.seed = static_cast<std::uint32_t>(hash);
    // A step of about 2⁹ a block keeps the wavelength within 0.2 %. One octave then repeats after some
    // millions of blocks, each at a different distance, so their sum never does.
    octave.shift = static_cast<int>(std::bit_width(static_cast<unsigned>(wavelength))) + 8;
    const std::int64_t cell = std::int64_t{1} << octave.shift;
    octave.cosine = static_cast<std::int32_t>(cell * rotation.cosine / rotation.length / wavelength);
    octave.sine = static_cast<std::int32_t>(cell * rotation.sine / rotation.length / wavelength);
    octave.rise = static_cast<std::int32_t>(cell * 100 / shape.height_percent / wavelength);
    octave.offset = static_cast<std::int32_t>(hash >> (64 - octave.shift));
    return octave;
}

using Kernel = void (*)(const Points&, const Octave&, float*);

Field sum_octaves(std::span<const Octave> octaves, const Points& points, Kernel kernel) {
    Field field(points.size());
    for (const Octave& octave : octaves) {
        kernel(points, octave, field.data());
    }
    return field;
}

}  // namespace

Points Points::grid(Axis along_x, Axis along_y, Axis along_z) {
    const std::size_t count = static_cast<std::size_t>(along_x.count) * along_y.count * along_z.count;
    const std::vector<std::int32_t> zeros((count + batch - 1) / batch * batch);
    Points points{zeros, zeros, zeros};
    std::size_t index = 0;
    for (int y = 0; y < along_y.count; ++y) {
        for (int z = 0; z < along_z.count; ++z) {
            for (int x = 0; x < along_x.count; ++x, ++index) {
                points.x[index] = along_x.first + x * along_x.step;
                points.y[index] = along_y.first + y * along_y.step;
                points.z[index] = along_z.first + z * along_z.step;
            }
        }
    }
    return points;
}

Noise::Noise(std::uint64_t seed, NoiseShape shape) {
    float strength = 1;
    for (int index = 0; index < shape.octaves; ++index) {
        octaves_.push_back(make_octave(seed, index, shape));
        octaves_.back().strength = strength;
        strength *= shape.gain;
    }
}

Field Noise::gradient_2d(const Points& points) const {
    return sum_octaves(octaves_, points, HWY_DYNAMIC_DISPATCH(add_gradient_2d));
}

Field Noise::gradient_3d(const Points& points) const {
    return sum_octaves(octaves_, points, HWY_DYNAMIC_DISPATCH(add_gradient_3d));
}

}  // namespace loam
#endif
