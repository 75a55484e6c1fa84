// The board of a formula's game. The server plays the whole match again from the user's choices,
// so those are all that the page keeps.
/** @import { ActionQueue, Child } from "./dom.js" */
/** @import { Source, State } from "./types.js" */
import { ask, byID } from "./api.js";
import { code, fill, h, quiet } from "./dom.js";
import { SystemGraph } from "./system.js";
import { actionLabel, isTime, resultOf, verdictOf } from "./words.js";

/** @typedef {Source & {left: string, formula: string, role: string}} Question */
/** @typedef {{name: string, kind?: "least" | "greatest"}} FixedPoint a kind if it recurs */

/**
 * A move unfolds a name, takes a step with an action, or else picks an operand.
 * @typedef {object} Move
 * @property {string} player
 * @property {FixedPoint} [unfolds]
 * @property {string} [action]
 * @property {number[]} [path] without its first state
 * @property {number} to
 * @property {string} formula what is left of it
 * @property {string} [winner] who can win after a choice, if that is known
 * @property {boolean} [best] the choice belongs to a winning strategy
 */

/**
 * @typedef {object} Play
 * @property {State[]} states
 * @property {Move[]} history
 * @property {number} state
 * @property {string} formula which the defender claims of that state
 * @property {string} chooser who moves there
 * @property {Move[]} [choices] the user's, the best first
 * @property {boolean} [paused] among many moves of the computer
 * @property {boolean} [unsure] the computer does not know who can win from here
 * @property {string} [rightful] who can win from the start, if that is known
 * @property {string} [winner]
 * @property {FixedPoint} [loop] the one that decided an endless play
 */

export const formulaRules =
  "The defender says that the formula holds, and chooses at “or” and at <a>. The attacker " +
  "chooses at “and” and at [a]. Whoever cannot move loses. An endless play is the defender's " +
  "if the outermost fixed point that recurs is a greatest one.";

const unsureNote = "The computer cannot see far enough to know who can win from here.";

/**
 * @param {Move} choice
 * @param {string} role the user's
 */
function hintFor({ best, winner }, role) {
  if (best) return "wins";
  if (!winner) return "not known";
  return winner === role ? "can still win" : "loses";
}

/**
 * Orders choices so that nothing is given away.
 * @param {[number, Move]} a
 * @param {[number, Move]} b
 */
const neutrally = ([, a], [, b]) => a.to - b.to || a.formula.localeCompare(b.formula);

/** @param {Move} move at a modality */
const stepLabel = ({ action = "", path }) => (path ? actionLabel({ action }) : "no step");

/**
 * Says why a match has ended.
 * @param {Play} play
 */
function reasonFor({ loop, formula, chooser }) {
  if (loop) {
    const rule = loop.kind === "greatest" ? "may" : "may not";
    const kind = `a ${loop.kind} fixed point, which ${rule} recur for ever`;
    return `Play has gone round a loop through ${loop.name}, ${kind}.`;
  }
  if (formula === "tt") return "Play has come to tt, which always holds.";
  if (formula === "ff") return "Play has come to ff, which never holds.";
  return `The ${chooser} has no step to take.`;
}

/**
 * Says whether an ending had to be so. The computer gives no win away.
 * @param {Play} play
 * @param {Question} question
 */
function lessonOf({ winner, rightful }, { left }) {
  if (!rightful) return "Whether the formula holds is beyond what the computer could see.";
  const verb = rightful === "defender" ? "satisfies" : "does not satisfy";
  const claim = `${left} ${verb} the formula`;
  if (winner === rightful) return `${claim}, so the ${winner} can always win.`;
  return `But ${claim}: with better play you would have won.`;
}

export class FormulaGame {
  /** @type {{question: Question, chosen: number[], play: Play} | null} */
  match = null;
  /** @type {Map<number, State>} */
  states = new Map();
  graph = new SystemGraph("The process; the moves below have the same choices");
  claim = h("p", { class: "claim" });
  choices = h("div", { class: "choices" });
  history = h("ol", { class: "history", tabindex: "0", "aria-label": "Moves so far" });
  element = h(
    "div",
    { class: "board", hidden: true },
    this.claim,
    h("div", { class: "pair" }, this.graph.element),
    h("div", { class: "below" }, this.choices, this.history),
  );

  /**
   * @param {ActionQueue} queue
   * @param {HTMLElement} status
   */
  constructor(queue, status) {
    this.queue = queue;
    this.status = status;
  }

  /**
   * Shows the match after some choices. If the request fails, it stays as it was.
   * @param {Question} question
   * @param {number[]} chosen
   */
  async load(question, chosen) {
    /** @type {Play} */
    const play = await ask("hml-game", { ...question, choices: chosen });
    this.match = { question, chosen, play };
    this.states = byID(play.states);
    this.show();
  }

  clear() {
    this.match = null;
    this.show();
  }

  async undo() {
    if (this.match) await this.load(this.match.question, this.match.chosen.slice(0, -1));
  }

  /** @param {number} state */
  stateCode(state) {
    return code(this.states.get(state)?.text ?? "");
  }

  show({ hints = false } = {}) {
    this.element.hidden = !this.match;
    if (!this.match) return;
    const { question, play } = this.match;
    const path = [0, ...play.history.flatMap((move) => move.path ?? [])];
    this.graph.drawPath(this.states, path, question.left);
    fill(this.claim, "Does ", this.stateCode(play.state), " satisfy ", code(play.formula), "?");
    fill(this.history, ...play.history.map((move) => this.historyItem(move, question.role)));
    this.history.scrollTop = this.history.scrollHeight;
    this.status.dataset.verdict = "";
    if (play.choices) {
      this.offerChoices(play.choices, question.role, hints);
    } else if (play.paused) {
      this.status.textContent = "The computer has made many moves in a row.";
      fill(this.choices, this.choiceButton("Go on", 0));
    } else {
      this.showEnding(play, question);
    }
    if (play.unsure) this.choices.append(quiet(unsureNote));
  }

  /**
   * @param {Move[]} choices
   * @param {string} role
   * @param {boolean} withHints
   */
  offerChoices(choices, role, withHints) {
    const what = choices[0].action ? "a step after which the rest" : "a part that";
    this.status.textContent = `Choose ${what} ${role === "defender" ? "holds" : "fails"}.`;
    const buttons = [...choices.entries()].sort(neutrally).map(([number, choice]) => {
      const { action, to, formula } = choice;
      const label = action ? [h("b", {}, stepLabel(choice)), this.stateCode(to)] : [code(formula)];
      const hint = withHints && h("em", {}, hintFor(choice, role));
      const kind = action && isTime({ action }) ? "move time" : "move";
      return this.choiceButton([...label, hint], number, kind);
    });
    fill(this.choices, ...buttons);
  }

  /**
   * @param {Child | Child[]} label
   * @param {number} number of the choice
   * @param {string} [kind] its classes
   */
  choiceButton(label, number, kind) {
    const { match } = this;
    const choose = async () => {
      if (!match || match !== this.match) return; // a second click, queued behind the first
      await this.load(match.question, [...match.chosen, number]);
    };
    return this.queue.button(label, choose, { class: kind });
  }

  /**
   * @param {Play} play
   * @param {Question} question
   */
  showEnding(play, question) {
    if (play.winner) {
      const userWon = play.winner === question.role;
      const why = `${reasonFor(play)} ${lessonOf(play, question)}`;
      this.status.dataset.verdict = verdictOf(userWon).word;
      this.status.textContent = `${resultOf(userWon)} ${why}`;
    } else {
      const why = `No step was found for the ${play.chooser}, but the silent steps go on further.`;
      this.status.dataset.verdict = verdictOf(null).word;
      this.status.textContent = `${resultOf(null)} ${why}`;
    }
    const again = this.queue.button("Play again", () => this.load(question, []));
    fill(this.choices, again);
  }

  /**
   * @param {Move} move
   * @param {string} role
   */
  historyItem(move, role) {
    const { player, unfolds, action, to, formula } = move;
    if (unfolds) {
      const kind = unfolds.kind ? `, a ${unfolds.kind} fixed point,` : "";
      return h("li", {}, code(unfolds.name), `${kind} stands for `, code(formula));
    }
    const who = player === role ? "You" : "The computer";
    if (!action) return h("li", {}, `${who} chose `, code(formula));
    return h("li", {}, `${who} took ${stepLabel(move)} to `, this.stateCode(to));
  }
}
