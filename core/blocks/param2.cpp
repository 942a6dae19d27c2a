#include "core/blocks/param2.h"

#include <algorithm>

#include "core/blocks/block_name.h"

namespace loam {
namespace {

constexpr int facedir_count = 24;
constexpr std::array wallmounted_walls{Facing::pos_y, Facing::neg_y, Facing::pos_x,
                                       Facing::neg_x, Facing::neg_z, Facing::pos_z};

/// `angle` is clockwise, and `steps` make a whole turn.
int oriented_angle(int angle, int steps, Orientation turn) {
    return ((turn.mirrored ? steps - angle % steps : angle) + turn.quarter_turns * steps / 4) % steps;
}

/// Luanti draws `degrotate` anticlockwise, unlike `facedir`.
int oriented_degrotate(int angle, int steps, Orientation turn) {
    return oriented_angle(angle, steps, {-turn.quarter_turns & 3, turn.mirrored});
}

}  // namespace

NodeFrame frame_of_facedir(int param2) {
    // The low two bits turn the node about its top. The rest then tip its top over to one of the six sides.
    const int facedir = (param2 & 31) % facedir_count;
    const auto tipped = [&](VoxelPos at) {
        return std::array<VoxelPos, 6>{{{at.x, at.y, at.z},
                                        {at.x, at.z, -at.y},
                                        {at.x, -at.z, at.y},
                                        {at.y, -at.x, at.z},
                                        {-at.y, at.x, at.z},
                                        {-at.x, -at.y, at.z}}}[facedir / 4];
    };
    return {tipped(upward_by(1)), tipped(normal_of(compass_facings[facedir % 4]))};
}

int facedir_of_frame(const NodeFrame& frame) {
    for (int facedir = 0; facedir < facedir_count; ++facedir) {
        if (frame_of_facedir(facedir) == frame) {
            return facedir;
        }
    }
    return 0;
}

VoxelPos wall_of_wallmounted(int param2) {
    // 6 and 7 are on the ceiling and the floor, like 0 and 1, but turned by a quarter.
    return normal_of(wallmounted_walls[(param2 & 7) % wallmounted_walls.size()]);
}

int wallmounted_of_wall(VoxelPos wall) {
    return static_cast<int>(std::ranges::find(wallmounted_walls, wall, normal_of) -
                            wallmounted_walls.begin());
}

std::uint8_t oriented_param2(ParamType2 type, std::uint8_t param2, Orientation turn) {
    switch (type) {
    case ParamType2::facedir:
    case ParamType2::colorfacedir: {
        const NodeFrame frame = frame_of_facedir(param2);
        return (param2 & ~31) | facedir_of_frame({turn(frame.top), turn(frame.back)});
    }
    case ParamType2::four_dir:
    case ParamType2::color_four_dir:
        return (param2 & ~3) | oriented_angle(param2 & 3, 4, turn);
    case ParamType2::wallmounted:
    case ParamType2::colorwallmounted: {
        const VoxelPos wall = wall_of_wallmounted(param2);
        return wall.y != 0 ? param2 ^ (turn.upside_down ? 1 : 0)
                           : (param2 & ~7) | wallmounted_of_wall(turn(wall));
    }
    case ParamType2::degrotate:
        return oriented_degrotate(param2, 240, turn);
    case ParamType2::colordegrotate:
        return (param2 & ~31) | oriented_degrotate(param2 & 31, 24, turn);
    case ParamType2::none:
        break;
    }
    return param2;
}

}  // namespace loam
