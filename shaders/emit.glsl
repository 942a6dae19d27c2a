#include "face_shading.glsl"

// `emit` ends a shader of something solid: it stores the surface for lighting.frag, or lights it at once.
#ifdef DEFERRED
layout(location = 0) out vec4 stored_albedo;
layout(location = 1) out vec4 stored_normal;
layout(location = 2) out vec4 stored_light;

void emit(Surface surface) {
    stored_albedo = vec4(sqrt(surface.albedo), surface.glow);
    stored_normal = vec4((surface.normal + 1.0) * (127.0 / 255.0), surface.thinness);
    stored_light = surface.light;
}
#else
layout(location = 0) out vec4 colour;

void emit(Surface surface) {
    colour = to_scene(through_air(shade_face(surface, sunlit_share(surface)), face_air(), surface.light.a),
                      presence_at(surface.position));
}
#endif
