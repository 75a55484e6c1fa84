/** @import { Check, Doc } from "./types.js" */
import { formulaForCAAL } from "./hml.js";

/** @type {Record<string, string>} */
const classNames = { bisim: "Bisimulation", sim: "Simulation", "sim-eq": "SimulationEquivalence", "trace-incl": "TraceInclusion", "trace-eq": "TraceEquivalence" };
const unknownStatus = 3;

/** @param {Check} check @returns {object[]} the property, if CAAL has one like it */
function property({ relation, left, right, formula, comment = "" }) {
  const isName = (/** @type {string} */ process) => /^[A-Z][\w'?!#^-]*$/.test(process);
  if (!relation) {
    const { definitions, topFormula } = formulaForCAAL(formula);
    const options = { process: left, definitions, topFormula, comment };
    return isName(left) ? [{ className: "HML", status: unknownStatus, options }] : [];
  }
  const [, type, kind] = relation.match(/^(weak|strong)-(.*)$/) ?? [];
  const options = { type, time: "", firstProcess: left, secondProcess: right, comment };
  return classNames[kind] && isName(left) && isName(right) ? [{ className: classNames[kind], status: unknownStatus, options }] : [];
}

/**
 * Writes a CAAL project, and counts the checks that CAAL has no way to store,
 * and the stored formulas that only bisim can read.
 * @param {Required<Doc>} doc
 * @param {string} title
 */
export function toCAAL({ text, checks }, title) {
  const properties = checks.flatMap(property);
  const formulas = checks.filter((check) => !check.relation && property(check).length > 0);
  return {
    content: JSON.stringify({ title, ccs: text, properties, inputMode: "CCS" }),
    leftOut: checks.length - properties.length,
    foreign: formulas.filter(({ formula }) => formulaForCAAL(formula).foreign).length,
  };
}
