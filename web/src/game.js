// The bisimulation and simulation games. The server ranks the moves of a
// position, the best first; this view keeps the history and takes turns.
/** @import { Attack, Check, Reply, State } from "./types.js" */
import { ask } from "./api.js";
import { actionLabel, button, code, field, fill, h, inTurn, processInput, select } from "./dom.js";
import { Graph } from "./graph.js";
import { on, suggestPair, work } from "./work.js";

/** @type {[string, string][]} */
export const gameRelations = [["weak-bisim", "Weak bisimulation"], ["strong-bisim", "Strong bisimulation"], ["weak-sim", "Weak simulation"], ["strong-sim", "Strong simulation"]];

/** @typedef {{position: number[], attacks: Attack[], attack?: Attack, reply?: Reply}} Round */

/** @param {number} n */
const rounds = (n) => `${n} round${n === 1 ? "" : "s"}`;

class Match {
  /**
   * @param {{model: string, left: string, right: string, relation: string}} question
   * @param {boolean} attacking whether the user is the attacker
   * @param {{graphs: State[][], attacks: Attack[]}} opening
   */
  constructor(question, attacking, { graphs, attacks }) {
    this.question = question;
    this.attacking = attacking;
    this.names = [question.left, question.right];
    this.states = graphs.map((states) => new Map(states.map((state) => [state.id, state])));
    /** @type {Round[]} */
    this.history = [];
    this.enter([0, 0], attacks);
  }

  get round() {
    return this.history[this.history.length - 1];
  }

  /** Whether play has come back to a position from which the attacker cannot win. */
  get repeated() {
    return !this.round.attacks[0]?.rounds && this.history.findIndex(({ position }) => String(position) === String(this.round.position)) < this.history.length - 1;
  }

  /** @param {number[]} position @param {Attack[]} attacks */
  enter(position, attacks) {
    this.history.push({ position, attacks });
    if (!this.attacking && !this.repeated) this.round.attack = attacks[0];
  }

  /** @param {Attack} attack @param {Reply} [reply] the computer's best if there is none */
  async play(attack, reply = attack.answers[0]) {
    if (!reply) return void (this.round.attack = attack);
    const position = attack.side ? [reply.to, attack.to] : [attack.to, reply.to];
    const { attacks } = await ask("game", { ...this.question, position });
    Object.assign(this.round, { attack, reply });
    this.enter(position, attacks);
  }

  undo() {
    if (!(this.attacking && this.round.attack) && this.history.length > 1) this.history.pop();
    delete this.round.reply;
    if (this.attacking) delete this.round.attack;
  }

  /** @param {number} side @param {number} state */
  text(side, state) {
    return this.states[side].get(state)?.text ?? "";
  }

  /** @param {number} side */
  path(side) {
    return [0, ...this.history.flatMap(({ attack, reply }) => (attack?.side === side ? [attack.to] : (reply?.path ?? [])))];
  }

  /** @returns {{won: boolean, why: string} | null} */
  ending() {
    const { attack, attacks, position } = this.round;
    const relation = this.question.relation.replace("-bisim", "ly bisimilar").replace("-sim", "ly simulated");
    const related = !this.history[0].attacks[0]?.rounds;
    const [left, right] = this.names;
    const fact = relation.endsWith("simulated") ? `${left} is ${related ? "" : "not "}${relation} by ${right}` : `${left} and ${right} are ${related ? "" : "not "}${relation}`;
    const end = (/** @type {boolean} */ attackerWon, /** @type {string} */ why) => ({
      won: attackerWon === this.attacking,
      why: `${why} ${attackerWon === related ? `But ${fact}: with better play you would have won.` : `${fact}, so the ${related ? "defender" : "attacker"} can always win.`}`,
    });
    if (attack && !attack.answers.length) {
      const side = 1 - attack.side;
      return end(true, `${this.names[side]} is in the state ${this.text(side, position[side])}, which cannot answer ${actionLabel(attack)}.`);
    }
    if (!attacks.length) return end(false, "The attacker has no move left.");
    return this.repeated ? end(false, "This position has come up before, so the defender can go on for ever.") : null;
  }
}

const mostChoices = 100;

export function gameView() {
  const [left, right, relation] = [processInput(), processInput(), select(gameRelations)];
  const role = select([["attacker", "Attacker"], ["defender", "Defender"]]);
  const graphs = [new Graph("The left side; the moves below have the same choices"), new Graph("The right side; the moves below have the same choices")];
  const status = h("p", { class: "status", role: "status" }, "The attacker picks a side and a move; the defender must answer on the other side with the same action.");
  const stale = h("p", { class: "stale", hidden: true }, "The model has changed. Start a new game to play on the new one.");
  const [choices, history] = [h("div", { class: "choices" }), h("ol", { class: "history", tabindex: "0", "aria-label": "Rounds so far" })];
  const board = h("div", { class: "board", hidden: true }, h("div", { class: "pair" }, ...graphs.map(({ element }) => element)), h("div", { class: "below" }, choices, history));
  const turn = inTurn();
  /** @type {Match | null} */
  let match = null;

  async function start() {
    const question = { model: work.doc.text, left: left.value, right: right.value, relation: relation.value };
    match = new Match(question, role.value === "attacker", await ask("game", question));
    stale.hidden = true;
    show();
    choices.querySelector("button")?.focus();
  }

  /** The user's choices, in an order that gives nothing away. @param {Match} m @param {boolean} hints */
  function options(m, hints) {
    const { round } = m;
    const { attack } = round;
    const offer = (/** @type {number} */ side, /** @type {Attack} */ by, /** @type {number} */ to, /** @type {string} */ hint, /** @type {Reply | undefined} */ reply) => {
      const label = [h("b", {}, `${m.names[side]}: ${actionLabel(by)}`), code(m.text(side, to)), hints && h("em", {}, hint)];
      return { order: side * 1e9 + to, element: button(label, () => turn(() => m.round === round && m.play(by, reply).then(() => show())), { class: "move" }) };
    };
    const all = attack
      ? attack.answers.slice(0, mostChoices).map((r) => offer(1 - attack.side, attack, r.to, r.rounds ? `loses within ${rounds(r.rounds)}` : "safe", r))
      : round.attacks.slice(0, mostChoices).map((a) => offer(a.side, a, a.to, a.rounds ? `wins within ${rounds(a.rounds)}` : "can be answered", undefined));
    return all.sort((a, b) => a.order - b.order).map(({ element }) => element);
  }

  function show(hints = false) {
    const m = match;
    board.hidden = !m;
    if (!m) return;
    const [ending, { attack }] = [m.ending(), m.round];
    graphs.forEach((graph, side) => graph.drawSystem(m.states[side], m.path(side), m.names[side]));
    status.dataset.verdict = ending ? (ending.won ? "holds" : "fails") : "";
    if (ending) status.textContent = `You ${ending.won ? "win" : "lose"}. ${ending.why}`;
    else if (attack) status.textContent = `The computer attacks: ${m.names[attack.side]} does ${actionLabel(attack)}. Answer with ${m.names[1 - attack.side]}.`;
    else status.textContent = `Round ${m.history.length}. Choose your attack.`;
    fill(choices, ...(ending ? [button("Play again", () => turn(start))] : options(m, hints)));
    const told = m.history.flatMap(({ attack: a, reply }) => {
      if (!a) return [];
      const answer = reply ? [`; ${m.names[1 - a.side]} ${reply.path.length ? "answers to" : "stays in"} `, code(m.text(1 - a.side, reply.to))] : [];
      return h("li", {}, `${m.names[a.side]} does ${actionLabel(a)} to `, code(m.text(a.side, a.to)), ...answer);
    });
    fill(history, ...told);
    history.scrollTop = history.scrollHeight;
  }

  function undo() {
    match?.undo();
    show();
  }

  suggestPair(left, right);
  on("edited", () => (stale.hidden = !match || match.question.model === work.doc.text));
  on("replaced", () => ([match, board.hidden, stale.hidden] = [null, true, true]));
  const bar = h("div", { class: "controls" }, field("Game", relation), field("Left", left), field("Right", right), field("You are", role));
  bar.append(button("New game", () => turn(start), { class: "primary" }), button("Undo", () => turn(undo)), button("Hint", () => show(true)));
  return {
    element: h("div", { class: "view" }, bar, stale, status, board),
    /** @param {Check} check */
    play(check) {
      [left.value, right.value, relation.value] = [check.left, check.right, check.relation];
      return turn(start);
    },
  };
}
