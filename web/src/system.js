// A transition system as a drawn graph, with a path through it.
/** @import { Arc, Vertex } from "./layout.js" */
/** @import { Edge, State } from "./types.js" */
import { checkbox, ticked } from "./dom.js";
import { classes } from "./figure.js";
import { Graph } from "./graph.js";
import { weakMoves } from "./weak.js";
import { actionLabel, count, isTime } from "./words.js";

/** The most states drawn. Of a larger graph, those nearest the end of the path are. */
export const mostDrawn = 500;

/** The same for pairs of states with a transition, which decide how long a layout takes. */
const mostLinks = 2000;

/** How much of the path is sure to be drawn in such a graph. */
const recentSteps = 20;

/** More transitions between two states share one arrow. */
const mostParallel = 3;

/** If there are more weak moves, or states, only the weak moves of the current state are drawn. */
const mostWeak = 60;

/**
 * A path, and the steps that tell its parallel transitions apart.
 * @typedef {{path: number[], steps: {action: string, via?: string}[]}} Trail
 */

/**
 * What is marked besides the path.
 * @typedef {object} Marks
 * @property {Trail["steps"]} [steps] those of the path
 * @property {Trail} [loop] it ends where it starts
 * @property {Trail} [deciding] the steps that make a counterexample's point
 */

/** @param {State} [state] */
const targetsOf = (state) => [...new Set(state?.edges?.map(({ to }) => to))];

/**
 * @param {Map<number, State>} states
 * @param {number[]} path
 * @returns {Set<number>} the root of the drawing first
 */
function statesToDraw(states, path) {
  let links = 0;
  if (states.size <= mostDrawn) {
    for (const state of states.values()) links += targetsOf(state).length;
    if (links <= mostLinks) return new Set([0, ...[...states.keys()].sort((a, b) => a - b)]);
  }
  // A loop over a set meets what is added to it, so this searches breadth first.
  const nearest = new Set(path.slice(-recentSteps));
  links = 0;
  for (const id of nearest) {
    for (const to of targetsOf(states.get(id))) {
      if (nearest.size === mostDrawn || links > mostLinks) return nearest;
      if (!nearest.has(to)) links += targetsOf(states.get(to)).length;
      nearest.add(to);
    }
  }
  return nearest;
}

/**
 * @param {State} state
 * @param {number} current
 * @returns {Vertex}
 */
function vertexOf({ id, text, edges, size = 1, members = [text] }, current) {
  const dead = edges?.length === 0;
  const unlisted = size > members.length ? [`and ${size - members.length} more`] : [];
  return {
    id: String(id),
    number: String(id),
    label: size > 1 ? `${text} (+${size - 1} more)` : text,
    detail: [...members, ...unlisted].join("  ;  ") + (dead ? "  (deadlock)" : ""),
    classes: classes({
      open: !edges,
      dead,
      initial: id === 0,
      current: id === current,
      here: id === current,
    }),
  };
}

/**
 * Returns the transitions that a path takes. Where its steps are not known, that is every one
 * between two of its states.
 * @param {Map<number, State>} states
 * @param {Trail} [trail]
 */
function edgesAlong(states, { path, steps } = { path: [], steps: [] }) {
  const edges = path.slice(1).flatMap((target, i) => {
    const parallel = states.get(path[i])?.edges?.filter(({ to }) => to === target) ?? [];
    if (!steps[i]) return parallel;
    const same = parallel.filter((edge) => actionLabel(edge) === actionLabel(steps[i]));
    return same.length > 0 ? same : parallel.filter(({ action }) => action === steps[i].action);
  });
  return new Set(edges);
}

/**
 * Groups the transitions of a state into arrows. Its loops are one.
 * @param {State} state
 * @param {Set<number>} drawn
 */
function bundles({ id, edges }, drawn) {
  const visible = (edges ?? []).filter(({ to }) => drawn.has(to));
  return [...Map.groupBy(visible, ({ to }) => to).values()].flatMap((parallel) => {
    const shared = parallel.length > mostParallel || parallel[0].to === id;
    return shared ? [parallel] : parallel.map((edge) => [edge]);
  });
}

/**
 * @param {Map<number, State>} states
 * @param {number} from
 * @param {Set<number>} drawn
 * @returns {Arc[]} one for each target
 */
function weakArcs(states, from, drawn) {
  const moves = weakMoves(states, from).filter(({ to }) => drawn.has(to));
  return [...Map.groupBy(moves, ({ to }) => to)].map(([to, parallel]) => ({
    from: String(from),
    to: String(to),
    labels: parallel.map((move) => `=${actionLabel(move)}⇒`),
    classes: "weak",
  }));
}

/**
 * Adds weak arcs to the others. A weak loop joins the loop that its state has.
 * @param {Arc[]} arcs
 * @param {Arc[]} weak
 */
function withWeak(arcs, weak) {
  const all = [...arcs];
  for (const arc of weak) {
    const at = arcs.findIndex(({ from, to }) => from === to && from === arc.from && to === arc.to);
    if (at < 0) {
      all.push(arc);
    } else {
      all[at] = { ...all[at], labels: [all[at].labels ?? [], arc.labels ?? []].flat() };
    }
  }
  return all;
}

export class SystemGraph extends Graph {
  /** @type {((from: number, move: Edge) => unknown) | undefined} is given a clicked arrow */
  onMove;

  /** @type {Parameters<SystemGraph["drawPath"]> | null} */
  last = null;

  /** @type {Set<number>} */
  drawn = new Set();
  weak = checkbox();

  /**
   * @param {string} title for screen readers
   * @param {(id: string) => unknown} [onTap] is given a state
   */
  constructor(title, onTap) {
    super(title, onTap);
    this.viewField.after(ticked("Weak moves", this.weak));
    this.weak.addEventListener("change", () => this.last && this.drawPath(...this.last));
  }

  empty() {
    this.last = null;
    this.caption.textContent = "";
    this.note.textContent = "";
    this.draw([], []);
  }

  /**
   * @param {Map<number, State>} states
   * @param {number[]} path its last state is the current one
   * @param {string} name of the process
   * @param {Marks} [marks]
   */
  drawPath(states, path, name, marks = {}) {
    const current = path[path.length - 1];
    if (!this.stillServes(states, current)) this.drawn = statesToDraw(states, path);
    this.last = [states, path, name, marks];
    const shown = [...this.drawn].flatMap((id) => states.get(id) ?? []);
    const marked = {
      taken: edgesAlong(states, { path, steps: marks.steps ?? [] }),
      looping: edgesAlong(states, marks.loop),
      deciding: edgesAlong(states, marks.deciding),
    };
    const arcs = shown.flatMap((state) => this.arcsOf(state, marked));
    const weak = this.weakPart(states, current);
    this.draw(
      shown.map((state) => vertexOf(state, current)),
      withWeak(arcs, weak.arcs),
    );
    const part = shown.length < states.size ? `the nearest ${shown.length} of ` : "";
    const soFar = shown.some(({ edges }) => !edges) ? " so far" : "";
    const size = count(states.size, "state");
    this.caption.textContent = `${name}: ${part}${size}${soFar}${weak.words}`;
    const restriction = states.get(0)?.restriction;
    this.note.textContent = restriction ? `Each state is under ${restriction}` : "";
    this.note.title = this.note.textContent;
  }

  /**
   * Reports whether the part of a large graph that is drawn has a state and its targets. Another
   * part would mean another layout at every step.
   * @param {Map<number, State>} states
   * @param {number} current
   */
  stillServes(states, current) {
    const needed = [current, ...targetsOf(states.get(current))];
    const isFull = this.drawn.size === mostDrawn;
    return this.last?.[0] === states && isFull && needed.every((id) => this.drawn.has(id));
  }

  /**
   * Returns the weak moves that are asked for, and what the caption says of them.
   * @param {Map<number, State>} states
   * @param {number} current
   */
  weakPart(states, current) {
    const { drawn } = this;
    if (!this.weak.checked) return { arcs: [], words: "" };
    if (drawn.size <= mostWeak) {
      const arcs = [...drawn].flatMap((id) => weakArcs(states, id, drawn));
      if (arcs.length <= mostWeak) return { arcs, words: ", with weak moves" };
    }
    return { arcs: weakArcs(states, current, drawn), words: `, with the weak moves of ${current}` };
  }

  /**
   * @param {State} state
   * @param {Record<"taken" | "looping" | "deciding", Set<Edge>>} marked
   * @returns {Arc[]}
   */
  arcsOf(state, { taken, looping, deciding }) {
    const { id } = state;
    return bundles(state, this.drawn).map((bundle) => {
      const [first] = bundle;
      const time = bundle.every(isTime);
      return {
        from: String(id),
        to: String(first.to),
        // Most states of a timed model have a loop of time, whose labels would fill the drawing.
        labels: time && first.to === id ? [] : bundle.map(actionLabel),
        choose: this.onMove && (() => this.onMove?.(id, first)),
        classes: classes({
          silent: bundle.every(({ action }) => action === "tau"),
          time,
          taken: bundle.some((edge) => taken.has(edge)),
          looping: bundle.some((edge) => looping.has(edge)),
          deciding: bundle.some((edge) => deciding.has(edge)),
        }),
      };
    });
  }
}
