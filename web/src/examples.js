// An example suggests commands in its comments. The page shows them as checks.
/** @import { Relations } from "./relations.js" */
/** @import { Check, Doc, OpenDoc } from "./types.js" */
import { noRelation } from "./relations.js";

// "Try: bisim check FILE P Q", perhaps with "-r RELATION", or "Try: bisim verify FILE P 'FORMULA'".
const suggestion = /Try: bisim (check|verify) \S+ (\S+) (?:'(.*)'|(\S+)(?: -r (\S+))?)/g;
const suggestionLines = /^(\*|\/\/)\n((\*|\/\/) Try: .*\n)+/m;

/**
 * @param {Doc} example
 * @param {Relations} relations
 * @returns {OpenDoc} with checks in place of the suggestions
 */
export function withChecks({ name, text, timed }, relations) {
  /** @type {Check[]} */
  const checks = [];
  for (const match of text.matchAll(suggestion)) {
    const [, command, left, formula = "", right = "", named = relations.defaultName] = match;
    const relation = command === "check" ? named : noRelation;
    checks.push({ relation, left, right, formula });
  }
  return { name, text: text.replace(suggestionLines, ""), checks, timed };
}
