#pragma once

#include <glm/glm.hpp>
#include <tuple>

#include "core/blocks/block_catalog.h"
#include "core/blocks/block_table.h"
#include "core/formats/format.h"
#include "core/mesh/mesh.h"
#include "core/settings/setting.h"

namespace loam {

/// The visible faces of what is exported, merged, and sorted by material. A face takes 20 bytes here, and
/// is expanded only as it is written.
class SurfaceModel {
public:
    /// The most that fit in a .glb file.
    static constexpr std::size_t max_faces = 25'000'000;

    struct Face {
        Quad quad;
        SectionPos section;
    };

    struct Part {
        /// Letters, digits and underscores only, and unique among the parts.
        std::string name;
        /// The texture with its tint, unless it is one colour.
        std::optional<Image> texture;
        /// White if there is a texture.
        Rgba colour = white;
        Material material = Material::opaque;
        bool glows = false;
        std::vector<Face> faces;
    };

    struct Corners {
        /// Anticlockwise, as seen from outside.
        std::array<glm::vec3, 4> positions;
        /// Texture coordinates: one unit for each block, with v running down the texture.
        std::array<glm::vec2, 4> uvs;
        glm::vec3 normal;
    };

    /// Positions are measured from `origin`. Throws Error if there are too many faces.
    SurfaceModel(const WorldReader& reader, const Region& region, VoxelPos origin, Progress& progress);
    /// Also throws Error if there are neither faces nor objects.
    explicit SurfaceModel(const WriteJob& job);

    [[nodiscard]] VoxelPos origin() const { return origin_; }

    [[nodiscard]] std::span<const Part> parts() const { return parts_; }
    [[nodiscard]] std::size_t face_count() const { return face_count_; }
    [[nodiscard]] Corners corners_of(const Face& face) const;

    /// The option `origin`.
    [[nodiscard]] static std::vector<Setting> options();

private:
    /// How a face looks. Of a merged face, it is its first voxel's variant.
    [[nodiscard]] std::pair<CubeFace, Material> look_of(const Quad& quad) const;
    Part& part_for(const Quad& quad);

    const BlockTable& blocks_;
    VoxelPos origin_;
    std::vector<Part> parts_;
    /// By texture, mask, tint, material and glow.
    std::map<std::tuple<TexturePtr, TexturePtr, std::uint32_t, Material, bool>, std::size_t> index_;
    std::size_t face_count_ = 0;
};

}  // namespace loam
