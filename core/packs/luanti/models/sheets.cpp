#include "core/packs/luanti/models/sheets.h"

#include <glm/glm.hpp>
#include <numbers>

#include "core/blocks/block_name.h"

namespace loam::luanti {
namespace {

/// The corners of a picture: top left, bottom left, bottom right and top right.
struct PictureSheet {
    std::array<MeshCorner, 4> corners;

    /// An upright square about the centre, which faces +z.
    [[nodiscard]] static PictureSheet centred(float side) {
        const float half = side / 2;
        return {{{{{-half, half, 0}, {0, 0}},
                  {{-half, -half, 0}, {0, 1}},
                  {{half, -half, 0}, {1, 1}},
                  {{half, half, 0}, {1, 0}}}}};
    }

    /// The same on the node's floor. The picture repeats upward `repeats` times.
    [[nodiscard]] static PictureSheet standing(float side, float repeats = 1) {
        PictureSheet sheet = centred(side).moved({0, side / 2 - 0.5F, 0});
        for (const int top : {0, 3}) {
            sheet.corners[top].position.y += side * (repeats - 1);
            sheet.corners[top].uv.y -= repeats - 1;
        }
        return sheet;
    }

    [[nodiscard]] PictureSheet moved(glm::vec3 offset) const {
        PictureSheet sheet = *this;
        for (MeshCorner& corner : sheet.corners) {
            corner.position += offset;
        }
        return sheet;
    }

    [[nodiscard]] PictureSheet turned(const glm::mat3& rotation) const {
        PictureSheet sheet = *this;
        for (MeshCorner& corner : sheet.corners) {
            corner.position = rotation * corner.position;
        }
        return sheet;
    }

    [[nodiscard]] PictureSheet turned(int axis, float degrees) const {
        return turned(rotation_about(axis, degrees));
    }
};

PaintedTile sheet_paint(PaintedTile tile, bool shaded) {
    tile.two_sided = true;
    tile.quad.shaded = shaded;
    return tile;
}

/// The sheets of one of the shapes of `meshoptions`.
std::vector<PictureSheet> plant_sheets(PictureSheet sheet, int shape) {
    constexpr int plus = 1;
    constexpr int star = 2;
    constexpr int hash = 3;
    constexpr int leaning_hash = 4;
    if (shape == star) {
        return {sheet, sheet.turned(1, 120), sheet.turned(1, 240)};
    }
    if (shape == hash) {
        sheet = sheet.moved({0, 0, -0.25F});
    } else if (shape == leaning_hash) {
        sheet.corners[0].position.z = sheet.corners[3].position.z = 0.5F;
    } else {
        return {sheet.turned(1, shape == plus ? 0 : -45), sheet.turned(1, shape == plus ? 90 : 45)};
    }
    return {sheet, sheet.turned(1, 90), sheet.turned(1, 180), sheet.turned(1, 270)};
}

/// Which of a rail's tiles joins these headings, and by how many quarters it is turned clockwise. `headings`
/// has a bit for each entry of `compass`.
std::pair<int, int> rail_piece(unsigned headings) {
    // Unturned, the tiles join north and south; east and south; those three; and all four.
    constexpr std::array<unsigned, 4> joined{0b0101, 0b0110, 0b0111, 0b1111};
    constexpr std::array<int, 4> straight_first{0, 3, 1, 2};
    for (int tile = 0; tile < 4; ++tile) {
        for (const int turns : straight_first) {
            if (((joined[tile] << turns | joined[tile] >> (4 - turns)) & 15) == headings) {
                return {tile, turns};
            }
        }
    }
    return {0, (headings & 0b1010) != 0 ? 3 : 0};
}

}  // namespace

void add_plant(QuadBuilder& builder) {
    const NodeState& state = builder.state();
    const bool is_rooted = state.node.drawtype == DrawType::plantlike_rooted;
    PaintedTile tile = sheet_paint(is_rooted ? builder.special_tile(0) : builder.tile(0), false);
    if (is_rooted && tile.quad.material == Material::opaque) {
        tile.quad.material = Material::cutout;
    }
    constexpr int larger_bit = 16;
    const int options = state.node.paramtype2 == "meshoptions" ? state.param2 : 0;
    const float side =
        state.node.visual_scale * ((options & larger_bit) != 0 ? std::numbers::sqrt2_v<float> : 1);
    const float repeats = state.node.paramtype2 == "leveled" ? state.param2 / 16.0F : 1;
    const glm::mat3 mounting =
        state.node.paramtype2.ends_with("wallmounted") ? state.rotation() : glm::mat3(1);
    for (const PictureSheet& sheet : plant_sheets(PictureSheet::standing(side, repeats), options & 7)) {
        builder.add_face(
            tile, sheet.moved({0, is_rooted ? 1 : 0, 0}).turned(mounting * state.fine_rotation()).corners);
    }
}

void add_fire(QuadBuilder& builder) {
    const PaintedTile tile = sheet_paint(builder.tile(0), false);
    const PictureSheet flame = PictureSheet::standing(builder.node().visual_scale);
    for (const float degrees : {0.0F, 90.0F, 180.0F, 270.0F}) {
        builder.add_face(tile, flame.turned(0, 10).moved({0, 0, -0.4F}).turned(1, degrees).corners);
    }
    for (const PictureSheet& sheet : plant_sheets(flame, 0)) {
        builder.add_face(tile, sheet.corners);
    }
}

void add_torch(QuadBuilder& builder) {
    constexpr std::array<float, 8> degrees_of_wall{-45, 45, 0, 180, 90, -90, 45, -45};
    const int wall = builder.state().wallmounted();
    const int up = wall_of_wallmounted(wall).y;
    // The picture grows away from its support.
    const float side = builder.node().visual_scale;
    const glm::vec3 offset = glm::vec3(up == 0 ? 1 : 0, up, 0) * (1 - side) / 2.0F;
    builder.add_face(sheet_paint(builder.tile(up == 0 ? 2 : (up > 0 ? 1 : 0)), false),
                     PictureSheet::centred(side).moved(offset).turned(1, degrees_of_wall[wall]).corners);
}

void add_sign(QuadBuilder& builder) {
    constexpr std::array<float, 8> degrees_of_wall{0, 0, 0, 180, 90, -90, 90, -90};
    constexpr float gap = 1.0F / 16;
    const int wall = builder.state().wallmounted();
    const PictureSheet on_east_wall =
        PictureSheet::centred(builder.node().visual_scale).moved({0, 0, gap - 0.5F}).turned(1, -90);
    builder.add_face(
        sheet_paint(builder.tile(0), true),
        on_east_wall.turned(2, 90.0F * wall_of_wallmounted(wall).y).turned(1, degrees_of_wall[wall]).corners);
}

void add_rail(QuadBuilder& builder) {
    constexpr float gap = 1.0F / 64;
    const PictureSheet lying = PictureSheet::centred(1).turned(0, -90).moved({0, gap - 0.5F, 0});
    for (unsigned headings = 0; headings < 16; ++headings) {
        const auto [index, turns] = rail_piece(headings);
        PaintedTile tile = sheet_paint(builder.tile(index), true);
        for (int heading = 0; heading < 4; ++heading) {
            ((headings >> heading & 1) != 0 ? tile.quad.if_connected : tile.quad.unless_connected) |=
                facing_bit(compass_facings[heading]);
        }
        builder.add_face(tile, lying.turned(1, -90.0F * turns).corners);
    }
}

}  // namespace loam::luanti
