// The view in which the user walks through a process. The graph grows as states
// are visited, so the process may be infinite.
/** @import { Relations } from "./relations.js" */
/** @import { Check, Edge, Source, State } from "./types.js" */
import { ask } from "./api.js";
import { DerivationPane } from "./derivation.js";
import {
  ActionQueue,
  code,
  controls,
  field,
  fill,
  guarded,
  h,
  processInput,
  quiet,
  select,
  staleWarning,
} from "./dom.js";
import { ReplayPane } from "./replay.js";
import { suggestPair } from "./suggest.js";
import { mostDrawn, SystemGraph } from "./system.js";
import { actionLabel, isTime } from "./words.js";
import { currentSource, isCurrent, on } from "./work.js";

/** A process of at most this many states is shown whole at once. */
const mostAtOnce = 50;

/** About how many states the first look at a larger one shows. */
const firstLook = 8;

/** "Show more" asks for this many times the states known, up to a little more than are drawn. */
const growth = 3;
const mostAskedFor = mostDrawn + 100;

/** The most moves of a state that get a button. */
const mostListed = 100;

/** A path through a process or its quotient, and the states that are known so far. */
class Walk {
  /** @type {Map<number, State>} */
  states = new Map();

  /**
   * The server keeps nothing. It repeats these expansions, and so gives the same numbers.
   * @type {number[]}
   */
  expanded = [];

  path = [0];

  /** @type {{action: string, via?: string}[]} the steps along the path */
  trail = [];

  /**
   * With a relation, the walk is through the quotient by it.
   * @param {Source & {left: string, relation: string}} question
   */
  constructor(question) {
    this.question = question;
  }

  get current() {
    return this.path[this.path.length - 1];
  }

  get moves() {
    return this.states.get(this.current)?.edges ?? [];
  }

  /** @param {number} state */
  text(state) {
    return this.states.get(state)?.text ?? "";
  }

  /**
   * Learns of the states nearest to one. A quotient comes whole.
   * @param {number} around
   * @param {number} most
   */
  async expand(around, most) {
    const operation = this.question.relation ? "quotient" : "explore";
    /** @type {{states: State[], expanded: number[]}} */
    const result = await ask(operation, {
      ...this.question,
      expanded: this.expanded,
      around,
      most,
    });
    for (const state of result.states) this.states.set(state.id, state);
    this.expanded = result.expanded;
  }

  get isWhole() {
    return [...this.states.values()].every(({ edges }) => edges);
  }

  async expandFurther() {
    if (this.question.relation) return;
    await this.expand(this.current, Math.min(this.states.size * growth, mostAskedFor));
  }

  /**
   * @param {number} to
   * @param {Edge} [move] the one that leads there, if any does
   */
  async go(to, move) {
    if (!this.states.get(to)?.edges) await this.expand(to, 1);
    this.trail.push(move ?? { action: "(jump)" });
    this.path.push(to);
  }

  /**
   * Goes to any state, by a move if there is one.
   * @param {number} state
   */
  async visit(state) {
    if (state === this.current) return;
    const move = this.moves.find(({ to }) => to === state);
    await this.go(state, move);
  }

  back() {
    if (this.trail.length === 0) return;
    this.trail.pop();
    this.path.pop();
  }
}

/**
 * Starts a walk that knows all of a small process, and only the beginning of any other.
 * @param {Walk["question"]} question
 */
async function firstWalk(question) {
  const beginning = new Walk(question);
  await beginning.expand(0, firstLook);
  if (beginning.isWhole) return beginning;
  const whole = new Walk(question);
  try {
    await whole.expand(0, mostAtOnce + 1);
  } catch {
    return beginning; // what went wrong further on is told when the user gets there
  }
  return whole.isWhole ? whole : beginning;
}

/**
 * Lists the states that a state of a quotient stands for.
 * @param {Walk} walk
 */
function membersOfCurrent({ states, current }) {
  const { members, size = 1 } = states.get(current) ?? {};
  if (!members) return [];
  return [
    h("h2", {}, `It stands for ${size} states`),
    h("ul", { class: "members" }, ...members.map((text) => h("li", {}, code(text)))),
    size > members.length && quiet(`and ${size - members.length} more`),
  ];
}

/** @param {string} text */
const stateNumber = (text) => h("span", { class: "state-number" }, text);

export class ExplorerView {
  /** @type {Walk | null} */
  walk = null;
  queue = new ActionQueue();
  process = processInput();
  moves = h("div", { class: "moves" });
  derivation = new DerivationPane();
  stale = staleWarning("The model has changed. Press Explore to see the new one.");
  replayPane = new ReplayPane(() => this.showReplay(false));

  /** @param {Relations} relations */
  constructor(relations) {
    this.quotient = select([["", "All states"], ...relations.quotientMenu()]);
    this.graph = new SystemGraph(
      "The transition system; the list of moves beside it has the same choices",
      guarded((id) => this.queue.run(() => this.change((walk) => walk.visit(Number(id))))),
    );
    this.graph.onMove = guarded((from, edge) => this.queue.run(() => this.derive(from, edge)));
    const bar = controls(
      field("Process", this.process),
      field("Show", this.quotient),
      this.queue.button("Explore", () => this.start(), { class: "primary" }),
      this.queue.button("Back", () => this.change((walk) => walk.back())),
      this.queue.button("Show more", () => this.change((walk) => walk.expandFurther())),
    );
    const panes = h("div", { class: "beside" }, this.graph.element, this.moves);
    this.walkPane = h("div", { class: "view" }, bar, this.stale, panes, this.derivation.element);
    this.element = h("div", { class: "stack" }, this.walkPane, this.replayPane.element);
    this.showReplay(false);

    const restart = guarded(() => this.queue.run(() => this.start()));
    this.quotient.addEventListener("change", restart);
    this.process.addEventListener("change", restart);
    suggestPair(this.process);
    on("edited", () => this.markStale());
    on("replaced", () => this.clear());
  }

  /** Starts a walk when the tab is opened with nothing to show. */
  async enter() {
    if (this.walk || this.walkPane.hidden || !this.process.value) return;
    await this.queue.run(() => this.start());
  }

  /**
   * @param {Check} check
   * @param {Source} source the model that it was run on
   */
  replay(check, source) {
    this.showReplay(true);
    return this.replayPane.start(check, source);
  }

  /** @param {boolean} shown in place of the walk */
  showReplay(shown) {
    this.walkPane.hidden = shown;
    this.replayPane.element.hidden = !shown;
    if (!shown) this.replayPane.cancel();
  }

  markStale() {
    this.stale.hidden = !this.walk || isCurrent(this.walk.question);
  }

  clear() {
    this.walk = null;
    this.showReplay(false);
    this.markStale();
    this.graph.empty();
    this.derivation.hide();
    fill(this.moves);
  }

  async start() {
    const question = {
      ...currentSource(),
      left: this.process.value,
      relation: this.quotient.value,
    };
    this.walk = await firstWalk(question);
    this.markStale();
    this.show();
  }

  /**
   * Changes the walk, if there is one, and shows the result.
   * @param {(walk: Walk) => unknown} action
   */
  async change(action) {
    if (!this.walk) return;
    await action(this.walk);
    this.show();
  }

  show() {
    const { walk } = this;
    if (!walk) return;
    const { moves, trail } = walk;
    const restriction = walk.states.get(0)?.restriction;
    const deadlocked = moves.length === 0;
    // With no move to go to, the keyboard stays on the state.
    const stateAttributes = { role: "status", tabindex: deadlocked && "-1" };
    this.derivation.hide();
    this.graph.drawPath(walk.states, walk.path, walk.question.left, { steps: trail });
    fill(
      this.moves,
      h("h2", {}, "Current state", stateNumber(`: ${walk.current}`)),
      h("p", stateAttributes, code(walk.text(walk.current))),
      restriction && h("p", { class: "quiet" }, "under ", code(restriction)),
      ...membersOfCurrent(walk),
      h("h2", {}, deadlocked ? "No moves: a deadlock" : "Moves"),
      ...moves.slice(0, mostListed).map((move) => this.moveRow(walk, move)),
      moves.length > mostListed && quiet(`and ${moves.length - mostListed} more`),
      trail.length > 0 && h("h2", {}, "So far"),
      h("p", {}, trail.map(actionLabel).join(" · ")),
    );
  }

  /**
   * A move of a quotient is no transition of a term, and so has no derivation.
   * @param {number} from
   * @param {Edge} edge
   */
  async derive(from, edge) {
    if (!this.walk || this.walk.question.relation) return;
    const { question, expanded } = this.walk;
    await this.derivation.show({ ...question, expanded, from, edge });
  }

  /**
   * @param {Walk} walk
   * @param {Edge} edge
   */
  moveRow(walk, edge) {
    const take = this.moveButton(edge, walk.text(edge.to));
    if (walk.question.relation) return take;
    const attributes = { "aria-label": `Derive ${actionLabel(edge)} to ${edge.to}` };
    const derive = this.queue.button("Derive", () => this.derive(walk.current, edge), attributes);
    return h("div", { class: "derivable" }, take, derive);
  }

  /**
   * @param {Edge} move
   * @param {string} target the text of the state that it leads to
   */
  moveButton(move, target) {
    const label = [h("b", {}, actionLabel(move)), stateNumber(`→ ${move.to}`), code(target)];
    const take = () => this.change((walk) => walk.go(move.to, move));
    return this.queue.button(label, take, { class: isTime(move) ? "move time" : "move" });
  }
}
