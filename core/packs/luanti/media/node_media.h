#pragma once

#include "core/packs/luanti/media/media_index.h"
#include "core/packs/luanti/meshes/node_mesh.h"
#include "core/packs/luanti/nodes/node_definition.h"

namespace loam::luanti {

/// The files that nodes refer to, in memory.
struct NodeMedia {
    /// Not decoded, and by the name that a texture gives, which may lack the extension.
    std::map<std::string, std::string, std::less<>> pngs;
    std::map<std::string, NodeMesh, std::less<>> meshes;
};

/// Each file that cannot be read gets a notice, and all missing ones share one.
[[nodiscard]] NodeMedia read_node_media(const NodeRegistry& registry, const MediaIndex& index,
                                        Notices& notices);

}  // namespace loam::luanti
