/** @import { Answer, State } from "./types.js" */
import { ask } from "./api.js";
import { actionLabel, button, code, field, fill, guarded, h, inTurn, processInput, select } from "./dom.js";
import { Graph, mostDrawn } from "./graph.js";
import { replayPane } from "./replay.js";
import { on, suggestPair, work } from "./work.js";

/**
 * @typedef {object} Walk
 * @property {{model: string, left: string, relation: string}} question
 * @property {Map<number, State>} states
 * @property {number[]} expanded what the server must repeat to give the same numbers
 * @property {number[]} path
 * @property {string[]} trail the actions along the path
 */

/** How many states the first look shows. */
const firstLook = 8;
const mostListed = 100;

export function explorerView() {
  const process = processInput();
  const kind = select([["", "All states"], ["strong-bisim", "Strong quotient"], ["weak-bisim", "Weak quotient"]]);
  const turn = inTurn();
  const graph = new Graph("The transition system; the list of moves beside it has the same choices", (id) => guarded(() => turn(() => go(Number(id))))());
  const moves = h("div", { class: "moves" });
  const stale = h("p", { class: "stale", hidden: true }, "The model has changed. Press Explore to see the new one.");
  /** @type {Walk | null} */
  let walk = null;

  /** @param {Walk} w @param {number} around @param {number} most */
  async function expand(w, around, most) {
    const result = await ask(w.question.relation ? "quotient" : "explore", { ...w.question, expanded: w.expanded, around, most });
    for (const state of /** @type {State[]} */ (result.states)) w.states.set(state.id, state);
    w.expanded = result.expanded;
  }

  async function start() {
    /** @type {Walk} */
    const fresh = { question: { model: work.doc.text, left: process.value, relation: kind.value }, states: new Map(), expanded: [], path: [0], trail: [] };
    await expand(fresh, 0, firstLook);
    [walk, stale.hidden] = [fresh, true];
    show();
  }

  /** @param {number} to @param {string} [label] */
  async function go(to, label) {
    if (!walk || (!label && to === walk.path.at(-1))) return;
    if (!walk.states.get(to)?.edges) await expand(walk, to, 1);
    const edge = walk.states.get(walk.path.at(-1) ?? 0)?.edges?.find((e) => e.to === to);
    walk.trail.push(label ?? (edge ? actionLabel(edge) : "(jump)"));
    walk.path.push(to);
    show();
  }

  function back() {
    if (walk?.trail.pop()) walk.path.pop();
    show();
  }

  async function more() {
    if (walk && !walk.question.relation) await expand(walk, walk.path.at(-1) ?? 0, Math.min(walk.states.size * 3, mostDrawn + 100));
    show();
  }

  function show() {
    if (!walk) return;
    const { states, path, trail, question } = walk;
    const here = states.get(path.at(-1) ?? 0);
    const edges = here?.edges ?? [];
    graph.drawSystem(states, path, question.left);
    const choices = edges.slice(0, mostListed).map((edge) =>
      button([h("b", {}, actionLabel(edge)), code(states.get(edge.to)?.text ?? "")], () => turn(() => go(edge.to, actionLabel(edge))), { class: "move" }),
    );
    fill(
      moves,
      h("h2", {}, "Current state"),
      h("p", { role: "status", tabindex: edges.length ? undefined : "-1" }, code(here?.text ?? "")),
      h("h2", {}, edges.length ? "Moves" : "No moves: a deadlock"),
      ...choices,
      edges.length > mostListed && h("p", { class: "quiet" }, `and ${edges.length - mostListed} more`),
      trail.length > 0 && h("h2", {}, "So far"),
      h("p", {}, trail.join(" · ")),
    );
  }

  suggestPair(process);
  kind.addEventListener("change", guarded(() => turn(start)));
  process.addEventListener("change", guarded(() => turn(start)));
  on("edited", () => (stale.hidden = !walk || walk.question.model === work.doc.text));
  const bar = h("div", { class: "controls" }, field("Process", process), field("Show", kind));
  bar.append(button("Explore", () => turn(start), { class: "primary" }), button("Back", () => turn(back)), button("Show more", () => turn(more)));
  const exploring = h("div", { class: "view" }, bar, stale, h("div", { class: "beside" }, graph.element, moves));
  const replay = replayPane(() => ([exploring.hidden, replay.element.hidden] = [false, true]));
  replay.element.hidden = true;
  on("replaced", () => {
    [walk, exploring.hidden, replay.element.hidden, stale.hidden] = [null, false, true, true];
    graph.draw([], []);
    fill(moves);
  });
  return {
    element: h("div", { class: "stack" }, exploring, replay.element),
    enter: () => !walk && !exploring.hidden && process.value && turn(start),
    /** @param {Answer} answer @param {string} model */
    replay(answer, model) {
      [exploring.hidden, replay.element.hidden] = [true, false];
      return replay.show(answer, model);
    },
  };
}
