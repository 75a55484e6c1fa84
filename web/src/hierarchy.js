// The verdicts of all the relations, drawn as their hierarchy. The table of
// relations says where each box stands.
/** @import { Relations } from "./relations.js" */
/** @import { Answer, Relation } from "./types.js" */
import { h } from "./dom.js";
import { verdictOf } from "./words.js";

// In the drawing's own units. A box has room for a sign and a name of 19 characters.
const box = { width: 180, height: 30 };
const columnWidth = box.width + 10;
const rowHeight = 64;
const margin = { side: 2, top: 2, bottom: 4 };

/**
 * @param {string} tag
 * @param {Record<string, string | number>} attributes
 * @param {...(Node | string)} children
 */
function svg(tag, attributes, ...children) {
  const element = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, String(value));
  element.append(...children);
  return element;
}

/** @param {Relation} relation */
function boxOf({ column, row }) {
  const left = margin.side + column * columnWidth;
  const top = margin.top + row * rowHeight;
  return { left, top, right: left + box.width, bottom: top + box.height, x: left + box.width / 2 };
}

/**
 * Draws the lines from a relation down to those that it implies.
 * @param {Relation} finer
 * @param {Relations} relations
 * @param {boolean} untimed a strong relation then implies only one of the weak ones directly
 */
function implications(finer, relations, untimed) {
  const from = boxOf(finer);
  const coarser = relations.rows.filter(({ name }) => finer.implies?.includes(name));
  return coarser
    .filter(({ name, weak }) => !untimed || finer.weak || !weak || name === finer.ignoring_time)
    .map(boxOf)
    .map((to) => svg("line", { x1: from.x, y1: from.bottom, x2: to.x, y2: to.top }));
}

/**
 * @param {Relation} relation
 * @param {Answer} answer
 */
function verdictBox(relation, { holds, sentence }) {
  const { left, top, x } = boxOf(relation);
  const { sign, word } = verdictOf(holds);
  return svg(
    "g",
    { class: word },
    svg("title", {}, sentence),
    svg("rect", { x: left, y: top, ...box, rx: 6 }),
    svg("text", { x, y: top + box.height / 2 }, `${sign} ${relation.name}`),
  );
}

/**
 * @param {Answer[]} answers
 * @param {Relations} relations
 */
export function hierarchy(answers, relations) {
  const untimed = answers.some((answer) => answer.untimed);
  const lines = relations.rows.flatMap((relation) => implications(relation, relations, untimed));
  const verdicts = answers.flatMap((answer) => {
    const relation = relations.named(answer.relation);
    return relation ? [verdictBox(relation, answer)] : [];
  });
  const boxes = relations.rows.map(boxOf);
  const width = Math.max(...boxes.map(({ right }) => right)) + margin.side;
  const height = Math.max(...boxes.map(({ bottom }) => bottom)) + margin.bottom;
  const attributes = {
    class: "hierarchy",
    viewBox: `0 0 ${width} ${height}`,
    role: "img",
    "aria-label": answers.map(({ sentence }) => sentence).join(" "),
  };
  const drawing = svg("svg", attributes, ...lines, ...verdicts);
  // On a phone it scrolls, since it could not be read if it shrank to fit.
  return h("div", { class: "sideways", tabindex: "0" }, drawing);
}
