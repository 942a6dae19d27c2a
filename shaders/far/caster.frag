#include "far/impostor_outline.glsl"

void main() {
#ifdef TREES
    if (!is_in_crown(place_in_crown(floor(place + 0.5)), 0.5)) {
        discard;
    }
#endif
}
