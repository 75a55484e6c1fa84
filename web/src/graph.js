// A drawn graph, laid out in layers from a root so that it stays put as it grows.
/** @import { State } from "./types.js" */
import cytoscape from "cytoscape";
import { actionLabel, button, download, h } from "./dom.js";
import { on } from "./work.js";

/** @typedef {{id: string, label: string, classes?: string}} Vertex */
/** @typedef {{from: string, to: string, label?: string, classes?: string}} Arc */

/** The most states drawn. Of a larger graph, those nearest the current state are. */
export const mostDrawn = 500;

/** @returns {any[]} */
function style() {
  const colours = getComputedStyle(document.documentElement);
  const colour = (/** @type {string} */ name) => colours.getPropertyValue(`--${name}`).trim();
  const text = { label: "data(label)", color: colour("text"), "font-family": "ui-monospace, Menlo, Consolas, monospace", "min-zoomed-font-size": 6 };
  const paint = (/** @type {string} */ name) => ({ "border-color": colour(name), "background-color": colour(`${name}-wash`) });
  const node = { shape: "round-rectangle", width: "data(width)", height: "data(height)", "font-size": 13, "text-wrap": "wrap", "text-valign": "center" };
  const edge = { width: 1.5, "curve-style": "unbundled-bezier", "control-point-distances": "data(bend)", "control-point-weights": 0.5, "font-size": 13, "text-wrap": "wrap" };
  const stroke = (/** @type {string} */ name) => ({ "line-color": colour(name), "target-arrow-color": colour(name) });
  const plate = { "text-background-color": colour("paper"), "text-background-opacity": 1, "text-background-padding": 2 };
  return [
    { selector: "node", style: { ...text, ...node, "border-width": 1.5, "border-color": colour("faint"), "background-color": colour("panel") } },
    { selector: "edge", style: { ...text, ...edge, ...stroke("faint"), ...plate, "target-arrow-shape": "triangle" } },
    { selector: "edge:loop", style: { "loop-direction": "0deg", "loop-sweep": "-50deg" } },
    { selector: "edge.silent", style: { "line-style": "dashed", color: colour("faint") } },
    { selector: "edge.taken", style: { width: 3, ...stroke("accent") } },
    { selector: "node.open", style: { "border-style": "dashed", "background-color": colour("paper") } },
    { selector: "node.initial", style: { "border-style": "double", "border-width": 5 } },
    { selector: "node.dead", style: paint("bad") },
    { selector: "node.risen", style: paint("good") },
    { selector: "node.waiting", style: paint("warn") },
    { selector: "node.dropped", style: { opacity: 0.45 } },
    { selector: "node.current", style: { "border-color": colour("accent"), "border-width": 4 } },
    { selector: "node.here", style: paint("accent") },
  ];
}

const longestLine = 28;

/** Breaks a state into short lines, at the loosest operators that will do. @param {string} label */
function wrapped(label) {
  const lines = [""];
  const breaks = [/(?= \| )/, /(?= \+ )/, /(?<=\.|, )/, new RegExp(`(.{${longestLine}})`, "u")];
  for (const piece of breaks.reduce((parts, at) => parts.flatMap((part) => (part.length > longestLine ? part.split(at) : part)), [label])) {
    if (lines[lines.length - 1].length + piece.length > longestLine) lines.push("");
    lines[lines.length - 1] += piece;
  }
  return lines.length > 5 ? [...lines.slice(0, 4), "…"] : lines;
}

/** @param {Vertex[]} vertices the root first @param {Arc[]} arcs @returns {string[][]} */
function layers(vertices, arcs) {
  /** @type {Map<string, string[]>} */
  const next = new Map(vertices.map(({ id }) => [id, []]));
  for (const { from, to } of arcs) next.get(from)?.push(to);
  const seen = new Set();
  /** @type {string[][]} */
  const rows = [];
  for (const { id } of vertices) {
    for (let depth = 0, row = [id]; (row = row.filter((v) => !seen.has(v) && seen.add(v))).length; depth++) {
      (rows[depth] ??= []).push(...row);
      row = row.flatMap((v) => next.get(v) ?? []);
    }
  }
  return rows;
}

export class Graph {
  /** @param {string} title @param {(id: string) => void} [onTap] */
  constructor(title, onTap) {
    this.shape = ""; // the vertices and arcs that the layout was made for
    this.canvas = h("div", { class: "canvas", role: "img", "aria-label": title });
    this.caption = h("span", { class: "caption" });
    this.cy = cytoscape({ container: this.canvas, layout: { name: "preset" }, minZoom: 0.03, maxZoom: 2, boxSelectionEnabled: false, autounselectify: true });
    this.cy.on("tap", "node", (event) => onTap?.(event.target.id()));
    const picture = () => this.cy.png({ output: "blob", full: true, maxWidth: 4000, maxHeight: 4000, scale: 2, bg: getComputedStyle(this.canvas).backgroundColor });
    const tools = [button("Fit", () => this.fit(0)), button("Picture", () => download("graph.png", picture()))];
    this.element = h("div", { class: "graph" }, h("div", { class: "graph-bar" }, this.caption, ...tools), this.canvas);
    on("theme", () => this.cy.style(style()));
    new ResizeObserver(() => this.fit()).observe(this.canvas);
  }

  /** Shows the whole graph, or where that is too small to read, the current node. */
  fit(leastZoom = 0.75) {
    const { cy } = this;
    cy.resize().fit(undefined, 24);
    const zoom = cy.zoom();
    cy.zoom(Math.min(Math.max(zoom, leastZoom), 1.15));
    cy.center(zoom < leastZoom && cy.$(".current").nonempty() ? cy.$(".current") : cy.elements());
  }

  /** @param {Vertex[]} vertices the root first @param {Arc[]} arcs */
  draw(vertices, arcs) {
    const shape = JSON.stringify([vertices.map(({ id }) => id), arcs.map(({ from, to, label }) => [from, to, label])]);
    const lines = new Map(vertices.map(({ id, label }) => [id, wrapped(label)]));
    const size = (/** @type {string} */ id, own = lines.get(id) ?? []) => ({
      label: own.join("\n"),
      width: Math.max(...own.map((line) => line.length)) * 8 + 22,
      height: own.length * 13 + 18,
    });
    this.cy.batch(() => {
      if (shape !== this.shape) this.rebuild(vertices, arcs, size);
      for (const { id, classes } of vertices) this.cy.getElementById(id).data(size(id)).classes(classes ?? "");
      arcs.forEach(({ classes }, i) => this.cy.getElementById(`arc ${i}`).classes(classes ?? ""));
    });
    const [view, current] = [this.cy.extent(), this.cy.$(".current").boundingBox()];
    if (shape !== this.shape) this.fit();
    else if (current.w && (current.x1 < view.x1 || current.x2 > view.x2 || current.y1 < view.y1 || current.y2 > view.y2)) this.cy.center(this.cy.$(".current"));
    this.shape = shape;
  }

  /** @param {Vertex[]} vertices @param {Arc[]} arcs @param {(id: string) => {width: number, height: number}} size */
  rebuild(vertices, arcs, size) {
    /** @type {Map<string, {x: number, y: number, depth: number}>} */
    const places = new Map();
    let y = 0;
    layers(vertices, arcs).forEach((row, depth) => {
      const gap = 44;
      let x = -row.reduce((sum, id) => sum + size(id).width + gap, 0) / 2;
      for (const id of row) {
        places.set(id, { x: x + (size(id).width + gap) / 2, y, depth });
        x += size(id).width + gap;
      }
      y += Math.max(...row.map((id) => size(id).height)) + 84;
    });
    const edges = arcs.map(({ from, to, label = "" }, i) => {
      const [a, b] = [places.get(from), places.get(to)];
      // Only an arc to the next layer is straight; the others swing outwards, clear of what lies between.
      const bend = !a || !b || b.depth === a.depth + 1 ? 0 : 100 + Math.min(Math.hypot(b.x - a.x, b.y - a.y) * 0.35, 220);
      const inwards = a && b && a.depth !== b.depth && a.x + b.x < -1 === b.y < a.y;
      return { data: { id: `arc ${i}`, source: from, target: to, label, bend: from === to ? size(from).height + 22 : inwards ? -bend : bend } };
    });
    this.cy.elements().remove();
    this.cy.style(style());
    this.cy.add([...vertices.map(({ id }) => ({ data: { id, ...size(id) }, position: places.get(id) })), ...edges]);
  }

  /**
   * Draws a transition system with a path through it, whose last state is the current one.
   * @param {Map<number, State>} states
   * @param {number[]} path
   * @param {string} name
   */
  drawSystem(states, path, name) {
    const current = path[path.length - 1];
    const drawn = new Set(states.size <= mostDrawn ? [0, ...states.keys()] : path.slice(-20));
    for (const id of drawn) for (const { to } of states.get(id)?.edges ?? []) if (drawn.size < mostDrawn) drawn.add(to);
    const taken = new Set(path.slice(1).map((to, i) => `${path[i]} ${to}`));
    const shown = [...drawn].flatMap((id) => states.get(id) ?? []);
    const flags = (/** @type {Record<string, unknown>} */ all) => Object.keys(all).filter((flag) => all[flag]).join(" ");
    this.draw(
      shown.map(({ id, text, edges, size = 1 }) => ({
        id: String(id),
        label: size > 1 ? `${text}  (+${size - 1} more)` : text,
        classes: flags({ open: !edges, dead: edges?.length === 0, initial: id === 0, "current here": id === current }),
      })),
      shown.flatMap(({ id, edges }) =>
        [...Map.groupBy(edges ?? [], ({ to }) => to)].filter(([to]) => drawn.has(to)).map(([to, parallel]) => ({
          from: String(id),
          to: String(to),
          label: wrapped(parallel.map(actionLabel).join(", ")).join("\n"),
          classes: flags({ silent: parallel.every(({ action }) => action === "tau"), taken: taken.has(`${id} ${to}`) }),
        })),
      ),
    );
    const count = `${states.size} state${states.size === 1 ? "" : "s"}${shown.some(({ edges }) => !edges) ? " so far" : ""}`;
    this.caption.textContent = `${name}: ${drawn.size < states.size ? `the nearest ${drawn.size} of ` : ""}${count}`;
  }
}
