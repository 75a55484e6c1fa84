// The oracles that the solver's view suggests and its help explains. Package oracle defines them.

/**
 * @typedef {object} Oracle
 * @property {string} [local] its name under LocalK, if it has one
 * @property {string} [global] its name under GlobalK
 * @property {string} keeps the pairs (x, y) of which it says that x may still influence y
 */

/** @param {string} name */
const both = (name) => ({ local: name, global: name });

/** @type {Oracle[]} */
export const oracles = [
  { ...both("smax"), keeps: "Neither x nor y has a maximal value yet. The usual choice." },
  {
    ...both("bool"),
    keeps:
      "x influences a false operand of y's equation. Nothing influences a true term, nor a " +
      "conjunction with a false operand that nothing influences. For Booleans only.",
  },
  { local: "comp", keeps: "As bool after smax until 80 variables are visited, then as smax." },
  { ...both("triv"), keeps: "Every pair, so nothing is ruled out." },
  { ...both("i"), keeps: "The pairs of R, unchanged." },
  { global: "now", keeps: "Updating x now changes a later value of y. Exact, on tiny systems." },
  { local: "flow", keeps: "Updating x, now or later, changes a later value of y. Exact too." },
  { global: "ns", keeps: "x is not stuck: updating it now would change it." },
  { global: "args", keeps: "x is y, or y's equation leads to x through the arguments of others." },
  { local: "locmax_l", global: "max_l", keeps: "x does not have a maximal value yet." },
  { local: "locmax_r", global: "max_r", keeps: "The right-hand side of y is not maximal yet." },
  { local: "locmax", global: "max", keeps: "Both of the last two." },
  { ...both("dep"), keeps: "According to R, something may still influence x." },
  { local: "loctrg", global: "trg", keeps: "As dep, and that something would change if updated." },
  {
    local: "locdfl_l",
    global: "dfl_l",
    keeps: "The equation of x can raise x, which one such as x = x & z cannot.",
  },
  { local: "locdfl_r", global: "dfl_r", keeps: "The equation of y can raise y." },
  { local: "locdfl", global: "dfl", keeps: "Both of the last two." },
  { ...both("vars"), keeps: "According to R, x may influence a variable in y's equation." },
  {
    ...both("maxext"),
    keeps: "x is not maximal, and y's equation has a variable outside all its maximal subterms.",
  },
];

/** @param {string} algorithm "local" or "global" */
export function oracleNames(algorithm) {
  return oracles.flatMap((oracle) => (algorithm === "local" ? oracle.local : oracle.global) ?? []);
}
