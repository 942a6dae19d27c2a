#include "compute/light_rows.glsl"

// Finds the voxels that one level of light reaches, from those that brighter levels do.
layout(local_size_x = 64) in;

// Four bit planes of absorption, and then of red, green and blue emission.
layout(std430, binding = 0) readonly buffer Planes { uvec2 planes[]; };
// By z and x, the highest voxel that absorbs light, from the bottom of these 64.
layout(std430, binding = 1) readonly buffer Sky { int sky[]; };

// The level, and a bit for each absorption that occurs.
layout(location = 0) uniform ivec4 job;

uvec2 voxels_with(int field, int value, int row) {
    uvec2 same = uvec2(~0u);
    for (int bit = 0; bit < 4; ++bit) {
        same &= planes[(field * 4 + bit) * row_count + row] ^ uint((value >> bit & 1) - 1);
    }
    return same;
}

uvec2 under_open_sky(int row) {
    uvec2 open = uvec2(0);
    for (int x = 0; x < 32; ++x) {
        int place = (row & 63) * 64 + x;
        open |= uvec2(lessThan(ivec2(sky[place], sky[place + 32]), ivec2(row >> 6))) << x;
    }
    return open;
}

// What is wrong at the sides moves in by one voxel a level, and so never gets to the section.
uvec2 touching(int channel, int level, int row) {
    uvec2 own = reached[reached_at(channel, level, row)];
    uvec2 around = own << 1 | own >> 1 | uvec2(own.y << 31, own.x >> 31);
    for (int side = 0; side < 4; ++side) {
        int other = row + (side < 2 ? 1 : 64) * ((side & 1) * 2 - 1);
        around |= reached[reached_at(channel, level, clamp(other, 0, row_count - 1))];
    }
    return around;
}

void main() {
    int row = int(gl_GlobalInvocationID.x);
    int channel = int(gl_GlobalInvocationID.y);
    int level = job.x;
    uvec2 lit = level < max_light ? reached[reached_at(channel, level + 1, row)] : uvec2(0);
    if (channel < 3) {
        lit |= voxels_with(channel + 1, level, row);
    } else if (level == max_light) {
        lit = under_open_sky(row);
    }
    for (int absorption = 0; level + 1 + absorption <= max_light; ++absorption) {
        if ((job.y >> absorption & 1) != 0) {
            lit |= voxels_with(0, absorption, row) & touching(channel, level + 1 + absorption, row);
        }
    }
    reached[reached_at(channel, level, row)] = lit;
}
