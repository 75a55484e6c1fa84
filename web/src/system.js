// A transition system as a drawn graph, with a path through it.
/** @import { Arc, Vertex } from "./layout.js" */
/** @import { State } from "./types.js" */
import { classes } from "./graph-style.js";
import { Graph } from "./graph.js";
import { wrap } from "./layout.js";
import { actionLabel, count, isTime } from "./words.js";

/** The most states drawn. Of a larger graph, those nearest the end of the path are. */
export const mostDrawn = 500;

/** How much of the path is sure to be drawn in such a graph. */
const recentSteps = 20;

/**
 * @param {Map<number, State>} states
 * @param {number[]} path
 * @returns {Set<number>} the root of the drawing first
 */
function statesToDraw(states, path) {
  if (states.size <= mostDrawn) return new Set([0, ...states.keys()]);
  // A loop over a set meets what is added to it, so this searches breadth first.
  const nearest = new Set(path.slice(-recentSteps));
  for (const id of nearest) {
    for (const { to } of states.get(id)?.edges ?? []) {
      if (nearest.size < mostDrawn) nearest.add(to);
    }
  }
  return nearest;
}

/**
 * @param {State} state
 * @param {number} current
 * @returns {Vertex}
 */
function vertexOf({ id, text, edges, size = 1 }, current) {
  return {
    id: String(id),
    label: size > 1 ? `${text}  (+${size - 1} more)` : text,
    classes: classes({
      open: !edges,
      dead: edges?.length === 0,
      initial: id === 0,
      current: id === current,
      here: id === current,
    }),
  };
}

/**
 * @param {number} from
 * @param {number} to
 */
const stepKey = (from, to) => `${from} ${to}`;

/** @param {number[]} path */
const stepsOf = (path) => new Set(path.slice(1).map((to, i) => stepKey(path[i], to)));

/**
 * Returns one arc for all the transitions from a state to each target that is drawn.
 * @param {State} state
 * @param {Set<number>} drawn
 * @param {Set<string>} taken the steps of the path
 * @param {Set<string>} looping those of its loop
 * @returns {Arc[]}
 */
function arcsOf({ id, edges }, drawn, taken, looping) {
  const visible = (edges ?? []).filter(({ to }) => drawn.has(to));
  const byTarget = Map.groupBy(visible, ({ to }) => to);
  return [...byTarget].map(([to, parallel]) => ({
    from: String(id),
    to: String(to),
    label: wrap(parallel.map(actionLabel).join(", ")).join("\n"),
    classes: classes({
      silent: parallel.every(({ action }) => action === "tau"),
      time: parallel.every(isTime),
      taken: taken.has(stepKey(id, to)),
      looping: looping.has(stepKey(id, to)),
    }),
  }));
}

export class SystemGraph extends Graph {
  /**
   * @param {Map<number, State>} states
   * @param {number[]} path its last state is the current one
   * @param {string} name of the process
   * @param {number[]} [loop] a path that ends where it starts
   */
  drawPath(states, path, name, loop = []) {
    const current = path[path.length - 1];
    const taken = stepsOf(path);
    const looping = stepsOf(loop);
    const drawn = statesToDraw(states, path);
    const shown = [...drawn].flatMap((id) => states.get(id) ?? []);
    this.draw(
      shown.map((state) => vertexOf(state, current)),
      shown.flatMap((state) => arcsOf(state, drawn, taken, looping)),
    );
    const part = drawn.size < states.size ? `the nearest ${drawn.size} of ` : "";
    const soFar = shown.some(({ edges }) => !edges) ? " so far" : "";
    this.caption.textContent = `${name}: ${part}${count(states.size, "state")}${soFar}`;
  }
}
