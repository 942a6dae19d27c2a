// Textures and the screen are taken to have a gamma of 2. That is within a few percent of sRGB, costs one
// multiplication or one root, and gives a colour back exactly under white light.
vec3 to_linear(vec3 colour) {
    return colour * colour;
}

// Colours below the knee are left alone; above it they approach white without reaching it.
vec3 to_screen(vec3 colour) {
    const float knee = 0.7;
    vec3 excess = max(colour - knee, 0.0);
    return sqrt(min(colour, knee) + excess * (1.0 - knee) / (excess + (1.0 - knee)));
}
