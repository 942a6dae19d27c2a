#pragma once

#include <array>
#include <cstdint>
#include <map>
#include <string>
#include <vector>

namespace loam {

/// Writes MagicaVoxel files chunk by chunk.
class VoxBuilder {
public:
    using Attributes = std::map<std::string, std::string>;
    /// x, y, z and a colour's index.
    using Voxel = std::array<std::uint8_t, 4>;

    VoxBuilder& model(std::array<int, 3> size, const std::vector<Voxel>& voxels);
    /// Colour i becomes i, 0x80, 0xff.
    VoxBuilder& palette();
    VoxBuilder& transform(int id, int child, const Attributes& frame = {}, int layer = 0,
                          const Attributes& attributes = {});
    VoxBuilder& group(int id, const std::vector<int>& children);
    VoxBuilder& shape(int id, int model);
    VoxBuilder& layer(int id, const Attributes& attributes);
    VoxBuilder& chunk(const std::string& id, const std::string& content);

    [[nodiscard]] std::string bytes(int version = 200) const;

private:
    std::string chunks_;
};

/// Three voxels of three colours in the shape of an L that stands upright, two wide and two tall.
[[nodiscard]] std::string small_vox();

}  // namespace loam
