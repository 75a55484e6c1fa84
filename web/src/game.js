// The view in which the user plays a match against the computer.
/** @import { Round } from "./match.js" */
/** @import { Relations } from "./relations.js" */
/** @import { Attack, Check, Reply } from "./types.js" */
import { ask } from "./api.js";
import {
  ActionQueue,
  button,
  checkbox,
  code,
  controls,
  field,
  fill,
  focusFirst,
  h,
  onEnter,
  processInput,
  quiet,
  select,
  staleWarning,
  statusLine,
  ticked,
  wideField,
} from "./dom.js";
import { FormulaGame, formulaRules } from "./hml-game.js";
import { defendingSide, Match } from "./match.js";
import { noRelation } from "./relations.js";
import { suggestPair } from "./suggest.js";
import { SystemGraph } from "./system.js";
import { isTimed } from "./timed.js";
import { actionLabel, count, does, isTime, resultOf, verdictOf } from "./words.js";
import { currentSource, isCurrent, on } from "./work.js";

/**
 * A move that the user may make: an attack, or a reply to the computer's attack.
 * @typedef {object} Choice
 * @property {number} side the one that moves
 * @property {number} to
 * @property {string} hint
 * @property {Attack} attack
 * @property {Reply} [reply]
 */

/** The most moves that get a button. They are the best ones, so no win is hidden. */
const mostChoices = 100;

const rules =
  "The attacker picks a side and a move; " +
  "the defender must answer on the other side with the same action.";

const partialNote = "This game is too large to solve, so the computer sees only so far.";

/**
 * @param {Attack} attack
 * @returns {Choice}
 */
function attackChoice(attack) {
  const { side, to, rounds, unsure } = attack;
  const noWin = unsure ? "no win in sight" : "can be answered";
  const hint = rounds ? `wins within ${count(rounds, "round")}` : noWin;
  return { side, to, hint, attack };
}

/**
 * @param {Attack} attack
 * @param {Reply} reply
 * @returns {Choice}
 */
function replyChoice(attack, reply) {
  const { to, rounds, unsure } = reply;
  const noLoss = unsure ? "no loss in sight" : "safe";
  const hint = rounds ? `loses within ${count(rounds, "round")}` : noLoss;
  return { side: defendingSide(attack), to, hint, attack, reply };
}

/**
 * Returns the user's choices, in an order that gives nothing away.
 * @param {Round} round
 */
function choicesIn({ attack, attacks }) {
  const ranked = attack
    ? attack.answers.map((reply) => replyChoice(attack, reply))
    : attacks.map(attackChoice);
  return ranked.slice(0, mostChoices).sort((a, b) => a.side - b.side || a.to - b.to);
}

/**
 * Tells the user whose move it is, in a match that has not ended.
 * @param {Match} match
 */
function invitation({ round, history, names }) {
  const { attack } = round;
  if (!attack) return `Round ${history.length}. Choose your attack.`;
  const move = `${names[attack.side]} ${does(attack)}`;
  return `The computer attacks: ${move}. Answer with ${names[defendingSide(attack)]}.`;
}

/**
 * @param {Match} match
 * @param {Round} round
 */
function historyItem(match, { attack, reply }) {
  if (!attack) return null;
  const move = `${match.names[attack.side]} ${does(attack)} to `;
  const item = h("li", {}, move, code(match.text(attack.side, attack.to)));
  if (reply) {
    const side = defendingSide(attack);
    const verb = reply.path.length > 0 ? "answers to" : "stays in";
    item.append(`; ${match.names[side]} ${verb} `, code(match.text(side, reply.to)));
  }
  return item;
}

export class GameView {
  /** @type {Match | null} */
  match = null;
  queue = new ActionQueue();
  left = processInput();
  right = processInput();
  formula = h("textarea", { rows: "1", spellcheck: "false" });
  leftField = field("Left", this.left);
  rightField = field("Right", this.right);
  formulaField = wideField("Formula", this.formula);
  untimed = checkbox();
  untimedField = ticked("Ignore time", this.untimed);
  role = select([
    ["attacker", "Attacker"],
    ["defender", "Defender"],
  ]);
  graphs = [
    new SystemGraph("The left side; the moves below have the same choices"),
    new SystemGraph("The right side; the moves below have the same choices"),
  ];
  status = statusLine(rules);
  formulaGame = new FormulaGame(this.queue, this.status);
  stale = staleWarning("The model has changed. Start a new game to play on the new one.");
  choices = h("div", { class: "choices" });
  history = h("ol", { class: "history", tabindex: "0", "aria-label": "Rounds so far" });

  /** @param {Relations} relations */
  constructor(relations) {
    this.relation = select([...relations.gameMenu(), [noRelation, "HML formula"]]);
    const bar = controls(
      field("Game", this.relation),
      this.leftField,
      this.rightField,
      this.formulaField,
      this.untimedField,
      field("You are", this.role),
      this.queue.button("New game", () => this.start(), { class: "primary" }),
      this.queue.button("Undo", () => this.undo()),
      button("Hint", () => this.hint()),
    );
    this.board = h(
      "div",
      { class: "board", hidden: true },
      h("div", { class: "pair" }, ...this.graphs.map(({ element }) => element)),
      h("div", { class: "below" }, this.choices, this.history),
    );
    const parts = [bar, this.stale, this.status, this.board, this.formulaGame.element];
    this.element = h("div", { class: "view stacking" }, ...parts);
    this.stopSuggesting = suggestPair(this.left, this.right);
    bar.addEventListener("input", () => this.queue.run(() => this.clear()));
    onEnter(bar, () => this.queue.run(() => this.start()));
    on("edited", () => this.markStale());
    on("timed", () => this.showFields());
    on("replaced", () => this.clear());
  }

  get playsFormula() {
    return this.relation.value === noRelation;
  }

  /** Shows the fields that this kind of game needs. */
  showFields() {
    const { playsFormula } = this;
    this.leftField.children[0].textContent = playsFormula ? "Process" : "Left";
    this.rightField.hidden = playsFormula;
    this.formulaField.hidden = !playsFormula;
    this.untimedField.hidden = playsFormula || !isTimed();
  }

  /**
   * Starts the game of a check.
   * @param {Check} check
   */
  play(check) {
    this.left.value = check.left;
    if (check.relation) {
      this.right.value = check.right;
    } else {
      this.formula.value = check.formula;
    }
    this.relation.value = check.relation;
    this.untimed.checked = Boolean(check.untimed);
    return this.queue.run(() => this.start());
  }

  markStale() {
    const match = this.match ?? this.formulaGame.match;
    this.stale.hidden = !match || isCurrent(match.question);
  }

  /** Ends the match, which is no longer the one that the settings describe. */
  clear() {
    this.match = null;
    this.status.dataset.verdict = "";
    this.status.textContent = this.playsFormula ? formulaRules : rules;
    this.formulaGame.clear();
    this.showFields();
    this.markStale();
    this.show();
  }

  async start() {
    this.clear();
    await (this.playsFormula ? this.startFormula() : this.startComparison());
    this.stopSuggesting();
    this.markStale();
    focusFirst(this.playsFormula ? this.formulaGame.choices : this.choices, "button");
  }

  async startFormula() {
    const settings = { left: this.left.value, formula: this.formula.value, role: this.role.value };
    if (!settings.left.trim()) throw new Error("Choose the process to play on.");
    await this.formulaGame.load({ ...currentSource(), ...settings }, []);
  }

  async startComparison() {
    const question = {
      ...currentSource(),
      left: this.left.value,
      right: this.right.value,
      relation: this.relation.value,
      untimed: isTimed() && this.untimed.checked,
    };
    const userAttacks = this.role.value === "attacker";
    this.match = new Match(question, userAttacks, await ask("game", question));
    this.show();
  }

  async undo() {
    await this.formulaGame.undo();
    this.match?.undo();
    this.show();
  }

  hint() {
    this.formulaGame.show({ hints: true });
    this.show({ hints: true });
  }

  show({ hints = false } = {}) {
    const { match } = this;
    this.board.hidden = !match;
    if (!match) return;
    this.graphs.forEach((graph, side) => {
      graph.drawPath(match.states[side], match.path(side), match.names[side]);
    });
    const ending = match.ending();
    if (ending) {
      this.status.dataset.verdict = verdictOf(ending.userWon).word;
      this.status.textContent = `${resultOf(ending.userWon)} ${ending.why}`;
      const again = this.queue.button("Play again", () => this.start());
      fill(this.choices, again);
    } else {
      this.status.dataset.verdict = "";
      this.status.textContent = invitation(match);
      const choices = choicesIn(match.round);
      fill(this.choices, ...choices.map((choice) => this.choiceButton(match, choice, hints)));
      if (match.partial) this.choices.append(quiet(partialNote));
    }
    fill(this.history, ...match.history.map((round) => historyItem(match, round)));
    this.history.scrollTop = this.history.scrollHeight;
  }

  /**
   * @param {Match} match
   * @param {Choice} choice
   * @param {boolean} withHint
   */
  choiceButton(match, { side, to, hint, attack, reply }, withHint) {
    const offeredIn = match.round;
    const choose = async () => {
      if (match.round !== offeredIn) return; // a second click, queued behind the first
      await match.play(attack, reply);
      this.show();
    };
    const label = [
      h("b", {}, `${match.names[side]}: ${actionLabel(attack)}`),
      code(match.text(side, to)),
      withHint && h("em", {}, hint),
    ];
    return this.queue.button(label, choose, { class: isTime(attack) ? "move time" : "move" });
  }
}
