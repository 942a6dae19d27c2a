#include "lighting/shading.glsl"

// Forward shading, for fragment shaders that include face.glsl. Without deferred shading, the terms that vary
// slowly across a face are computed per vertex. That matters most for small triangles, whose quad overdraw
// runs far more fragments than they cover.

#ifdef VERTEX_SHADING
vec3 shade_face(Surface surface, float sunlit) {
    return shade(surface, Daylight(vertex_sky, vertex_sun), sunlit, 1.0);
}

AerialPerspective face_aerial_perspective() {
#ifdef ATMOSPHERE
    // Distance is computed per fragment, since it is far from linear across a large face near the eye.
    return AerialPerspective(vertex_inscatter,
                             vec3(exp2(-optical_depth_of(length(position), vertex_fog_density))));
#else
    return AerialPerspective(vec3(0), vec3(1));
#endif
}
#else
vec3 shade_face(Surface surface, float sunlit) {
    return shade(surface, daylight_on(surface.normal, surface.translucency), sunlit, 1.0);
}

AerialPerspective face_aerial_perspective() {
    return aerial_perspective(position);
}
#endif
