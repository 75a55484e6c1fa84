// A counterexample, replayed a step at a time on the graphs of both sides.
/** @import { Answer, Run, State } from "./types.js" */
import { ask } from "./api.js";
import { actionLabel, button, h } from "./dom.js";
import { differenceOf, nameOf } from "./evidence.js";
import { Graph } from "./graph.js";

/**
 * Interleaves the runs: silent steps one side at a time, visible ones together.
 * @param {Answer} answer
 * @param {Run[]} runs
 * @returns {{taken: number[], says: string}[]}
 */
function frames(answer, runs) {
  const all = [{ taken: runs.map(() => 0), says: "At the start." }];
  for (;;) {
    const { taken } = all[all.length - 1];
    const next = runs.map(({ steps }, i) => steps[taken[i]]);
    const silent = next.findIndex((step) => step?.action === "tau");
    const movers = next.flatMap((step, i) => (step && (silent < 0 || i === silent) ? [i] : []));
    if (!movers.length) break;
    const who = movers.length > 1 ? "Both do" : `${nameOf(answer, runs[movers[0]].side)} does`;
    all.push({ taken: taken.map((n, i) => n + Number(movers.includes(i))), says: `${who} ${actionLabel(next[movers[0]])}.` });
  }
  all[all.length - 1].says += answer.difference ? ` Now ${differenceOf(answer)}` : " This state decides the formula.";
  return all;
}

/** @param {() => void} close */
export function replayPane(close) {
  const graphs = [new Graph("The left side's run"), new Graph("The right side's run")];
  const status = h("p", { class: "status", role: "status" });
  /** @type {{name: string, states: Map<number, State>, path: number[]}[]} */
  let sides = [];
  /** @type {ReturnType<typeof frames>} */
  let all = [];
  let at = 0;

  /** @param {number} to */
  function go(to) {
    at = Math.min(Math.max(to, 0), all.length - 1);
    sides.forEach(({ name, states, path }, i) => graphs[i].drawSystem(states, path.slice(0, all[at].taken[i] + 1), name));
    status.textContent = `Step ${at} of ${all.length - 1}. ${all[at].says}`;
  }

  const next = button("Next step", () => go(at + 1), { class: "primary" });
  const bar = h("div", { class: "controls" }, next, button("Previous step", () => go(at - 1)), button("To the end", () => go(Infinity)), button("Close the replay", close));
  return {
    element: h("div", { class: "view" }, bar, status, h("div", { class: "pair" }, ...graphs.map(({ element }) => element))),
    /** @param {Answer} answer @param {string} model */
    async show(answer, model) {
      const runs = answer.runs ?? [];
      sides = await Promise.all(
        runs.map(async ({ side, steps }) => {
          /** @type {{states: State[], path: number[]}} */
          const { states, path } = await ask("explore", { model, left: nameOf(answer, side), follow: steps });
          return { name: nameOf(answer, side), states: new Map(states.map((state) => [state.id, state])), path };
        }),
      );
      graphs[1].element.hidden = runs.length < 2;
      all = frames(answer, runs);
      go(0);
      next.focus();
    },
  };
}
