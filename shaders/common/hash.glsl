// An integer hash: each coordinate is multiplied by a large odd number, and the sum is mixed.

const uvec3 hash_primes = uvec3(0x9e3779b1u, 0x85ebca77u, 0xc2b2ae3du);

// One round of xorshift and multiply. The high bits are the best.
uint mix_hash(uint value) {
    return (value ^ value >> 15) * 0x2c1b3c6du;
}

// Two rounds, after which the low bits are random too.
uint mix_hash_twice(uint value) {
    value = mix_hash(value);
    return (value ^ value >> 13) * 0x297a2d39u;
}

uint hash_of(uint value) {
    return mix_hash(value * hash_primes.x);
}

uint hash_of(ivec2 cell, uint seed) {
    return mix_hash(uint(cell.x) * hash_primes.x + uint(cell.y) * hash_primes.y + seed);
}
