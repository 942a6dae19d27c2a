#!/usr/bin/env bash
# Times loading a full game pack, made from npm's minecraft-assets, and drawing a town with each pack and with none.
# The town is 36 copies of BUILDING on grass.
# Usage: tests/interop/pack_bench.sh LOAM BUILDING [PACK...]
set -euo pipefail
here=$(cd "$(dirname "$0")" && pwd)
loam=$(realpath "$1")
building=$(realpath "$2")
mapfile -t packs < <(for pack in "${@:3}"; do realpath "$pack"; done)
rounds=5

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"
npm install --silent --no-audit --no-fund --prefix . minecraft-assets
cp "$here/game_pack.js" .
node game_pack.js game
# The game's jar also has its code and data, in some 20,000 members that Loam must pass over.
mkdir game/net
(cd game/net && seq -f '%g.class' 20000 | xargs touch)
(cd game && python3 -m zipfile -c ../game.jar assets net)
packs=("$work/game.jar" "${packs[@]}")

median_and_worst() {
    sort -g | awk '{ all[NR] = $1 } END { printf "median %.3g, worst %.3g\n", all[int((NR + 1) / 2)], all[NR] }'
}

TIMEFORMAT=%R
for pack in "${packs[@]}"; do
    echo -n "Seconds for all of \`loam blocks --pack $(basename "$pack")\`: "
    for _ in $(seq $rounds); do
        { time "$loam" blocks --pack "$pack" >/dev/null; } 2>&1
    done | median_and_worst
done

"$loam" new town.loam --generator flat --param 'layers=minecraft:stone*60; minecraft:dirt*3; minecraft:grass_block' >/dev/null
for x in $(seq 0 48 240); do
    for z in $(seq 0 48 240); do
        "$loam" import town.loam "$building" --at="$x,0,$z" --rotate $(((x + z) / 48 % 4 * 90)) >/dev/null 2>&1
    done
done

frame_ms() {
    "$loam" render town.loam town.png --stats stats.json "$@"
    node -p 'require("./stats.json").frame_ms'
}

for preset in fast balanced; do
    for view in above=-20,45,-20,135,-20 street=44,2.6,20,170,5; do
        options=(--preset "$preset" --camera="${view#*=}")
        for pack in "${packs[@]}"; do
            echo -n "Frame with $(basename "$pack") over frame without, $preset, ${view%=*}: "
            for _ in $(seq $rounds); do
                echo "$(frame_ms "${options[@]}" --pack "$pack") $(frame_ms "${options[@]}")"
            done | awk '{ print $1 / $2 }' | median_and_worst
        done
    done
done
