// Suggestions for the inputs that take a process.
import { h, suggest } from "./dom.js";
import { announce, on, work } from "./work.js";
import { writtenChecks } from "./written.js";

/** A generated model may define far more names than a menu can show. */
const mostNames = 2000;

/**
 * The processes that the model offered when it last had no mistakes.
 * @type {string[]}
 */
let names = [];

on("replaced", () => {
  names = [];
});

/**
 * @param {string[]} defined the processes without parameters
 * @param {string[]} calls of those with parameters
 */
export function setNames(defined, calls) {
  names = [...defined, ...calls].slice(0, mostNames);
  announce("names");
}

/** The list from which every process input takes its suggestions. */
export function processList() {
  const list = h("datalist", { id: "processes" });
  on("names", () => suggest(list, names));
  return list;
}

/**
 * Returns the two processes most likely to be compared.
 * @returns {[string, string]}
 */
export function likelyPair() {
  const checks = [...work.doc.checks, ...writtenChecks()];
  const comparison = checks.find((check) => check.relation && check.left);
  if (comparison) return [comparison.left, comparison.right];
  if (names.includes("Impl") && names.includes("Spec")) return ["Impl", "Spec"];
  const [first = "", second = first] = names;
  return [first, second];
}

/**
 * Keeps one or two inputs filled with the likely pair until the user types in them.
 * @param {...HTMLInputElement} inputs
 * @returns {() => void} leaves them as they are, as typing does
 */
export function suggestPair(...inputs) {
  let typed = false;
  const settle = () => {
    typed = true;
  };
  for (const input of inputs) input.addEventListener("input", settle);
  on("replaced", () => {
    typed = false;
  });
  on("names", () => {
    if (typed) return;
    const pair = likelyPair();
    for (const [i, input] of inputs.entries()) input.value = pair[i];
  });
  return settle;
}
