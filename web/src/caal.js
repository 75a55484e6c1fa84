/** @import { Check, Doc } from "./types.js" */

/** @type {Record<string, string>} */
const classNames = { bisim: "Bisimulation", sim: "Simulation", "sim-eq": "SimulationEquivalence", "trace-incl": "TraceInclusion", "trace-eq": "TraceEquivalence" };
const unknownStatus = 3;

/** @param {Check} check @returns {object[]} the property, if CAAL has one like it */
function property({ relation, left, right, formula, comment = "" }) {
  const isName = (/** @type {string} */ process) => /^[A-Z][\w'?!#^-]*$/.test(process);
  if (!relation) {
    const whole = formula.replace(/[;\s]*$/, "");
    const top = whole.lastIndexOf(";") + 1;
    const options = { process: left, definitions: whole.slice(0, top), topFormula: `${whole.slice(top).trim()};`, comment };
    return isName(left) ? [{ className: "HML", status: unknownStatus, options }] : [];
  }
  const [, type, kind] = relation.match(/^(weak|strong)-(.*)$/) ?? [];
  const options = { type, time: "", firstProcess: left, secondProcess: right, comment };
  return classNames[kind] && isName(left) && isName(right) ? [{ className: classNames[kind], status: unknownStatus, options }] : [];
}

/**
 * Writes a CAAL project, and counts the checks that CAAL has no way to store.
 * @param {Required<Doc>} doc
 * @param {string} title
 */
export function toCAAL({ text, checks }, title) {
  const properties = checks.flatMap(property);
  return { content: JSON.stringify({ title, ccs: text, properties, inputMode: "CCS" }), leftOut: checks.length - properties.length };
}
