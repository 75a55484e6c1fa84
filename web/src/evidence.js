// The evidence of an answer, as sentences and tables.
/** @import { Child } from "./dom.js" */
/** @import { Answer, Diagnostic, Difference, Run, Side, Step } from "./types.js" */
import { code, h, quiet, tableRow } from "./dom.js";
import { actionLabel, toDo } from "./words.js";

/** The most steps of a run that its table lists. */
const mostSteps = 200;

/**
 * @param {Answer} answer
 * @param {Side} side
 */
export function nameOf(answer, side) {
  if (side === "right") return answer.right ?? "";
  return answer.left ?? answer.process ?? "";
}

/**
 * Says what only one side can do after the runs.
 * @param {Answer} answer
 */
export function differenceOf(answer) {
  const { difference } = answer;
  if (!difference) return "";
  const able = nameOf(answer, difference.able);
  const unable = nameOf(answer, difference.able === "left" ? "right" : "left");
  return `${able} can ${abilityOf(difference, answer.refusal)}, and ${unable} cannot.`;
}

/**
 * @param {Difference} difference
 * @param {string[]} [refusal]
 */
function abilityOf(difference, refusal = []) {
  if (difference.kind === "divergence") return "go on silently for ever";
  if (difference.kind !== "refusal") return toDo(difference);
  if (refusal.length === 0) return "become stable";
  const refused = new Intl.ListFormat("en-GB").format(refusal);
  return refusal.length === 1 ? `refuse ${refused}` : `refuse ${refused} at once`;
}

/**
 * @param {string} caption
 * @param {Step[]} steps one without an action is the start
 */
function stepTable(caption, steps) {
  const rows = steps
    .slice(0, mostSteps)
    .map((step) => tableRow(step.action ? actionLabel(step) : "start", [code(step.state)]));
  if (steps.length > mostSteps) {
    rows.push(tableRow("…", [`${steps.length - mostSteps} more steps`]));
  }
  return h("table", { class: "run" }, h("caption", {}, caption), h("tbody", {}, ...rows));
}

/**
 * @param {Answer} answer
 * @param {Run} run
 */
function runTable(answer, { side, start, steps, loop }) {
  const stem = stepTable(nameOf(answer, side), [{ action: "", state: start }, ...steps]);
  if (!loop) return stem;
  const round = stepTable("and then this loop, for ever", loop);
  round.classList.add("loop");
  return h("div", {}, stem, round);
}

/**
 * Shows what a side can do after its run, if that says more than the difference does.
 * @param {Answer} answer
 * @param {Run} run
 */
function sequelTable(answer, { side, then = [] }) {
  const name = nameOf(answer, side);
  if (side === answer.difference?.able) {
    return then.length > 1 && stepTable(`${name} does it like this`, then);
  }
  return then.length > 0 && stepTable(`${name} can go on silently, but never to that`, then);
}

/**
 * Shows the trace or the formula that tells the sides apart.
 * @param {Answer} answer
 */
function distinction(answer) {
  const { trace, formula, difference, left, right } = answer;
  if (trace && difference?.kind) {
    if (trace.length === 0) return [h("p", {}, "They differ before any action.")];
    return [h("p", {}, "They differ after this trace:"), h("pre", {}, trace.join(" "))];
  }
  if (trace) {
    const who = difference ? nameOf(answer, difference.able) : "one of them";
    return [h("p", {}, `Only ${who} has this trace:`), h("pre", {}, trace.join(" "))];
  }
  if (formula) {
    const sentence = `${left} satisfies this formula and ${right} does not:`;
    return [h("p", {}, sentence), h("pre", {}, formula)];
  }
  return [];
}

/** @param {Diagnostic} warning */
function warningLine({ message, hint = "" }) {
  return h("p", { class: "warning" }, `Warning: ${message}. ${hint}`);
}

/**
 * @param {Answer} answer
 * @returns {Child[]}
 */
export function evidence(answer) {
  const { difference, runs = [], notes = [], warnings = [] } = answer;
  return [
    ...warnings.map(warningLine),
    ...distinction(answer),
    h("div", { class: "runs" }, ...runs.map((run) => runTable(answer, run))),
    difference && h("p", {}, h("strong", {}, `Now ${differenceOf(answer)}`)),
    ...runs.map((run) => sequelTable(answer, run)),
    ...notes.map(quiet),
  ];
}
