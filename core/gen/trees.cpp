#include "core/gen/trees.h"

namespace loam {
namespace {

/// Twelve evenly spaced horizontal directions, each about eight blocks long.
constexpr std::array<VoxelPos, 12> branch_directions{{{8, 0, 0},
                                                      {7, 0, 4},
                                                      {4, 0, 7},
                                                      {0, 0, 8},
                                                      {-4, 0, 7},
                                                      {-7, 0, 4},
                                                      {-8, 0, 0},
                                                      {-7, 0, -4},
                                                      {-4, 0, -7},
                                                      {0, 0, -8},
                                                      {4, 0, -7},
                                                      {7, 0, -4}}};

constexpr VoxelPos branch_offset(int heading, int length, int rise) {
    const VoxelPos unit = branch_directions[heading % branch_directions.size()];
    return {unit.x * length / 7, rise, unit.z * length / 7};
}

/// Draws one tree, or without a canvas only measures it. Positions are relative to its foot, and no random
/// draw depends on what the canvas clips.
class TreePainter {
public:
    TreePainter(const Trees::Wood& wood, VoxelPos foot, std::uint64_t seed, Canvas* canvas)
        : wood_(wood), foot_(foot), seed_(seed), rng_(seed), canvas_(canvas) {}

    /// Returns the box around the leaves.
    Box grow(TreeKind kind) {
        switch (kind) {
        case TreeKind::oak:
        case TreeKind::autumn:
        case TreeKind::blossom: {
            Rng rng(mix(seed_));
            const int size = rng.between(3, 5);
            broadleaf(size, rng.between(size - 1, size));
            break;
        }
        case TreeKind::great_oak:
            great_oak();
            break;
        case TreeKind::birch:
            birch();
            break;
        case TreeKind::conifer:
            conifer();
            break;
        case TreeKind::acacia:
            acacia();
            break;
        case TreeKind::palm:
            palm();
            break;
        case TreeKind::bush:
            bush();
            break;
        }
        return crown_;
    }

private:
    /// A trunk that forks into `boughs`, each ending in a clump. `size` is about the crown's radius.
    void broadleaf(int size, int boughs) {
        const int fork = rng_.between(size, size + 2);
        const VoxelPos top{rng_.between(-1, 1), fork + rng_.between(size - 1, size), rng_.between(-1, 1)};
        limb(upward_by(-1), upward_by(fork));
        limb(upward_by(fork), top);
        clump(top, size * 3 + rng_.between(0, 3), size * 2 + 2);
        const int first = rng_.between(0, 11);
        for (int bough = 0; bough < boughs; ++bough) {
            const VoxelPos start = upward_by(fork - rng_.between(0, 1));
            const int length = rng_.between(size - 2, size - 1);
            const VoxelPos end =
                start + branch_offset(first + bough * 12 / boughs, length, rng_.between(1, size - 1));
            limb(start, end);
            clump(end + upward_by(1), size * 2 + rng_.between(2, 4), size + 4);
        }
    }

    void great_oak() {
        const int fork = rng_.between(6, 9);
        for (const VoxelPos corner : {VoxelPos{1, 0, 0}, VoxelPos{0, 0, 1}, VoxelPos{1, 0, 1}}) {
            limb(corner + upward_by(-3), corner + upward_by(fork - rng_.between(0, 2)));
        }
        const int first = rng_.between(0, 11);
        for (int bough = 0; bough < 6; ++bough) {
            const int heading = first + bough * 2;
            const int length = rng_.between(3, 4);
            const VoxelPos elbow = branch_offset(heading, length, fork + rng_.between(0, 3));
            const VoxelPos end = elbow + branch_offset(heading + 1, 2, rng_.between(2, 4) + bough % 2 * 2);
            limb(upward_by(fork - 2), elbow);
            limb(elbow, end);
            clump(end + upward_by(1), rng_.between(13, 17), 10);
        }
        limb(upward_by(-3), upward_by(fork + 9));
        clump(upward_by(fork + 9), 19, 12);
    }

    void birch() {
        const int height = rng_.between(8, 13);
        limb(upward_by(-1), upward_by(height));
        clump(upward_by(height - 1), rng_.between(8, 10), 15);
        for (int twig = 0; twig < 3; ++twig) {
            const int heading = rng_.between(0, 11);
            clump(branch_offset(heading, 2, height - rng_.between(2, 4)), 8, 9);
        }
    }

    /// Whorls that narrow toward the tip.
    void conifer() {
        const int extra = rng_.chance(0.2F) ? 7 : 0;
        const int height = rng_.between(10, 17) + extra;
        const int bare = rng_.between(2, 2 + height / 5);
        const int widest = 7 + height / 2 + rng_.between(0, 2);
        limb(upward_by(-1), upward_by(height - 3));
        for (int y = bare; y <= height; ++y) {
            const int radius = (widest - 3) * (height - y) / (height - bare) + 5;
            clump(upward_by(y),
                  (height - y) % 2 == 0 ? radius : std::max(radius * 5 / 9, y + 1 < height ? 5 : 2), 2);
        }
        clump(upward_by(height + 1), 2, 2);
    }

    void acacia() {
        const int fork = rng_.between(2, 4);
        const int first = rng_.between(0, 11);
        limb(upward_by(-1), upward_by(fork));
        for (int bough = 0; bough < 2; ++bough) {
            const VoxelPos end =
                branch_offset(first + bough * 5, 2 + bough, fork + rng_.between(3, 4) - bough);
            limb(upward_by(fork), end);
            clump(end + upward_by(1), rng_.between(14, 18) - bough * 3, 2);
            clump(end + upward_by(2), 10 - bough * 2, 2);
        }
    }

    void palm() {
        const int heading = rng_.between(0, 11);
        const VoxelPos top = branch_offset(heading, 2, rng_.between(7, 11));
        limb(upward_by(-1), upward_by(3));
        limb(upward_by(3), top);
        clump(top + upward_by(1), 5, 4);
        constexpr std::array<int, 4> arch{1, 1, 0, -1};
        for (const VoxelPos direction : {VoxelPos{1, 0, 0},
                                         {-1, 0, 0},
                                         {0, 0, 1},
                                         {0, 0, -1},
                                         {1, 0, 1},
                                         {-1, 0, 1},
                                         {1, 0, -1},
                                         {-1, 0, -1}}) {
            for (int step = 1; step <= (direction.x * direction.z == 0 ? 4 : 3); ++step) {
                clump(top + VoxelPos{direction.x * step, arch[step - 1], direction.z * step}, 2, 2);
            }
        }
    }

    void bush() {
        limb(upward_by(-1), upward_by(0));
        clump(upward_by(0), rng_.between(7, 10), 7);
    }

    /// Logs that touch face to face, lying along the axis on which the limb is longest.
    void limb(VoxelPos from, VoxelPos to) {
        if (canvas_ == nullptr) {
            return;
        }
        Canvas& canvas = *canvas_;
        const VoxelPos span = Box::between(from, to).size() - VoxelPos{1, 1, 1};
        const BlockId log = wood_.log[span.y >= std::max(span.x, span.z) ? 1 : (span.x > span.z ? 0 : 2)];
        const int steps = std::max({span.x, span.y, span.z, 1});
        VoxelPos pos = foot_ + from;
        for (int step = 0; step <= steps; ++step) {
            for (const int axis : {1, 0, 2}) {
                pos[axis] =
                    foot_[axis] + from[axis] + (to[axis] - from[axis]) * (2 * step + 1) / (2 * steps + 1);
                if (canvas.contains(pos) && canvas[pos] != wood_.log[1]) {
                    canvas[pos] = log;
                }
            }
        }
    }

    /// Leaves in a ragged ellipsoid. Its radii are in quarters of a block.
    void clump(VoxelPos centre, int width, int height) {
        const std::uint64_t seed = rng_.next();
        const VoxelPos middle = foot_ + centre;
        const VoxelPos reach{width / 4, height / 4, width / 4};
        crown_ = crown_.merged({middle - reach, middle + reach});
        if (canvas_ == nullptr) {
            return;
        }
        Canvas& canvas = *canvas_;
        const int full = width * width * height * height;
        // Thinner than a voxel, so that no leaf is left hanging alone.
        const int fringe = std::max(width, height) < 7 ? 0 : full * 4 / std::max(width, height);
        for_each_voxel(canvas.clip({middle - reach, middle + reach}), [&](VoxelPos pos) {
            const VoxelPos at = pos - middle;
            const int distance =
                16 * ((at.x * at.x + at.z * at.z) * height * height + at.y * at.y * width * width);
            if (distance <= full && canvas[pos] == air &&
                (distance <= full - fringe || hash_values(seed, local_index(at)) % 2 == 0)) {
                canvas[pos] = wood_.leaves;
            }
        });
    }

    const Trees::Wood& wood_;
    VoxelPos foot_;
    std::uint64_t seed_;
    Rng rng_;
    Canvas* canvas_;
    Box crown_;
};

Trees::Wood make_wood(const GeneratorInputs& inputs, const std::string& log, const std::string& leaves) {
    return {
        {inputs.block(log + "_log[axis=x]"), inputs.block(log + "_log"), inputs.block(log + "_log[axis=z]")},
        inputs.block(leaves + "_leaves")};
}

}  // namespace

Trees::Trees(const GeneratorInputs& inputs)
    : woods_{make_wood(inputs, "oak", "oak"),     make_wood(inputs, "oak", "oak"),
             make_wood(inputs, "birch", "birch"), make_wood(inputs, "pine", "pine"),
             make_wood(inputs, "oak", "autumn"),  make_wood(inputs, "pine", "blossom"),
             make_wood(inputs, "oak", "birch"),   make_wood(inputs, "oak", "oak"),
             make_wood(inputs, "oak", "oak")} {}

void Trees::draw(TreeKind kind, VoxelPos foot, std::uint64_t seed, Canvas& canvas) const {
    TreePainter(woods_[static_cast<int>(kind)], foot, seed, &canvas).grow(kind);
}

TreeOutline Trees::outline(TreeKind kind, VoxelPos foot, std::uint64_t seed) const {
    const Wood& wood = woods_[static_cast<int>(kind)];
    return {.foot = foot,
            .crown = TreePainter(wood, foot, seed, nullptr).grow(kind),
            .leaves = wood.leaves,
            .log = wood.log[1],
            .is_conical = kind == TreeKind::conifer};
}

}  // namespace loam
