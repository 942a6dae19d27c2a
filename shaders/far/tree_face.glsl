// The varyings of tree.vert, besides those of impostor.glsl. TREE is `out` or `in`.

TREE vec3 position;
flat TREE vec3 towards_eye;
// FarTree::leaves and FarTree::bark.
flat TREE uvec2 tree_colours;
#ifndef DEFERRED
flat TREE vec4 vertex_aerial;
#endif
