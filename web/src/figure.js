// A drawing as SVG. Its attributes make it black on white, as it is exported; on the page,
// graph.css paints over them. Names only ever become text nodes.
/** @import { Arc, Box, Drawing, Vertex } from "./layout.js" */
/** @import { Point, Route } from "./route.js" */
import { fontFamily, fontSize, lineHeight } from "./layout.js";

export const cornerRadius = 6;

/**
 * Lists the classes whose conditions hold.
 * @param {Record<string, boolean>} conditions
 */
export function classes(conditions) {
  return Object.keys(conditions)
    .filter((name) => conditions[name])
    .join(" ");
}

/**
 * @param {Vertex | Arc} item
 * @param {string} name
 */
export const hasClass = (item, name) => (item.classes ?? "").split(" ").includes(name);

/**
 * Builds an SVG element.
 * @template {keyof SVGElementTagNameMap} K
 * @param {K} tag
 * @param {Record<string, string | number>} attributes
 * @param {...(Node | string)} children
 */
export function svg(tag, attributes, ...children) {
  const element = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, `${value}`);
  element.append(...children);
  return element;
}

/** @param {Point} point */
const pair = ({ x, y }) => `${x.toFixed(1)},${y.toFixed(1)}`;

/**
 * Returns each line of a box with its centre.
 * @param {Box} box
 */
export function linesOf({ lines, x, y, width, height }) {
  const first = y + height / 2 - ((lines.length - 1) * lineHeight) / 2;
  return lines.map((text, i) => ({ text, x: x + width / 2, y: first + i * lineHeight }));
}

/** @param {Box} box */
function texts(box) {
  // Slide programs ignore dominant-baseline, and keep dy.
  return linesOf(box).map(({ text, x, y }) => svg("text", { x, y, dy: "0.35em" }, text));
}

/**
 * Returns the short arrow that points at the initial state.
 * @param {Box} box
 */
export function entryOf({ x, y }) {
  const tip = { x: x + 2, y: y + 2 };
  return [tip, { x: tip.x - 10, y: tip.y - 4 }, { x: tip.x - 4, y: tip.y - 10 }];
}

/**
 * @param {Vertex} vertex
 * @param {Box} box
 */
function stateShape(vertex, box) {
  const { x, y, width, height } = box;
  const outline = svg("rect", { x, y, width, height, rx: cornerRadius });
  outline.setAttribute("fill", hasClass(vertex, "dead") ? "#ddd" : "#fff");
  outline.setAttribute("stroke", "#000");
  if (hasClass(vertex, "open")) outline.setAttribute("stroke-dasharray", "4 3");
  const shape = svg("g", { class: "state" }, outline, ...texts(box));
  if (hasClass(vertex, "initial")) {
    shape.append(svg("polygon", { points: entryOf(box).map(pair).join(" ") }));
  }
  return shape;
}

/**
 * @param {Arc} arc
 * @param {Route & {label?: Box}} arrow
 */
function arrowShape(arc, { start, curves, head, label }) {
  const d = `M${pair(start)}${curves.map((curve) => `C${curve.map(pair).join(" ")}`).join("")}`;
  const line = svg("path", { d, fill: "none", stroke: "#000" });
  if (hasClass(arc, "silent")) line.setAttribute("stroke-dasharray", "5 3");
  if (hasClass(arc, "time")) line.setAttribute("stroke-dasharray", "2 3");
  if (hasClass(arc, "weak")) line.setAttribute("stroke", "#888");
  const tip = svg("polygon", { points: head.map(pair).join(" ") });
  return svg("g", { class: "arc" }, line, tip, ...(label ? texts(label) : []));
}

/**
 * @param {Vertex[]} vertices
 * @param {Arc[]} arcs
 * @param {Drawing} drawing
 */
export function figureOf(vertices, arcs, { view, width, height, boxes, arrows }) {
  const states = vertices.map((vertex, i) => stateShape(vertex, boxes[i]));
  const lines = arcs.map((arc, i) => arrowShape(arc, arrows[i]));
  const font = { "font-family": fontFamily, "font-size": fontSize(view), "text-anchor": "middle" };
  const root = svg("svg", { viewBox: `0 0 ${width} ${height}`, ...font }, ...lines, ...states);
  return { root, states, lines };
}
