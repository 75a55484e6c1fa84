/** @import { Answer, Step } from "./types.js" */
import { actionLabel, code, h } from "./dom.js";

/** @param {Answer} answer @param {string} side */
export const nameOf = (answer, side) => (side === "left" ? (answer.left ?? answer.process) : answer.right) ?? "";

/** @param {Answer} answer */
export function differenceOf(answer) {
  if (!answer.difference) return "";
  const { able } = answer.difference;
  return `${nameOf(answer, able)} can do ${actionLabel(answer.difference)}, and ${nameOf(answer, able === "left" ? "right" : "left")} cannot.`;
}

const mostSteps = 200;

/** @param {string} caption @param {Step[]} steps */
function runTable(caption, steps) {
  const rows = steps.slice(0, mostSteps).map((step) => h("tr", {}, h("th", { scope: "row" }, step.action ? actionLabel(step) : "start"), h("td", {}, code(step.state))));
  if (steps.length > mostSteps) rows.push(h("tr", {}, h("th", { scope: "row" }, "…"), h("td", {}, `${steps.length - mostSteps} more steps`)));
  return h("table", { class: "run" }, h("caption", {}, caption), h("tbody", {}, ...rows));
}

/** @param {Answer} answer @returns {Node[]} */
export function evidence(answer) {
  const { formula, trace, difference, runs = [], notes = [], warnings = [] } = answer;
  const parts = warnings.map(({ message, hint }) => /** @type {Node} */ (h("p", { class: "warning" }, `Warning: ${message}. ${hint ?? ""}`)));
  if (trace) parts.push(h("p", {}, `Only ${difference ? nameOf(answer, difference.able) : "one of them"} has this trace:`), h("pre", {}, trace.join(" ")));
  else if (formula) parts.push(h("p", {}, `${answer.left} satisfies this formula and ${answer.right} does not:`), h("pre", {}, formula));
  parts.push(h("div", { class: "runs" }, ...runs.map(({ side, start, steps }) => runTable(nameOf(answer, side), [{ action: "", state: start }, ...steps]))));
  if (difference) parts.push(h("p", {}, h("strong", {}, `Now ${differenceOf(answer)}`)));
  for (const { side, then = [] } of runs) {
    const able = side === difference?.able;
    if (then.length > Number(able)) parts.push(runTable(`${nameOf(answer, side)} ${able ? "does it like this" : "can go on silently, but never to that"}`, then));
  }
  return [...parts, ...notes.map((note) => h("p", { class: "quiet" }, note))];
}
