#include "render/frame/frame.h"

#include <epoxy/gl.h>

namespace loam {

PassKind shadows_pass();
PassKind solid_pass();
PassKind far_pass();
PassKind resolve_pass();
PassKind occlusion_queries_pass();
PassKind ssao_pass();
PassKind lighting_pass();
PassKind sky_pass();
PassKind blending_pass();
PassKind depth_peeling_pass();
PassKind depth_of_field_pass();
PassKind bloom_pass();
PassKind god_rays_pass();
PassKind tone_map_pass();
PassKind debug_buffer_pass();
PassKind debug_atlas_pass();
PassKind overlay_pass();

std::span<const PassKind> pass_kinds() {
    static const std::array order{
        shadows_pass(),        solid_pass(),    far_pass(),      resolve_pass(),  occlusion_queries_pass(),
        ssao_pass(),           lighting_pass(), sky_pass(),      blending_pass(), depth_peeling_pass(),
        depth_of_field_pass(), bloom_pass(),    god_rays_pass(), tone_map_pass(), debug_buffer_pass(),
        debug_atlas_pass(),    overlay_pass(),
    };
    return order;
}

void Frame::draw_blocks(Material material, std::string_view fragment, std::vector<std::string> extra) const {
    programs.use("world/block.vert", fragment, extra);
    draws.draw(world, material);
    if (object_draws.triangles(material) > 0) {
        extra.emplace_back("OBJECTS");
        object_draws.draw(programs.use("world/block.vert", fragment, std::move(extra)), material);
    }
}

void Frame::draw_fullscreen(const gl::Framebuffer& target, const gl::State& state) const {
    target.bind();
    state.apply();
    empty_vertex_array.bind();
    glDrawArrays(GL_TRIANGLES, 0, 3);
}

}  // namespace loam
