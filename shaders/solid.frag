#include "atmosphere.glsl"
#include "lighting.glsl"

layout(location = 0) out vec4 colour;

void main() {
    vec4 albedo = face_albedo();
#ifdef PANELS
    if (albedo.a < 0.5) {
        discard;
    }
#endif
    colour = vec4(to_screen(apply_fog(shade(albedo.rgb, face_light()), position)), 1);
}
