// Lays a graph out in layers, by distance from its root. A vertex keeps its layer
// as the graph grows, so the drawing stays put, which a layout by forces would not.
// The time is linear in the graph. Lengths are pixels at a zoom of 1.

/** @typedef {{id: string, label: string, classes?: string}} Vertex */
/** @typedef {{from: string, to: string, label?: string, classes?: string}} Arc */
/** @typedef {{label: string, width: number, height: number}} Box */
/** @typedef {{x: number, y: number, depth: number, height: number}} Place */

export const fontSize = 13;
const characterWidth = 8; // of a monospaced font of that size, rounded up
const padding = { across: 22, down: 18 };
const gap = { across: 44, down: 84 }; // with room for the labels of arcs

const longestLine = 28;
const mostLines = 5;

// Where a state's text may break, from the loosest operator to anywhere.
const breaks = [/(?= \| )/, /(?= \+ )/, /(?<=\.|, )/, new RegExp(`(.{${longestLine}})`, "u")];

/**
 * Breaks a label into short lines, at the loosest operators that will do.
 * @param {string} label
 */
export function wrap(label) {
  let pieces = [label];
  for (const at of breaks) {
    pieces = pieces.flatMap((piece) => (piece.length > longestLine ? piece.split(at) : piece));
  }
  const lines = [];
  let line = "";
  for (const piece of pieces) {
    if (line.length + piece.length > longestLine) {
      lines.push(line);
      line = "";
    }
    line += piece;
  }
  lines.push(line);
  return lines.length > mostLines ? [...lines.slice(0, mostLines - 1), "…"] : lines;
}

/**
 * @param {string} label
 * @returns {Box}
 */
export function boxFor(label) {
  const lines = wrap(label);
  const columns = Math.max(...lines.map((line) => line.length));
  return {
    label: lines.join("\n"),
    width: columns * characterWidth + padding.across,
    height: lines.length * fontSize + padding.down,
  };
}

/**
 * Searches breadth first from the root, and then from each vertex not yet reached.
 * @param {Vertex[]} vertices the root first
 * @param {Arc[]} arcs
 */
function layers(vertices, arcs) {
  const unplaced = new Map(vertices.map((vertex) => [vertex.id, vertex]));
  const outgoing = new Map(vertices.map(({ id }) => [id, /** @type {string[]} */ ([])]));
  for (const { from, to } of arcs) outgoing.get(from)?.push(to);

  /** @param {string} id */
  function take(id) {
    const vertex = unplaced.get(id);
    unplaced.delete(id);
    return vertex ? [vertex] : [];
  }

  /** @type {Vertex[][]} */
  const all = [];
  for (const root of vertices) {
    let frontier = take(root.id);
    for (let depth = 0; frontier.length > 0; depth++) {
      all[depth] ??= [];
      all[depth].push(...frontier);
      frontier = frontier.flatMap(({ id }) => outgoing.get(id) ?? []).flatMap(take);
    }
  }
  return all;
}

/**
 * Returns the width that each vertex needs for the labels of the arcs into it. The labels of
 * arcs that fan out stand half way, and so half as far apart as their targets.
 * @param {Arc[]} arcs
 */
function roomForLabels(arcs) {
  /** @type {Map<string, number>} */
  const rooms = new Map();
  for (const { to, label = "" } of arcs) {
    const room = Math.min(2 * label.length, longestLine) * characterWidth;
    rooms.set(to, Math.max(rooms.get(to) ?? 0, room));
  }
  return rooms;
}

/**
 * Returns the centre of each vertex. Each layer is centred on x = 0.
 * @param {Vertex[]} vertices the root first
 * @param {Arc[]} arcs
 */
export function place(vertices, arcs) {
  /** @type {Map<string, Place>} */
  const places = new Map();
  const forLabels = roomForLabels(arcs);
  let y = 0;
  for (const [depth, layer] of layers(vertices, arcs).entries()) {
    const boxes = layer.map(({ id, label }) => {
      const { width, height } = boxFor(label);
      return { id, height, room: Math.max(width + gap.across, forLabels.get(id) ?? 0) };
    });
    const layerWidth = boxes.reduce((sum, { room }) => sum + room, 0);
    let left = -layerWidth / 2;
    for (const { id, room, height } of boxes) {
      places.set(id, { x: left + room / 2, y, depth, height });
      left += room;
    }
    y += Math.max(...boxes.map(({ height }) => height)) + gap.down;
  }
  return places;
}

// How far an arc swings out. These decide only the look.
const loopClearance = 22;
const swing = { least: 100, perLength: 0.35, mostExtra: 220 };

/**
 * Returns how far from the straight line an arc's control point lies. Only an arc
 * to the next layer is straight; the others swing outwards, clear of what lies between.
 * @param {Place} [from]
 * @param {Place} [to]
 */
export function bend(from, to) {
  if (!from || !to || to.depth === from.depth + 1) return 0;
  if (from === to) return from.height + loopClearance;
  const length = Math.hypot(to.x - from.x, to.y - from.y);
  const distance = swing.least + Math.min(length * swing.perLength, swing.mostExtra);
  if (from.depth === to.depth) return distance;
  // The sign picks a side of the arc's own direction.
  const leftOfCentre = from.x + to.x < -1;
  const upwards = to.y < from.y;
  return leftOfCentre === upwards ? -distance : distance;
}
