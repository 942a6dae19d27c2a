// Lays out the newest version in npm's minecraft-assets as the game's jar has it.
// Usage: node game_pack.js FOLDER [first]      With `first`, each random choice of models keeps only its first.
'use strict';
const fs = require('node:fs');
const path = require('node:path');

const [folder, first] = process.argv.slice(2);
const data = path.join(path.dirname(require.resolve('minecraft-assets')), 'minecraft-assets/data');
const newest = fs.readdirSync(data).filter(name => /^\d/.test(name))
    .sort((a, b) => a.localeCompare(b, 'en', {numeric: true})).at(-1);
const assets = path.join(folder, 'assets/minecraft');

function writeEach(table, subfolder, replacer) {
    fs.mkdirSync(path.join(assets, subfolder), {recursive: true});
    for (const [name, content] of Object.entries(JSON.parse(fs.readFileSync(path.join(data, newest, table))))) {
        fs.writeFileSync(path.join(assets, subfolder, `${name}.json`), JSON.stringify(content, replacer, 2));
    }
}

writeEach('blocks_states.json', 'blockstates', (_, value) => first && value?.[0]?.model ? value[0] : value);
writeEach('blocks_models.json', 'models/block');
for (const entry of fs.readdirSync(path.join(data, newest), {withFileTypes: true}).filter(item => item.isDirectory())) {
    const name = {blocks: 'block', items: 'item'}[entry.name] ?? entry.name;
    fs.cpSync(path.join(data, newest, entry.name), path.join(assets, 'textures', name), {recursive: true});
}
console.log(`Minecraft ${newest}`);
