// Writes projects for CAAL, the Concurrency Workbench Aalborg Edition.
/** @import { Relations } from "./relations.js" */
/** @import { Check, Doc } from "./types.js" */
import { formulaForCAAL } from "./hml.js";

/** CAAL's status for a property that has not been verified. */
const unknownStatus = 3;

/**
 * CAAL takes only a name where bisim takes any expression.
 * @param {string} process
 */
const isName = (process) => /^[A-Z][\w'?!#^-]*$/.test(process);

/**
 * @param {Check} check
 * @returns {object | null} null if CAAL cannot store it
 */
function formulaProperty({ left, formula, comment = "" }) {
  if (!isName(left)) return null;
  const { definitions, topFormula } = formulaForCAAL(formula);
  const options = { process: left, definitions, topFormula, comment };
  return { className: "HML", status: unknownStatus, options };
}

/**
 * @param {Check} check
 * @param {Relations} relations
 * @returns {object | null} null if CAAL cannot store it
 */
function relationProperty({ relation, left, right, comment = "" }, relations) {
  const row = relations.named(relation);
  if (!row?.caal || !isName(left) || !isName(right)) return null;
  const type = row.weak ? "weak" : "strong";
  const options = { type, time: "", firstProcess: left, secondProcess: right, comment };
  return { className: row.caal, status: unknownStatus, options };
}

/**
 * Writes a CAAL project. It counts the checks that CAAL has no way to store, which
 * are left out, and the stored formulas that only bisim can read, which are foreign.
 * @param {Required<Doc>} doc
 * @param {string} title
 * @param {Relations} relations
 * @returns {{content: string, leftOut: number, foreign: number}}
 */
export function toCAAL({ text, checks }, title, relations) {
  const properties = [];
  let foreign = 0;
  for (const check of checks) {
    const property = check.relation ? relationProperty(check, relations) : formulaProperty(check);
    if (!property) continue;
    properties.push(property);
    if (!check.relation && formulaForCAAL(check.formula).foreign) foreign++;
  }
  return {
    content: JSON.stringify({ title, ccs: text, properties, inputMode: "CCS" }),
    leftOut: checks.length - properties.length,
    foreign,
  };
}
