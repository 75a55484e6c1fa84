// Writes projects for CAAL, the Concurrency Workbench Aalborg Edition.
/** @import { Relations } from "./relations.js" */
/** @import { Check, OpenDoc } from "./types.js" */
import { formulaForCAAL } from "./hml.js";
import { tokensOf } from "./tokens.js";

/** CAAL's status for a property that has not been verified. */
const unknownStatus = 3;

/**
 * CAAL takes only a name where bisim takes any expression.
 * @param {string} process
 */
const isName = (process) => /^[A-Z][\w'?!#^-]*$/.test(process);

/**
 * @param {Check} check
 * @param {boolean} timed the model is
 * @returns {object | null} null if CAAL cannot store it
 */
function formulaProperty({ left, formula, comment = "" }, timed) {
  if (!isName(left)) return null;
  const { definitions, topFormula } = formulaForCAAL(formula, timed);
  const options = { process: left, definitions, topFormula, comment };
  return { className: "HML", status: unknownStatus, options };
}

/**
 * @param {Check} check
 * @param {Relations} relations
 * @param {boolean} timed the model is
 * @returns {object | null} null if CAAL cannot store it
 */
function relationProperty({ relation, left, right, untimed, comment = "" }, relations, timed) {
  const row = relations.named(relation);
  if (!row?.caal || !isName(left) || !isName(right)) return null;
  const type = row.weak ? "weak" : "strong";
  const view = untimed ? "untimed" : "timed";
  const time = timed ? view : "";
  const options = { type, time, firstProcess: left, secondProcess: right, comment };
  return { className: row.caal, status: unknownStatus, options };
}

/**
 * Writes a CAAL project. It counts the checks that CAAL has no way to store, which
 * are left out, and the stored formulas that only bisim can read, which are foreign.
 * @param {OpenDoc} doc
 * @param {string} title
 * @param {Relations} relations
 * @returns {{content: string, leftOut: number, foreign: number}}
 */
export function toCAAL({ text, checks, timed = false }, title, relations) {
  const properties = [];
  let foreign = 0;
  for (const check of checks) {
    const property = check.relation
      ? relationProperty(check, relations, timed)
      : formulaProperty(check, timed);
    if (!property) continue;
    properties.push(property);
    if (!check.relation && formulaForCAAL(check.formula, timed).foreign) foreign++;
  }
  return {
    content: JSON.stringify({ title, ccs: text, properties, inputMode: timed ? "TCCS" : "CCS" }),
    leftOut: checks.length - properties.length,
    foreign,
  };
}

/**
 * Reports whether a model has a delay that CAAL would cut to its first two digits.
 * @param {string} text
 */
export function hasLongDelay(text) {
  const delays = [...tokensOf(text)].filter((t) => t.kind === "number" && t.mode === "process");
  return delays.some((delay) => delay.text.length > 2);
}
