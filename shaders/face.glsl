// What block.vert hands to a fragment shader. FACE is `out` there and `in` here.
FACE vec3 position;
FACE vec3 texture_place;
FACE vec4 light_at;
// The fourth value is how strongly the block glows.
flat FACE vec4 tint;
flat FACE vec3 daylight;
// The fourth value is one for a liquid.
flat FACE vec4 normal;
