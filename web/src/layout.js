// Lays a graph out with ELK's layered algorithm, which gives every label a place of its own and
// routes the arrows round states and labels. Lengths are pixels at a zoom of 1.
//
// ELK needs a graph without cycles, and its own way to break them makes long, thin drawings. So
// each arc is handed over pointing away from the root, and turned back afterwards. The root is then
// on top, and a state's height in the drawing follows its distance from the root.
/** @import { ElkExtendedEdge, ElkNode } from "elkjs/lib/elk-api.js" */
/** @import { Point, Route } from "./route.js" */
import { runLayout } from "./layout-queue.js";
import { loopThrough, routeThrough } from "./route.js";

/**
 * @typedef {object} Vertex
 * @property {string} id
 * @property {string} label
 * @property {string} [number] stands for the label in the compact views
 * @property {string} [detail] what it is in full, if the label is not that
 * @property {string} [classes]
 */

/**
 * A vertex has at most one loop.
 * @typedef {object} Arc
 * @property {string} from
 * @property {string} to
 * @property {string[]} [labels] the actions that it stands for
 * @property {string} [classes]
 * @property {() => unknown} [choose] is called when it is clicked
 */

/**
 * What is written: the vertices' labels or their numbers, or the numbers and nothing on arcs.
 * @typedef {"terms" | "numbers" | "overview"} View
 */

/** @typedef {{lines: string[], width: number, height: number}} Size */
/** @typedef {Size & Point} Box the point is its top left corner */

/**
 * The boxes and the arrows are in the order of the vertices and the arcs.
 * @typedef {object} Drawing
 * @property {View} view
 * @property {number} width
 * @property {number} height
 * @property {Box[]} boxes
 * @property {(Route & {label?: Box})[]} arrows
 */

export const fontFamily = "ui-monospace, Menlo, Consolas, 'DejaVu Sans Mono', monospace";
export const lineHeight = 15;

/**
 * An overview is seen from afar, so its numbers fill their boxes.
 * @param {View} view
 */
export const fontSize = (view) => (view === "overview" ? 20 : 13);

const longestLine = 28;
const mostLines = 5;
const mostLabelLines = 8;

/** The width that an arrowhead needs on the side of a box. */
const portWidth = 7;

// Where a state's text may break, from the loosest operator to anywhere.
const breaks = [/(?= \| )/, /(?= \+ )/, /(?<=\.|, )/, new RegExp(`(.{${longestLine}})`, "u")];

/**
 * Breaks a label into short lines, at the loosest operators that will do.
 * @param {string} label
 */
function wrap(label) {
  let pieces = [label];
  for (const at of breaks) {
    pieces = pieces.flatMap((piece) => (piece.length > longestLine ? piece.split(at) : piece));
  }
  const lines = [];
  let line = "";
  for (const piece of pieces) {
    if (line.length + piece.length > longestLine) {
      lines.push(line.trim());
      line = "";
    }
    line += piece;
  }
  lines.push(line.trim());
  return lines.length > mostLines ? [...lines.slice(0, mostLines - 1), "…"] : lines;
}

const ruler = /** @type {CanvasRenderingContext2D} */ (
  document.createElement("canvas").getContext("2d")
);

/**
 * @param {string[]} lines
 * @param {View} view
 */
export function textWidth(lines, view) {
  ruler.font = `${fontSize(view)}px ${fontFamily}`;
  return Math.ceil(Math.max(0, ...lines.map((line) => ruler.measureText(line).width)));
}

/**
 * @param {Vertex} vertex
 * @param {View} view
 * @returns {Size}
 */
function sizeOfVertex({ label, number }, view) {
  const lines = view === "terms" || !number ? wrap(label) : [number];
  const padding = view === "overview" ? 6 : 16;
  const width = Math.max(textWidth(lines, view) + padding, 26);
  return { lines, width, height: lines.length * lineHeight + 11 };
}

/**
 * @param {Arc} arc
 * @param {View} view
 * @returns {Size | undefined}
 */
function sizeOfLabel({ labels = [] }, view) {
  if (view === "overview" || labels.length === 0) return undefined;
  const lines = labels.slice(0, mostLabelLines).flatMap(wrap);
  if (labels.length > mostLabelLines) lines.push(`and ${labels.length - mostLabelLines} more`);
  return { lines, width: textWidth(lines, view) + 4, height: lines.length * lineHeight + 2 };
}

/**
 * Numbers the vertices breadth first from the root, and then from each one not yet reached.
 * @param {Vertex[]} vertices the root first
 * @param {Arc[]} arcs
 */
function searchOrder(vertices, arcs) {
  const outgoing = Map.groupBy(arcs, ({ from }) => from);
  /** @type {Map<string, number>} */
  const order = new Map();
  for (const root of vertices) {
    const queue = [root.id];
    for (const id of queue) {
      if (order.has(id)) continue;
      order.set(id, order.size);
      queue.push(...(outgoing.get(id) ?? []).map(({ to }) => to));
    }
  }
  return (/** @type {string} */ id) => order.get(id) ?? 0;
}

/** Above this many arcs, ELK makes one try at few crossings where it would make several. */
const mostForThoroughness = 300;

/**
 * @param {View} view
 * @param {number} arcs how many
 */
function optionsFor(view, arcs) {
  const labelled = view !== "overview";
  const large = arcs > mostForThoroughness;
  return {
    "elk.algorithm": "layered",
    "elk.direction": "DOWN",
    "elk.edgeRouting": "POLYLINE",
    "elk.padding": "[top=18,left=10,bottom=10,right=10]",
    "elk.separateConnectedComponents": "false",
    "elk.spacing.nodeNode": labelled ? "16" : "14",
    "elk.spacing.edgeNode": labelled ? "12" : "4",
    "elk.spacing.edgeEdge": labelled ? "14" : "3",
    "elk.spacing.edgeLabel": "2",
    "elk.spacing.nodeSelfLoop": "24",
    "elk.layered.spacing.nodeNodeBetweenLayers": labelled ? "21" : "30",
    "elk.layered.spacing.edgeEdgeBetweenLayers": labelled ? "3" : "4",
    "elk.layered.edgeRouting.polyline.slopedEdgeZoneWidth": "0",
    "elk.layered.edgeLabels.sideSelection": "ALWAYS_DOWN",
    "elk.layered.nodePlacement.strategy": labelled && !large ? "NETWORK_SIMPLEX" : "SIMPLE",
    "elk.layered.crossingMinimization.greedySwitch.type": large ? "OFF" : "TWO_SIDED",
    "elk.layered.thoroughness": large ? "1" : "7",
  };
}

/**
 * Widens a box to hold the ends of its arrows, on the side that has more of them.
 * @param {ElkNode[]} nodes
 * @param {ElkExtendedEdge[]} edges
 */
function makeRoomForPorts(nodes, edges) {
  const below = Map.groupBy(edges, ({ sources }) => sources[0]);
  const above = Map.groupBy(edges, ({ targets }) => targets[0]);
  for (const node of nodes) {
    const ports = Math.max(below.get(node.id)?.length ?? 0, above.get(node.id)?.length ?? 0);
    node.width = Math.max(node.width ?? 0, (ports + 1) * portWidth);
  }
}

/**
 * @param {string[]} lines
 * @param {{x?: number, y?: number, width?: number, height?: number}} placed
 * @returns {Box}
 */
const boxOf = (lines, { x = 0, y = 0, width = 0, height = 0 }) => ({ lines, x, y, width, height });

/**
 * @param {ElkExtendedEdge} edge
 * @param {boolean} turned it was handed over against its direction
 */
function arrowOf({ sections = [], labels = [], sources, targets }, turned) {
  const [{ startPoint, bendPoints = [], endPoint }] = sections;
  const points = [startPoint, ...bendPoints, endPoint];
  if (turned) points.reverse();
  const label = labels[0] && boxOf(labels[0].text?.split("\n") ?? [], labels[0]);
  const route = sources[0] === targets[0] ? loopThrough(points) : routeThrough(points);
  return { ...route, label };
}

/**
 * @param {Vertex[]} vertices the root first
 * @param {Arc[]} arcs
 * @param {View} view
 * @param {AbortSignal} signal
 * @returns {Promise<Drawing>}
 */
export async function layOut(vertices, arcs, view, signal) {
  const rank = searchOrder(vertices, arcs);
  const sizes = vertices.map((vertex) => sizeOfVertex(vertex, view));
  const children = vertices.map(({ id }, i) => ({
    id: `v${rank(id)}`,
    width: sizes[i].width,
    height: sizes[i].height,
  }));
  const edges = arcs.map((arc, i) => {
    const label = sizeOfLabel(arc, view);
    return {
      id: `a${i}`,
      sources: [`v${Math.min(rank(arc.from), rank(arc.to))}`],
      targets: [`v${Math.max(rank(arc.from), rank(arc.to))}`],
      labels: label && [{ text: label.lines.join("\n"), width: label.width, height: label.height }],
    };
  });
  if (view !== "overview") makeRoomForPorts(children, edges);
  const layoutOptions = optionsFor(view, arcs.length);
  const placed = await runLayout({ id: "graph", layoutOptions, children, edges }, signal);
  const turned = arcs.map(({ from, to }) => rank(from) > rank(to));
  return {
    view,
    width: placed.width ?? 0,
    height: placed.height ?? 0,
    boxes: (placed.children ?? []).map((node, i) => boxOf(sizes[i].lines, node)),
    arrows: (placed.edges ?? []).map((edge, i) => arrowOf(edge, turned[i])),
  };
}
