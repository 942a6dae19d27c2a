// The noise of core/gen, to the last bit: the same additions and multiplications in the same order, each
// `precise` so that none is fused or moved. KIND is a NoiseKind.
layout(local_size_x = 64) in;

struct Octave {
    uint seed;
    int shift;
    int u_x;
    int u_z;
    int v_x;
    int v_z;
    int rise;
    int offset;
    float strength;
    float unit_cosine;
    float unit_sine;
};

layout(std430, binding = 0) readonly buffer Octaves { Octave octaves[]; };
// A list of each: x, y and z, and as floats the warp's x and z and the slope's.
layout(std430, binding = 1) readonly buffer Points { int lists[]; };
layout(std430, binding = 2) writeonly buffer Results { float results[]; };

// The number of points, and of octaves.
layout(location = 0) uniform ivec4 job;

float add(float a, float b) {
    precise float sum = a + b;
    return sum;
}

float mul(float a, float b) {
    precise float product = a * b;
    return product;
}

float dot2(vec2 a, vec2 b) {
    return add(mul(a.x, b.x), mul(a.y, b.y));
}

float blend(float from, float to, float share) {
    return add(from, mul(add(to, -from), share));
}

float fade(float t) {
    return mul(mul(mul(t, t), t), add(mul(t, add(mul(t, 6.0), -15.0)), 10.0));
}

float inverse_root(float value) {
    float guess = uintBitsToFloat(0x5f375a86u - (floatBitsToUint(value) >> 1));
    for (int step = 0; step < 2; ++step) {
        guess = mul(guess, add(1.5, -mul(mul(mul(value, 0.5), guess), guess)));
    }
    return guess;
}

float root(float value) {
    return mul(value, inverse_root(add(value, 1e-9)));
}

// Three numbers from -512 to 511.
vec3 parts(uint value) {
    value = (value ^ value >> 15) * 0x2c1b3c6du;
    value = (value ^ value >> 13) * 0x297a2d39u;
    return vec3(ivec3(uvec3(value) << uvec3(0, 10, 20)) >> 22);
}

struct Coordinate {
    // The hash inputs of the lattice line below the one below, that one, and the one above.
    uvec3 lines;
    float within;
};

Coordinate locate(int fixed_point, Octave octave, int axis) {
    const uvec3 primes = uvec3(0x9e3779b1u, 0x85ebca77u, 0xc2b2ae3du);
    int cell = 1 << octave.shift;
    int moved = fixed_point + octave.offset * (2 * axis + 1);
    uvec3 lines = uvec3((moved + ivec3(-cell, 0, cell)) >> octave.shift) * primes[axis];
    return Coordinate(lines, mul(float(moved & (cell - 1)), intBitsToFloat((127 - octave.shift) << 23)));
}

// Of the present point and octave.
Coordinate u;
Coordinate v;

vec2 from_corner(int corner) {
    return vec2(add(u.within, -float(corner & 1)), add(v.within, -float(corner >> 1)));
}

vec3 parts_of_corner(int corner, uint plane) {
    return parts(u.lines[1 + (corner & 1)] + v.lines[1 + (corner >> 1)] + plane);
}

float blend_corners(vec4 values) {
    float share = fade(u.within);
    return blend(blend(values.x, values.y, share), blend(values.z, values.w, share), fade(v.within));
}

float gradient_plane(uint plane, float above) {
    vec4 values;
    for (int corner = 0; corner < 4; ++corner) {
        vec3 slope = parts_of_corner(corner, plane);
        values[corner] = add(dot2(slope.xy, from_corner(corner)), mul(slope.z, above));
    }
    return blend_corners(values);
}

// The squared distances to the nearest two points, and a number of the nearest's.
vec3 nearest_points(uint plane) {
    const float jitter = 0.4 / 512.0;
    vec3 found = vec3(16, 16, 0);
    for (int cell = 0; cell < 9; ++cell) {
        vec3 chance = parts(u.lines[cell % 3] + v.lines[cell / 3] + plane);
        vec2 gap = vec2(add(add(mul(chance.x, jitter), float(cell % 3) - 0.5), -u.within),
                        add(add(mul(chance.y, jitter), float(cell / 3) - 0.5), -v.within));
        float square = dot2(gap, gap);
        found = vec3(min(found.x, square), min(found.y, max(found.x, square)), square < found.x ? chance.z : found.z);
    }
    return found;
}

float wave(vec2 per_cell, uint plane, float lead) {
    vec4 values;
    for (int corner = 0; corner < 4; ++corner) {
        float start = add(mul(parts_of_corner(corner, plane).x, 1.0 / 1024.0), lead);
        float phase = add(dot2(from_corner(corner), per_cell), start);
        values[corner] = add(mul(abs(add(add(phase, -floor(phase)), -0.5)), 4.0), -1.0);
    }
    return blend_corners(values);
}

float gullies(Octave octave, inout vec2 slope) {
    vec2 across = vec2(-slope.y, slope.x);
    float unit = mul(inverse_root(add(dot2(across, across), 0.02)), 1.1);
    vec2 per_cell = vec2(mul(dot2(across, vec2(octave.unit_cosine, octave.unit_sine)), unit),
                         mul(dot2(across, vec2(-octave.unit_sine, octave.unit_cosine)), unit));
    float tilt = wave(per_cell, octave.seed, 0.25);
    slope = vec2(add(slope.x, mul(mul(tilt, across.x), 0.7)), add(slope.y, mul(mul(tilt, across.y), 0.7)));
    return wave(per_cell, octave.seed, 0.0);
}

int listed(int list) {
    return lists[list * job.x + int(gl_GlobalInvocationID.x)];
}

int along(int per_x, int per_z) {
    vec2 warp = intBitsToFloat(ivec2(listed(3), listed(4)));
    return listed(0) * per_x + listed(2) * per_z + int(dot2(warp, vec2(per_x, per_z)));
}

void main() {
    const float gradient_scale = 2.25 / 512.0;
    int point = int(gl_GlobalInvocationID.x);
    if (point >= job.x) {
        return;
    }
    vec2 slope = intBitsToFloat(ivec2(listed(5), listed(6)));
    vec2 sum = vec2(0);
    for (int index = 0; index < job.y; ++index) {
        Octave octave = octaves[index];
        u = locate(along(octave.u_x, octave.u_z), octave, 0);
        v = locate(along(octave.v_x, octave.v_z), octave, 2);
#if KIND == 0
        sum.x = add(sum.x, mul(gradient_plane(octave.seed, 0.0), mul(octave.strength, gradient_scale)));
#elif KIND == 1
        Coordinate y = locate(listed(1) * octave.rise, octave, 1);
        float below = gradient_plane(y.lines[1] + octave.seed, y.within);
        float above = gradient_plane(y.lines[2] + octave.seed, add(y.within, -1.0));
        sum.x = add(sum.x, mul(blend(below, above, fade(y.within)), mul(octave.strength, gradient_scale)));
#elif KIND == 2
        sum.x = add(sum.x, mul(root(nearest_points(octave.seed).x), octave.strength));
#elif KIND == 3
        vec3 found = nearest_points(octave.seed);
        sum = vec2(add(root(found.y), -root(found.x)), add(mul(found.z, 1.0 / 1024.0), 0.5));
#else
        sum.x = add(sum.x, mul(gullies(octave, slope), octave.strength));
#endif
    }
    results[point] = sum.x;
    results[job.x + point] = sum.y;
}
