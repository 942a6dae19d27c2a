// Has Loam export every block state with the game's own models, and compares the quads with deepslate's. Then has
// Loam turn and mirror them all, and compares each result with the model turned.
// Usage: node java_models.js LOAM PACK_FOLDER
'use strict';
const {execFileSync} = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');
const {BlockDefinition, BlockModel, BlockState, Identifier, SpecialRenderers} = require('deepslate');

const [loam, pack] = process.argv.slice(2);
const run = (...args) => execFileSync(loam, args, {maxBuffer: 1 << 28, stdio: ['ignore', 'pipe', 'pipe']}).toString();
const asset = name => JSON.parse(fs.readFileSync(path.join(pack, 'assets/minecraft', `${name}.json`)));
// No model reaches from one place of the grid to the next.
const spacing = 6;
const columns = 180;
// A twentieth of a texel. Loam lifts an overlay by a thousandth of a block.
const tolerance = 0.003;
const requiredShare = 0.99;
const families = /^.*?(_(?:(?:wall_)?(?:hanging_sign|sign|banner|fan)|bed|shulker_box|candle|stairs|statue|chest|lantern))$/;

function allStates() {
    return JSON.parse(run('blocks', 'minecraft:*', '--json')).flatMap(({name, properties}) =>
        Object.entries(properties)
            .reduce((all, [key, values]) => all.flatMap(known => values.map(value => ({...known, [key]: value}))), [{}])
            .map(state => ({name, state})));
}

function spelled({name, state}) {
    const properties = Object.entries(state).map(entry => entry.join('=')).join(',');
    return properties ? `${name}[${properties}]` : name;
}

function isWaterAround({name, state}, texture) {
    return (state.waterlogged === 'true' || /kelp|seagrass/.test(name)) && /^water_(still|flow)$/.test(texture);
}

// Returns the quads by their place in the grid. `unturn` maps a position back to where it was before a turn.
function exportedQuads(world, states, unturn = position => position) {
    run('convert', world, 'out.obj', '--pack', pack, '--option', 'origin=world', '--force');
    const quads = states.map(() => []);
    const tables = {v: [], vt: []};
    let texture;
    for (const line of fs.readFileSync('out.obj', 'utf8').split('\n')) {
        const [kind, ...words] = line.split(' ');
        if (kind in tables) {
            tables[kind].push(words.map(Number));
        } else if (kind === 'usemtl') {
            texture = words[0].replace(/_\d+$/, '');
        } else if (kind === 'f') {
            const indices = words.map(word => word.split('/').map(index => index - 1));
            const corners = indices.map(([index]) => unturn(tables.v[index]));
            const [column, , row] = corners[0].map(value => Math.round((value - 0.5) / spacing));
            const place = row * columns + column;
            if (!isWaterAround(states[place], texture)) {
                quads[place].push({
                    corners: corners.map(([x, y, z]) => [x - column * spacing, y, z - row * spacing]),
                    uvs: indices.map(([, index]) => tables.vt[index]?.map((value, axis) => axis ? 1 - value : value)),
                    texture,
                });
            }
        }
    }
    return quads;
}

const near = (a, b) => a.every((value, axis) => Math.abs(value - b[axis]) < tolerance);
const hasCorners = (a, b) => a.corners.every(corner => b.corners.some(other => near(corner, other)));
const samePlace = (a, b) => hasCorners(a, b) && hasCorners(b, a);
// The shift that lines up the corners of two quads that face the same way, or -1.
const alignment = (a, b) =>
    [0, 1, 2, 3].findIndex(shift => a.corners.every((corner, index) => near(corner, b.corners[(index + shift) % 4])));

// Loam draws a plant's quad from both sides, and composites an overlay, so it may have one quad for several.
function sameGeometry(ours, theirs) {
    return ours.every(quad => theirs.some(other => alignment(quad, other) >= 0)) &&
           theirs.every(other => ours.some(quad => samePlace(quad, other)));
}

function sameTexturing(ours, theirs) {
    return ours.every(quad => theirs.some(other => {
        const shift = alignment(quad, other);
        return shift >= 0 && quad.texture === other.texture &&
               quad.uvs.every((uv, index) => near(uv, other.uvs[(index + shift) % 4]));
    }));
}

// deepslate adds a texture's place in its atlas to the coordinates, so each texture gets a place that tells its name.
const textureNames = [];
const atlas = {
    getTextureUV(id) {
        const name = id.path.replace(/^\w+\//, '').replace(/\W/g, '_');
        const place = 8 * (textureNames.includes(name) ? textureNames.indexOf(name) : textureNames.push(name) - 1);
        return [place, 0, place + 1, 1];
    },
};

function quadsOfMesh(mesh) {
    return mesh.quads.map(quad => {
        const place = Math.round(quad.v1.texture[0] / 8);
        return {
            corners: quad.vertices().map(({pos}) => [pos.x, pos.y, pos.z]),
            uvs: quad.vertices().map(({texture: [u, v]}) => [u - 8 * place, v]),
            texture: textureNames[place],
        };
    }).filter(({corners: [a, b, , d]}) => [b, d].every(other => a.some((value, axis) => Math.abs(value - other[axis]) > 1e-6)));
}

// deepslate rescales by the square root of two at any angle, and the game by one over the cosine. This stretches
// the element by that beforehand, and leaves deepslate only to turn it.
function withGamesRescale(model) {
    for (const element of model.elements?.filter(({rotation}) => rotation?.rescale && Math.abs(rotation.angle) !== 45) ?? []) {
        const {origin, axis, angle} = element.rotation;
        const stretch = (value, index) =>
            'xyz'[index] === axis ? value : origin[index] + (value - origin[index]) / Math.cos(angle * Math.PI / 180);
        Object.assign(element, {from: element.from.map(stretch), to: element.to.map(stretch), rotation: {origin, axis, angle}});
    }
    return model;
}

function modelProvider(change) {
    const models = new Map();
    return {
        getBlockModel(id) {
            if (!models.has(id.path)) {
                models.set(id.path, BlockModel.fromJson(change(asset(`models/${id.path}`))));
                models.get(id.path).flatten(this);
            }
            return models.get(id.path);
        },
    };
}

const asItIs = modelProvider(model => model);
const corrected = modelProvider(withGamesRescale);

function deepslateQuads({name, state}) {
    const id = Identifier.parse(name);
    const definition = BlockDefinition.fromJson(asset(`blockstates/${id.path}`));
    const lacksUv = use => asItIs.getBlockModel(Identifier.parse(use.model)).elements?.some(
        ({faces}) => [faces.up, faces.down].some(face => face && !face.uv));
    return {
        modelled: quadsOfMesh(definition.getMesh(id, state, atlas, asItIs, {})),
        rescaled: quadsOfMesh(definition.getMesh(id, state, atlas, corrected, {})),
        coded: quadsOfMesh(SpecialRenderers.getBlockMesh(new BlockState(id, state), undefined, atlas, {}))
            .filter(quad => !isWaterAround({name, state}, quad.texture)),
        // It has no uvlock, and its default coordinates for tops and bottoms are not the game's.
        hasTrueUvs: !definition.getModelVariants(state).some(use => use.uvlock || lacksUv(use)),
    };
}

const minus = (a, b) => a.map((value, axis) => value - b[axis]);
const dot = (a, b) => a.reduce((sum, value, axis) => sum + value * b[axis], 0);

function liesOn(point, {corners: [origin, first, , second]}) {
    const offset = minus(point, origin);
    const edges = [minus(first, origin), minus(second, origin)];
    const [s, t] = edges.map(edge => Math.min(Math.max(dot(offset, edge) / dot(edge, edge), 0), 1));
    return near(offset, edges[0].map((value, axis) => value * s + edges[1][axis] * t));
}

function normalOf({corners: [origin, first, , second]}) {
    const [a, b] = [minus(first, origin), minus(second, origin)];
    return [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
}

// A point is inside the model if a ray from it meets the back of a quad.
function isInside(point, direction, quads) {
    return quads.some(quad => {
        const normal = normalOf(quad);
        const steps = dot(minus(quad.corners[0], point), normal) / dot(direction, normal);
        return dot(direction, normal) > 1e-9 && steps * Math.hypot(...direction) > tolerance &&
               liesOn(point.map((value, axis) => value + steps * direction[axis]), quad);
    });
}

// Compares outer surfaces, since a model and its mirror image may be cut into different boxes.
function liesWithin(quads, others) {
    return quads.every(quad => others.some(other => samePlace(quad, other)) || quad.corners.every((corner, index) => {
        const opposite = quad.corners[(index + 2) % 4];
        const point = corner.map((value, axis) => 0.8 * value + 0.2 * opposite[axis]);
        return others.some(other => liesOn(point, other)) || isInside(point, normalOf(quad), quads);
    }));
}

class Tally {
    constructor(title) {
        Object.assign(this, {title, count: 0, agreed: 0, faults: new Map()});
    }

    add(name, agrees) {
        this.count += 1;
        this.agreed += agrees ? 1 : 0;
        if (!agrees) {
            const family = name.split(':')[1].replace(families, '*$1').replace(/^potted_.*/, 'potted_*');
            this.faults.set(family, (this.faults.get(family) ?? 0) + 1);
        }
    }

    report() {
        console.log(`${this.title}: ${this.agreed} of ${this.count} (${(100 * this.agreed / this.count).toFixed(2)} %)`);
        if (this.faults.size > 0) {
            console.log(`    The rest: ${[...this.faults].map(([name, count]) => `${name} ${count}`).join(', ')}`);
        }
        return this.agreed >= requiredShare * this.count;
    }
}

const states = allStates();
const rows = states.map((state, index) =>
    `${index % columns * spacing},0,${Math.floor(index / columns) * spacing},"${spelled(state)}"`);
fs.writeFileSync('states.csv', ['x,y,z,block', ...rows, ''].join('\n'));
const upright = exportedQuads('states.csv', states);

const geometry = new Tally('Geometry of states with model files');
const rescaled = new Tally('The same, with the game\'s factor for rescale in place of deepslate\'s');
const texturing = new Tally('Their textures and coordinates, where deepslate has the game\'s');
const coded = new Tally('Geometry of states that the game draws in code, against deepslate\'s own imitation');
states.forEach((state, index) => {
    const theirs = deepslateQuads(state);
    if (theirs.coded.length > 0) {
        const all = [...theirs.modelled, ...theirs.coded];
        coded.add(state.name, liesWithin(upright[index], all) && liesWithin(all, upright[index]));
    } else if (theirs.modelled.length > 0) {
        geometry.add(state.name, sameGeometry(upright[index], theirs.modelled));
        rescaled.add(state.name, sameGeometry(upright[index], theirs.rescaled));
        if (theirs.hasTrueUvs) {
            texturing.add(state.name, sameTexturing(upright[index], theirs.rescaled));
        }
    }
});
console.log(`${states.length} states; deepslate has no mesh for ${states.length - geometry.count - coded.count}`);
geometry.report();
const passes = [rescaled.report(), texturing.report()];
coded.report();

const [width, depth] = [columns - 1, Math.floor((states.length - 1) / columns)].map(last => last * spacing + 1);
for (const [title, flags, unturn] of [['A quarter turn', ['--rotate', '90'], ([x, y, z]) => [z, y, depth - x]],
                                      ['A mirror', ['--flip', 'x'], ([x, y, z]) => [width - x, y, z]]]) {
    run('convert', 'states.csv', 'turned.loam', '--force');
    run('edit', 'turned.loam', 'move', `--box=0,0,0:${width - 1},0,${depth - 1}`, ...flags);
    const turned = exportedQuads('turned.loam', states, unturn);
    if (flags[0] === '--flip') {
        turned.flat().forEach(quad => quad.corners.reverse());
    }
    run('convert', 'turned.loam', 'turned.csv');
    const changed = new Tally(`${title} changes the state, and its model is the model so turned`);
    const kept = new Tally(`${title} leaves the state as it is, and its model is symmetric`);
    for (const row of fs.readFileSync('turned.csv', 'utf8').trim().split(/\r?\n/).slice(1)) {
        const [x, y, z, ...block] = row.split(',');
        const [column, , line] = unturn([x, y, z].map(value => +value + 0.5)).map(value => Math.floor(value / spacing));
        const index = line * columns + column;
        (block.join(',').replaceAll('"', '') === spelled(states[index]) ? kept : changed)
            .add(states[index].name, liesWithin(turned[index], upright[index]) && liesWithin(upright[index], turned[index]));
    }
    changed.report();
    kept.report();
}
process.exit(passes.every(Boolean) ? 0 : 1);
