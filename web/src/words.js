// Wording that several views share.

/**
 * @param {number} n
 * @param {string} noun one whose plural adds an s
 */
export const count = (n, noun) => (n === 1 ? `1 ${noun}` : `${n} ${noun}s`);

const numerals = `zero one two three four five six seven eight nine ten eleven twelve
  thirteen fourteen fifteen sixteen seventeen eighteen nineteen twenty`.split(/\s+/);

/**
 * Spells a small number out.
 * @param {number} n
 */
export const inWords = (n) => numerals[n] ?? String(n);

/** @param {{action: string}} move */
export const isTime = ({ action }) => action === "1";

/** @param {{action: string, via?: string}} move */
export function actionLabel({ action, via }) {
  if (isTime({ action })) return "1 (time)";
  const name = action === "tau" ? "τ" : action;
  return via ? `${name} (${via})` : name;
}

/**
 * Says what a process does in a move, as in "P does a".
 * @param {{action: string, via?: string}} move
 */
export const does = (move) => (isTime(move) ? "waits one unit" : `does ${actionLabel(move)}`);

/**
 * The same after a plural or "can".
 * @param {{action: string, via?: string}} move
 */
export const toDo = (move) => (isTime(move) ? "wait one unit" : `do ${actionLabel(move)}`);

/**
 * Returns a verdict's sign, and the word by which the style sheet colours it.
 * @param {boolean | null} holds
 */
export function verdictOf(holds) {
  if (holds === null) return { sign: "?", word: "undecided" };
  return holds ? { sign: "✓", word: "holds" } : { sign: "✗", word: "fails" };
}

/** @param {boolean | null} userWon null if a game has ended undecided */
export function resultOf(userWon) {
  if (userWon === null) return "Nobody wins.";
  return userWon ? "You win." : "You lose.";
}
