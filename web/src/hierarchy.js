// The twelve relations, and the table of them drawn as their hierarchy.
/** @import { Answer } from "./types.js" */

/** Each relation: its name, its label, its column and row, and the next coarser ones. @type {[string, string, number, number, string[]][]} */
export const relations = [
  ["weak-bisim", "Weak bisimilarity", 2.25, 2, ["weak-sim-eq"]],
  ["strong-bisim", "Strong bisimilarity", 1.25, 0, ["branching-bisim", "weak-congruence", "strong-sim-eq"]],
  ["branching-bisim", "Branching bisimilarity", 1.75, 1, ["weak-bisim"]],
  ["weak-congruence", "Observational congruence", 2.75, 1, ["weak-bisim"]],
  ["weak-sim-eq", "Weak simulation equivalence", 2.5, 3, ["weak-sim", "weak-trace-eq"]],
  ["strong-sim-eq", "Strong simulation equivalence", 0.5, 2, ["strong-sim", "strong-trace-eq", "weak-sim-eq"]],
  ["weak-sim", "Weak simulation", 2, 4, ["weak-trace-incl"]],
  ["strong-sim", "Strong simulation", 0, 3, ["weak-sim", "strong-trace-incl"]],
  ["weak-trace-eq", "Weak trace equivalence", 3, 4, ["weak-trace-incl"]],
  ["strong-trace-eq", "Strong trace equivalence", 1, 3, ["strong-trace-incl", "weak-trace-eq"]],
  ["weak-trace-incl", "Weak trace inclusion", 2, 5, []],
  ["strong-trace-incl", "Strong trace inclusion", 0.5, 4, ["weak-trace-incl"]],
];

/** @param {boolean | null} holds */
export const verdictOf = (holds) => (holds === null ? { sign: "?", word: "undecided" } : holds ? { sign: "✓", word: "holds" } : { sign: "✗", word: "fails" });

/** @param {string} tag @param {Record<string, string | number>} attributes @param {...(Node | string)} children */
function svg(tag, attributes, ...children) {
  const element = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, String(value));
  element.append(...children);
  return element;
}

/** @param {Answer[]} answers */
export function hierarchy(answers) {
  const [width, height] = [168, 30];
  const at = new Map(relations.map(([name, , column, row]) => [name, { x: column * (width + 14) + width / 2 + 2, y: row * 64 + height / 2 + 2 }]));
  const lines = relations.flatMap(([name, , , , coarser]) =>
    coarser.map((next) => svg("line", { x1: at.get(name)?.x ?? 0, y1: (at.get(name)?.y ?? 0) + height / 2, x2: at.get(next)?.x ?? 0, y2: (at.get(next)?.y ?? 0) - height / 2 })),
  );
  const boxes = answers.map(({ relation, holds, sentence }) => {
    const { x, y } = at.get(relation) ?? { x: 0, y: 0 };
    const { sign, word } = verdictOf(holds);
    return svg("g", { class: word }, svg("title", {}, sentence), svg("rect", { x: x - width / 2, y: y - height / 2, width, height, rx: 6 }), svg("text", { x, y }, `${sign} ${relation}`));
  });
  return svg("svg", { class: "hierarchy", viewBox: "0 0 718 356", role: "img", "aria-label": answers.map(({ sentence }) => sentence).join(" ") }, ...lines, ...boxes);
}
