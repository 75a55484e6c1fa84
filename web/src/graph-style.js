// The look of graphs. Cytoscape draws on a canvas, which CSS does not reach, so
// its style sheet is built here from the colours of the page's theme.
import { fontSize } from "./layout.js";

/** @param {string} name a custom property of style.css, without its dashes */
function colour(name) {
  return getComputedStyle(document.documentElement).getPropertyValue(`--${name}`).trim();
}

/** @param {string} name */
const painted = (name) => ({
  "border-color": colour(name),
  "background-color": colour(`${name}-wash`),
});

/** @param {string} name */
const stroked = (name) => ({ "line-color": colour(name), "target-arrow-color": colour(name) });

/** @returns {any[]} Cytoscape's own type has no room for "data(…)" in place of a number */
export function graphStyle() {
  const text = {
    label: "data(label)",
    color: colour("text"),
    "font-family": "ui-monospace, Menlo, Consolas, monospace",
    "font-size": fontSize,
    "min-zoomed-font-size": 6,
    "text-wrap": "wrap",
  };
  // A later rule overrides an earlier one.
  const rules = {
    node: {
      ...text,
      shape: "round-rectangle",
      width: "data(width)",
      height: "data(height)",
      "text-valign": "center",
      "border-width": 1.5,
      "border-color": colour("faint"),
      "background-color": colour("panel"),
    },
    edge: {
      ...text,
      ...stroked("faint"),
      width: 1.5,
      "curve-style": "unbundled-bezier",
      "control-point-distances": "data(bend)",
      "control-point-weights": 0.5,
      "target-arrow-shape": "triangle",
      "text-background-color": colour("paper"),
      "text-background-opacity": 1,
      "text-background-padding": 2,
    },
    "edge:loop": { "loop-direction": "0deg", "loop-sweep": "-50deg" },
    "edge.silent": { "line-style": "dashed", color: colour("faint") },
    "edge.time": { "line-style": "dotted", width: 2, color: colour("good"), ...stroked("good") },
    // Most states of a timed model have this loop, and its label would hide those of other edges.
    "edge.time:loop": { label: "", "z-index": -1 },
    "edge.taken": { width: 3, ...stroked("accent") },
    "edge.looping": { width: 5, ...stroked("warn") },
    "node.open": { "border-style": "dashed", "background-color": colour("paper") },
    "node.initial": { "border-style": "double", "border-width": 5 },
    "node.dead": painted("bad"),
    "node.risen": painted("good"),
    "node.waiting": painted("warn"),
    "node.dropped": { opacity: 0.45 },
    "node.current": { "border-color": colour("accent"), "border-width": 4 },
    "node.here": painted("accent"),
  };
  return Object.entries(rules).map(([selector, style]) => ({ selector, style }));
}

/**
 * Lists the classes whose conditions hold.
 * @param {Record<string, boolean>} conditions
 */
export function classes(conditions) {
  return Object.keys(conditions)
    .filter((name) => conditions[name])
    .join(" ");
}
