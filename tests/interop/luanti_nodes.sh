#!/usr/bin/env bash
# Compares the node definitions that mods register in Loam's sandbox with those that they register in a Luanti
# server, for Minetest Game with any further mods, and for Development Test.
# Usage: tests/interop/luanti_nodes.sh LOAM [MOD_OR_MODPACK...]
set -euo pipefail
here=$(cd "$(dirname "$0")" && pwd)
source "$here/luanti.sh"
loam=$1
shift
work=$(mktemp -d)
trap 'rm -r "$work"' EXIT
{ luanti_config; echo 'enable_tnt = true'; } >"$work/config"

compare() {
    local game=$1 world=$work/$1 mod
    shift
    mkdir -p "$world/worldmods/zz_compare"
    echo "gameid = $game" >"$world/world.mt"
    cp "$here/luanti_nodes.lua" "$world/worldmods/zz_compare/init.lua"
    for mod in "$@"; do
        cp -rL "$mod" "$world/worldmods/"
    done
    HOME=$work PATH=$PATH:/usr/games timeout 120 minetestserver --world "$world" --config "$work/config" \
        --logfile '' >"$work/log" 2>&1 || cat "$work/log"
    mv "$world/nodes.txt" "$world/worldmods/zz_compare/"
    HOME=$work "$loam" blocks --pack "$world" >/dev/null 2>"$work/notices" || true
    if ! grep -o 'Luanti agrees.*' "$work/notices" || (($(grep -c 'stopped loading' "$work/notices") > 1)); then
        cat "$work/notices"
        return 1
    fi
}

compare devtest
compare minetest "$@"
