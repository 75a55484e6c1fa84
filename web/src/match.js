// One play of a bisimulation or simulation game. The server ranks the moves of a
// position, the best first; a match keeps the history and takes turns.
/** @import { Attack, Reply, Source, State } from "./types.js" */
import { ask, byID } from "./api.js";
import { actionLabel } from "./words.js";

/**
 * @typedef {Source & {left: string, right: string, relation: string, untimed: boolean}} Question
 */

/**
 * @typedef {object} Opening
 * @property {State[][]} graphs the states of each side
 * @property {Attack[]} attacks at the initial position
 * @property {string} [claim] says whether the relation holds, if that is known
 * @property {boolean} [partial] the graphs have only the states of the first round
 */

/**
 * @typedef {object} Round
 * @property {number[]} position a state of each side
 * @property {Attack[]} attacks those that are possible
 * @property {Map<number, State>[]} states those of each side that are known by then
 * @property {Attack} [attack] the one that was made
 * @property {Reply} [reply]
 */

/** @param {Attack} attack */
export const defendingSide = (attack) => 1 - attack.side;

/** @param {Round} round */
const attackerCanWin = ({ attacks }) => attacks.length > 0 && attacks[0].rounds > 0;

/**
 * Returns the states that are known with some more. Edges that are known stay so.
 * @param {Map<number, State>} known
 * @param {State[]} [more]
 */
function withStates(known, more) {
  if (!more) return known;
  const added = more.filter(({ id, edges }) => edges || !known.has(id));
  return new Map([...known, ...byID(added)]);
}

export class Match {
  /** @type {Round[]} */
  history = [];

  /**
   * @param {Question} question
   * @param {boolean} userAttacks
   * @param {Opening} opening
   */
  constructor(question, userAttacks, { graphs, attacks, claim, partial }) {
    this.question = question;
    this.userAttacks = userAttacks;
    this.claim = claim;
    this.names = [question.left, question.right];
    this.partial = partial;
    this.beginRound([0, 0], attacks, graphs.map(byID));
  }

  /** Each round has its own, since after an undo a partial game numbers new states otherwise. */
  get states() {
    return this.round.states;
  }

  get round() {
    return this.history[this.history.length - 1];
  }

  /** Whether play has come back to a position from which the attacker cannot win. */
  get repeated() {
    if (attackerCanWin(this.round) || this.round.attacks[0]?.unsure) return false;
    const [left, right] = this.round.position;
    const earlier = this.history.slice(0, -1);
    return earlier.some(({ position }) => position[0] === left && position[1] === right);
  }

  /**
   * @param {number[]} position
   * @param {Attack[]} attacks
   * @param {Map<number, State>[]} states
   */
  beginRound(position, attacks, states) {
    this.history.push({ position, attacks, states });
    if (!this.userAttacks && !this.repeated) this.round.attack = attacks[0];
  }

  /**
   * @param {Attack} attack
   * @param {Reply} [reply] the computer's best if none is given
   */
  async play(attack, reply = attack.answers[0]) {
    if (!reply) {
      this.round.attack = attack;
      return;
    }
    const position = attack.side === 0 ? [attack.to, reply.to] : [reply.to, attack.to];
    const played = [...this.history.map((round) => round.position), position];
    const where = this.partial ? { played } : { position };
    // If the request fails, the round stays as it was.
    const { attacks, graphs } = await ask("game", { ...this.question, ...where });
    const states = this.states.map((known, side) => withStates(known, graphs?.[side]));
    this.round.attack = attack;
    this.round.reply = reply;
    this.beginRound(position, attacks, states);
  }

  /** Takes back the user's last move. */
  undo() {
    const movedInThisRound = this.userAttacks && this.round.attack;
    if (!movedInThisRound && this.history.length > 1) this.history.pop();
    delete this.round.reply;
    if (this.userAttacks) delete this.round.attack;
  }

  /**
   * @param {number} side
   * @param {number} state
   */
  text(side, state) {
    return this.states[side].get(state)?.text ?? "";
  }

  /**
   * Returns the states that a side has passed through.
   * @param {number} side
   */
  path(side) {
    const path = [0];
    for (const { attack, reply } of this.history) {
      if (attack?.side === side) {
        path.push(attack.to);
      } else if (reply) {
        path.push(...reply.path);
      }
    }
    return path;
  }

  /** @returns {{userWon: boolean | null, why: string} | null} null while play goes on */
  ending() {
    const { attack, attacks, position } = this.round;
    if (attack?.answers.length === 0 && attack.unsure) {
      const why = `No answer to ${actionLabel(attack)} was found, but silent steps go on.`;
      return { userWon: null, why };
    }
    if (attack?.answers.length === 0) {
      const side = defendingSide(attack);
      const stuck = `${this.names[side]} is in the state ${this.text(side, position[side])}`;
      return this.wonBy("attacker", `${stuck}, which cannot answer ${actionLabel(attack)}.`);
    }
    if (attacks.length === 0) return this.wonBy("defender", "The attacker has no move left.");
    if (this.repeated) {
      const reason = "This position has come up before, so the defender can go on for ever.";
      return this.wonBy("defender", reason);
    }
    return null;
  }

  /**
   * Words an ending, and says whether it had to be so. The computer makes no
   * mistakes, so if the wrong player has won, the mistake was the user's.
   * @param {"attacker" | "defender"} winner
   * @param {string} reason
   */
  wonBy(winner, reason) {
    const user = this.userAttacks ? "attacker" : "defender";
    if (!this.claim) {
      const doubt = "Whether the relation holds is beyond what the computer could see.";
      return { userWon: winner === user, why: `${reason} ${doubt}` };
    }
    const rightfulWinner = attackerCanWin(this.history[0]) ? "attacker" : "defender";
    const lesson =
      winner === rightfulWinner
        ? `${this.claim}, so the ${winner} can always win.`
        : `But ${this.claim}: with better play you would have won.`;
    return { userWon: winner === user, why: `${reason} ${lesson}` };
  }
}
