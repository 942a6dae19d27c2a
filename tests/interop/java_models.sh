#!/usr/bin/env bash
# Compares Loam's meshes of the game's own block models, from npm's minecraft-assets, with deepslate's.
# Usage: tests/interop/java_models.sh LOAM
set -euo pipefail
here=$(cd "$(dirname "$0")" && pwd)
loam=$(realpath "$1")

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"
npm install --silent --no-audit --no-fund --prefix . minecraft-assets deepslate
cp "$here/game_pack.js" "$here/java_models.js" .
node game_pack.js pack first
node java_models.js "$loam" pack
