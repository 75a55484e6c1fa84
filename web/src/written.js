// The check statements in the model's text. The editor learns of them, and the view of the
// checks lists them. They are stored only as that text.
/** @import { WrittenCheck } from "./types.js" */
import { announce, on } from "./work.js";

/**
 * Those that the model had when it could last be read.
 * @type {WrittenCheck[]}
 */
let written = [];

/** @type {(line: number) => void} */
let lineListener = () => {};

on("replaced", () => {
  written = [];
});

export const writtenChecks = () => written;

/** @param {WrittenCheck[]} checks */
export function setWrittenChecks(checks) {
  written = checks;
  announce("checks");
}

/**
 * Returns a check as its statement, without the keyword.
 * @param {WrittenCheck} check
 */
export function statementOf({ negated, untimed, left, relation, right, formula }) {
  const view = untimed ? "untimed " : "";
  const claim = relation ? `${view}${relation} ${right}` : `satisfies ${formula}`;
  return `${negated ? "not " : ""}${left} ${claim}`;
}

/**
 * Sets who shows a line of the model.
 * @param {typeof lineListener} listener
 */
export function onShowLine(listener) {
  lineListener = listener;
}

/** @param {number} line */
export const showLine = (line) => lineListener(line);
