#include "common/hash.glsl"
#include "lighting/atmosphere.glsl"
#include "frame/colour.glsl"

in vec3 view_ray;
in vec3 sky_gradient;
flat in vec3 sun_colour;

layout(location = 0) out vec4 colour;

const float sun_radius = 0.028;
const float moon_radius = 0.034;

// Transforms to a frame that rotates with the sky, with the sun along its x axis.
vec3 on_celestial_sphere(vec3 direction) {
    const vec3 pole = vec3(0, -0.5226872, 0.8525245);
    return direction * mat3(frame.to_sun, cross(pole, frame.to_sun), pole);
}

float disc(float separation, float radius) {
    return saturate((radius - separation) / (1.5 * frame.pixel_size));
}

vec3 sun(vec3 direction) {
    float separation = distance(direction, frame.to_sun);
    float glare = sun_radius / (separation + sun_radius);
    return sun_colour * (9.0 * disc(separation, sun_radius) + 2.0 * glare * glare * glare);
}

#ifdef NIGHT
vec4 hash_cell(ivec3 cell) {
    uvec3 terms = uvec3(cell) * hash_primes;
    return unpackUnorm4x8(mix_hash_twice(terms.x + terms.y + terms.z));
}

// At most one star in each cell of a 3D grid that the unit sphere passes through.
vec3 stars(vec3 celestial) {
    const float cells = 70.0;
    vec4 random = hash_cell(ivec3(floor(celestial * cells)));
    vec3 star = normalize(floor(celestial * cells) + 0.25 + 0.5 * random.xyz);
    float radius = max(0.0011, 1.1 * frame.pixel_size);
    float band = exp2(-18.0 * dot(celestial, vec3(0.6, 0.48, 0.64)) * dot(celestial, vec3(0.6, 0.48, 0.64)));
    float strength = pow(random.w, 14.0 - 9.0 * band) * 0.0016 / radius;
    return mix(vec3(0.7, 0.8, 1), vec3(1, 0.85, 0.7), random.x) * strength *
               saturate(1.0 - distance(celestial, star) / radius) +
           vec3(0.004, 0.005, 0.010) * band;
}

// Stars and the moon. The moon's seas are square, to match the voxel style.
vec3 night_sky(vec3 direction) {
    vec3 celestial = on_celestial_sphere(direction);
    float separation = distance(celestial, vec3(-1, 0, 0));
    ivec2 cell = ivec2(floor(celestial.yz / moon_radius * 5.0));
    float seas = 0.5 * hash_cell(ivec3(cell, 0)).x + step(0.55, hash_cell(ivec3((cell + 1) / 3, 7)).x);
    float glare = moon_radius / (separation + moon_radius);
    vec3 moon = vec3(0.9, 0.95, 1.05) * (1.15 - 0.5 * seas);
    return mix(stars(celestial) + vec3(0.1, 0.14, 0.22) * glare * glare, moon, disc(separation, moon_radius));
}
#endif

void main() {
#ifdef SMOOTH
    colour = vec4(sky_gradient, 1);
#else
    vec3 direction = normalize(view_ray);
    vec3 lights = sun(direction);
#ifdef NIGHT
    lights += night_sky(direction) * saturate(-6.0 * frame.to_sun.y);
#endif
    vec4 cloud = cloud_colour(direction);
    vec3 sky = sky_gradient + lights * smoothstep(-0.005, 0.03, direction.y);
    colour = encode_scene_colour(mix(sky, cloud.rgb, cloud.a), 1.0);
#endif
}
