// The weak moves of a state, among the states that are known.
/** @import { Edge, State } from "./types.js" */

/**
 * Returns the states that silent steps lead to from some, and those themselves.
 * @param {Map<number, State>} states
 * @param {number[]} from
 */
function silentClosure(states, from) {
  // A loop over a set meets what is added to it.
  const reached = new Set(from);
  for (const id of reached) {
    for (const { action, to } of states.get(id)?.edges ?? []) {
      if (action === "tau") reached.add(to);
    }
  }
  return [...reached];
}

/**
 * Returns the moves τ* a τ* and τ* of a state, without those that one transition makes, and
 * without the τ* by which every state stays where it is.
 * @param {Map<number, State>} states
 * @param {number} id
 * @returns {Edge[]}
 */
export function weakMoves(states, id) {
  const before = silentClosure(states, [id]);
  const steps = before.flatMap((state) => states.get(state)?.edges ?? []);
  const visible = steps.filter(({ action }) => action !== "tau");
  const moves = before.filter((to) => to !== id).map((to) => ({ action: "tau", to }));
  for (const [action, edges] of Map.groupBy(visible, (edge) => edge.action)) {
    const targets = edges.map(({ to }) => to);
    for (const to of silentClosure(states, targets)) moves.push({ action, to });
  }
  const key = (/** @type {Edge} */ { action, to }) => `${to} ${action}`;
  const strong = new Set(states.get(id)?.edges?.map(key));
  return moves.filter((move) => !strong.has(key(move)));
}
