// Usage: node check.js gltf FILE | schematic FILE CSV | goxel TEXT CSV | luanti NODES CSV
const assert = require('assert');
const fs = require('fs');

/** Sorted lines of "x,y,z name", with the lowest corner at the origin. */
function canonical(voxels) {
  const low = [0, 1, 2].map(axis => voxels.reduce((least, voxel) => Math.min(least, voxel[axis]), Infinity));
  return voxels.map(([x, y, z, name]) => `${x - low[0]},${y - low[1]},${z - low[2]} ${name.split('[')[0]}`).sort();
}

function rows(path, pattern) {
  return [...fs.readFileSync(path, 'utf8').matchAll(pattern)].map(([, x, y, z, name]) => [+x, +y, +z, name]);
}

const table = path => rows(path, /^(-?\d+),(-?\d+),(-?\d+),"?([^"\n]+)/gm);

const readers = {
  async schematic(path) {
    const schematic = await require('prismarine-schematic').Schematic.read(fs.readFileSync(path));
    const voxels = [];
    await schematic.forEach((block, pos) => voxels.push([pos.x, pos.y, pos.z, `minecraft:${block.name}`]));
    return voxels.filter(voxel => voxel[3] !== 'minecraft:air');
  },
  goxel: path => rows(path, /^(-?\d+) (-?\d+) (-?\d+) (\w+)/gm).map(([x, y, z, colour]) => [x, z, -y, `#${colour}`]),
  luanti: table,
};

async function main(kind, path, expected) {
  if (kind === 'gltf') {
    const {issues} = await require('gltf-validator').validateBytes(new Uint8Array(fs.readFileSync(path)));
    console.log(`gltf-validator: ${issues.numErrors} errors, ${issues.numWarnings} warnings`);
    assert.strictEqual(issues.numErrors, 0, JSON.stringify(issues.messages.slice(0, 5)));
    return;
  }
  const found = canonical(await readers[kind](path));
  const wanted = canonical(table(expected));
  assert.strictEqual(found.length, wanted.length);
  found.forEach((line, index) => assert.strictEqual(line, wanted[index]));
  console.log(`${kind}: the same ${found.length} voxels`);
}

main(...process.argv.slice(2));
