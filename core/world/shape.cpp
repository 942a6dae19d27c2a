#include "core/world/shape.h"

#include <algorithm>

#include "core/world/block_name.h"

namespace loam {
namespace {

constexpr int last = shape_units - 1;
constexpr int half = shape_units / 2;
constexpr Box whole{{0, 0, 0}, {last, last, last}};

// A step is a slab with any of the four quarters of the other half: bit 0 at -x -z, then clockwise from
// above.
constexpr int quarter_sets = 16;
enum : ShapeId { first_step = 1, cross = first_step + 2 * quarter_sets, crop, cactus };

/// The places of a layer across `facing` that are filled and have nothing in front of them.
SideArea exposed_area(const std::vector<Box>& boxes, Facing facing, int layer) {
    const int axis = axis_of(facing);
    const auto area_at = [&](int depth) {
        SideArea area;
        for (const Box& box : boxes) {
            const SideArea row = ((1U << box.size()[width_axis[axis]]) - 1) << box.min[width_axis[axis]];
            const bool cut = box.min[axis] <= depth && depth <= box.max[axis];
            for (int line = box.min[height_axis[axis]]; cut && line <= box.max[height_axis[axis]]; ++line) {
                area |= row << (line * shape_units);
            }
        }
        return area;
    };
    return area_at(layer) & ~area_at(layer + normal_of(facing)[axis]);
}

class ShapeTable {
public:
    ShapeTable() {
        add({whole}, {});
        for (int index = 0; index < 2 * quarter_sets; ++index) {
            add_solid(step_boxes(index / quarter_sets == 1, index % quarter_sets));
        }
        constexpr VoxelPos up{0, shape_units, 0};
        add({{{3, 0, 3}, {12, 11, 12}}},
            {{Facing::pos_z, {0, 0, 2}, {16, 0, 12}, up}, {Facing::pos_z, {0, 0, 14}, {16, 0, -12}, up}});
        add({{{0, 0, 0}, {last, 13, last}}}, hash_panels(4));
        std::vector<Panel> column = hash_panels(2);
        for (const Facing facing : {Facing::neg_y, Facing::pos_y}) {
            column.push_back(
                {facing, {0, is_positive(facing) ? shape_units : 0, 0}, {16, 0, 0}, {0, 0, 16}, ~SideArea()});
        }
        add({{{2, 0, 2}, {13, last, 13}}}, column);
    }

    std::vector<Shape> shapes;
    std::vector<Panel> panels{Panel{}};

private:
    static std::vector<Box> step_boxes(bool top, int quarters) {
        std::vector<Box> boxes{Box{{0, 0, 0}, {last, half - 1, last}}.moved({0, top ? half : 0, 0})};
        constexpr std::array<VoxelPos, 4> corners{{{0, 0, 0}, {half, 0, 0}, {half, 0, half}, {0, 0, half}}};
        for (int quarter = 0; quarter < 4; ++quarter) {
            if ((quarters >> quarter & 1) != 0) {
                boxes.push_back(Box{{}, {half - 1, half - 1, half - 1}}.moved(
                    corners[quarter] + VoxelPos{0, top ? 0 : half, 0}));
            }
        }
        return boxes;
    }

    /// Four upright panels, each `inset` from a side, that make a # when seen from above.
    static std::vector<Panel> hash_panels(int inset) {
        return {{Facing::neg_x, {inset, 0, 0}, {0, 16, 0}, {0, 0, 16}},
                {Facing::pos_x, {shape_units - inset, 0, 0}, {0, 16, 0}, {0, 0, 16}},
                {Facing::neg_z, {0, 0, inset}, {16, 0, 0}, {0, 16, 0}},
                {Facing::pos_z, {0, 0, shape_units - inset}, {16, 0, 0}, {0, 16, 0}}};
    }

    /// Takes the widest, then tallest, rectangle out of `area`, and makes it a panel.
    static Panel take_panel(SideArea& area, Facing facing, int layer) {
        int first = 0;
        while (!area[first]) {
            ++first;
        }
        SideArea row;
        for (int bit = first; bit / shape_units == first / shape_units && area[bit]; ++bit) {
            row[bit] = true;
        }
        SideArea taken;
        for (SideArea next = row; next.any() && (next & ~area).none(); next <<= shape_units) {
            taken |= next;
        }
        area &= ~taken;

        const int axis = axis_of(facing);
        Panel panel{.facing = facing,
                    .border = layer == (is_positive(facing) ? last : 0) ? taken : SideArea()};
        panel.corner[axis] = layer + (is_positive(facing) ? 1 : 0);
        panel.corner[width_axis[axis]] = first % shape_units;
        panel.corner[height_axis[axis]] = first / shape_units;
        panel.width[width_axis[axis]] = static_cast<int>(row.count());
        panel.height[height_axis[axis]] = static_cast<int>(taken.count() / row.count());
        return panel;
    }

    void add_solid(const std::vector<Box>& boxes) {
        std::vector<Panel> surface;
        for (const Facing facing : all_facings) {
            for (int layer = 0; layer < shape_units; ++layer) {
                for (SideArea area = exposed_area(boxes, facing, layer); area.any();) {
                    surface.push_back(take_panel(area, facing, layer));
                }
            }
        }
        add(boxes, surface);
    }

    void add(const std::vector<Box>& boxes, const std::vector<Panel>& own) {
        Shape& shape = shapes.emplace_back(Shape{boxes, static_cast<std::uint16_t>(panels.size())});
        for (const Panel& panel : own) {
            panels.push_back(panel);
            shape.covered[index_of(panel.facing)] |= panel.border;
        }
        shape.end_panel = static_cast<std::uint16_t>(panels.size());
    }
};

const ShapeTable& table() {
    static const ShapeTable shared;
    return shared;
}

ShapeId stairs_for(std::string_view name) {
    // For stairs that rise toward north; each quarter turn moves the bits up by one.
    constexpr std::array<std::pair<std::string_view, int>, 4> corners{
        {{"inner_left", 0b1011}, {"inner_right", 0b0111}, {"outer_left", 0b0001}, {"outer_right", 0b0010}}};
    const auto* corner =
        std::ranges::find(corners, property_of(name, "shape"), [](const auto& entry) { return entry.first; });
    const int turns =
        static_cast<int>(std::ranges::find(compass, property_of(name, "facing")) - compass.begin()) % 4;
    const int turned = (corner == corners.end() ? 0b0011 : corner->second) << turns;
    return first_step + (property_of(name, "half") == "top" ? quarter_sets : 0) +
           (turned | turned >> 4) % quarter_sets;
}

}  // namespace

ShapeId shape_for(Form form, std::string_view block_name) {
    switch (form) {
    case Form::slab: {
        const std::string_view type = property_of(block_name, "type");
        return type == "double" ? cube_shape : first_step + (type == "top" ? quarter_sets : 0);
    }
    case Form::stairs:
        return stairs_for(block_name);
    case Form::cross:
        return cross;
    case Form::crop:
        return crop;
    case Form::cactus:
        return cactus;
    case Form::cube:
    case Form::log:
        break;
    }
    return cube_shape;
}

const Shape& shape_of(ShapeId id) {
    return table().shapes[id];
}

std::span<const Panel> all_panels() {
    return table().panels;
}

}  // namespace loam
