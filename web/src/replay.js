// A counterexample, replayed a step at a time on the graphs of both sides, above its chart.
/** @import { Trail } from "./system.js" */
/** @import { Answer, Check, Run, Source, State } from "./types.js" */
import { ask, byID } from "./api.js";
import { button, controls, download, fill, h, statusLine } from "./dom.js";
import { differenceOf, nameOf } from "./evidence.js";
import { SystemGraph } from "./system.js";
import { does, isTime, toDo } from "./words.js";

/**
 * A moment of the replay.
 * @typedef {object} Frame
 * @property {number[]} taken how many steps each run has made
 * @property {string} caption
 * @property {boolean} [looping] its step is one of a loop
 */

/**
 * @typedef {object} DrawnRun
 * @property {string} name
 * @property {Map<number, State>} states
 * @property {Trail} trail it goes once round the loop
 * @property {Trail} [loop] the end of the trail, from where the loop starts
 * @property {Trail} [deciding] the steps that make the point
 * @property {string} deadlock says so if the run ends in one, or can go on silently to one
 */

/**
 * A run in its graph. Then has the states of the run's steps of that name.
 * @typedef {{states: State[], path: number[], then?: number[]}} LocatedRun
 */

/**
 * The deciding steps of a comparison are those that only one side can take. That of a formula is
 * the last.
 * @param {Answer} answer
 * @param {Run} run
 * @param {LocatedRun} located
 * @returns {Trail | undefined}
 */
function decidingSteps({ difference }, run, { path, then = [] }) {
  if (run.loop) return undefined;
  if (!difference) return { path: path.slice(-2), steps: run.steps.slice(-1) };
  if (difference.able !== run.side) return undefined;
  return { path: [...path.slice(-1), ...then], steps: run.then ?? [] };
}

/**
 * @param {Answer} answer
 * @param {Run} run
 * @param {LocatedRun} located
 * @returns {DrawnRun}
 */
function drawnRun(answer, run, located) {
  const { path, then = [] } = located;
  const name = nameOf(answer, run.side);
  const states = byID(located.states);
  /** @param {number[]} ids */
  const endsDead = (ids) => states.get(ids.at(-1) ?? -1)?.edges?.length === 0;
  let deadlock = "";
  if (endsDead(path)) {
    deadlock = `${name} is in a deadlock.`;
  } else if (endsDead(then) && answer.difference?.able !== run.side) {
    deadlock = `${name} can go on silently to a deadlock.`;
  }
  return {
    name,
    states,
    trail: { path, steps: [...run.steps, ...(run.loop ?? [])] },
    loop: run.loop && { path: path.slice(run.steps.length), steps: run.loop },
    deciding: decidingSteps(answer, run, located),
    deadlock,
  };
}

/**
 * Returns the runs that move next: one that has a silent step, or else all that have a step.
 * @param {Run[]} runs
 * @param {number[]} taken
 * @param {boolean} [untimed] time is silent too
 * @returns {number[]} their indices
 */
function nextMovers(runs, taken, untimed) {
  const unfinished = [...runs.keys()].filter((i) => taken[i] < runs[i].steps.length);
  const waiting = unfinished.find((i) => untimed && isTime(runs[i].steps[taken[i]]));
  const silent = waiting ?? unfinished.find((i) => runs[i].steps[taken[i]].action === "tau");
  return silent === undefined ? unfinished : [silent];
}

/**
 * Interleaves the runs: silent steps one side at a time, visible ones together. Loops come last.
 * @param {Answer} answer
 * @param {Run[]} runs
 * @returns {Frame[]}
 */
function framesOf(answer, runs) {
  const taken = runs.map(() => 0);
  /** @type {Frame[]} */
  const frames = [{ taken: [...taken], caption: "At the start." }];
  let movers = nextMovers(runs, taken, answer.untimed);
  while (movers.length > 0) {
    const [first] = movers;
    const name = nameOf(answer, runs[first].side);
    const step = runs[first].steps[taken[first]];
    for (const i of movers) taken[i]++;
    const caption = movers.length > 1 ? `Both ${toDo(step)}.` : `${name} ${does(step)}.`;
    frames.push({ taken: [...taken], caption });
    movers = nextMovers(runs, taken, answer.untimed);
  }
  for (const [i, { side, loop = [] }] of runs.entries()) {
    for (const step of loop) {
      taken[i]++;
      const caption = `In the loop, ${nameOf(answer, side)} ${does(step)}.`;
      frames.push({ taken: [...taken], caption, looping: true });
    }
  }
  const last = frames[frames.length - 1];
  last.caption += ` ${conclusion(answer, last)}`;
  return frames;
}

/**
 * @param {Answer} answer
 * @param {Frame} last
 */
function conclusion(answer, { looping }) {
  if (looping) return `This closes the loop, and it repeats. ${differenceOf(answer)}`.trim();
  return answer.difference ? `Now ${differenceOf(answer)}` : "This state decides the formula.";
}

export class ReplayPane {
  /** @type {DrawnRun[]} */
  runs = [];
  /** @type {Frame[]} none while the server is being asked */
  frames = [];
  /** The index of the frame that is shown. */
  at = 0;
  request = new AbortController();
  graphs = [new SystemGraph("The left side's run"), new SystemGraph("The right side's run")];
  status = statusLine();
  chart = h("div", { class: "chart", tabindex: "0", role: "group", "aria-label": "Chart" });
  chartBar = controls();

  /** @param {() => void} close */
  constructor(close) {
    this.nextButton = button("Next step", () => this.next(), { class: "primary" });
    const bar = controls(
      this.nextButton,
      button("Previous step", () => this.go(this.at - 1)),
      button("To the end", () => this.go(Infinity)),
      button("Close the replay", close),
    );
    const pair = h("div", { class: "pair" }, ...this.graphs.map(({ element }) => element));
    this.element = h("div", { class: "view replay" }, bar, this.status, pair);
    this.element.append(this.chartBar, this.chart);
  }

  /**
   * The server runs the check again to place its runs, which may take as long as it did before.
   * @param {Check} check
   * @param {Source} source the model that it was run on
   */
  async start(check, source) {
    this.cancel();
    this.request = new AbortController();
    const { signal } = this.request;
    /** @param {string} progress */
    const onProgress = (progress) => fill(this.status, `Preparing the replay… ${progress}`);
    onProgress("");
    try {
      this.show(await ask("replay", { ...check, ...source }, { signal, onProgress }));
    } catch (error) {
      if (signal.aborted) return;
      fill(this.status);
      throw error;
    }
  }

  /** Drops the replay that is shown or being prepared. */
  cancel() {
    this.request.abort();
    this.frames = [];
    for (const { element } of this.graphs) element.hidden = true;
    this.chart.hidden = true;
    fill(this.chartBar);
  }

  /** @param {{answer: Answer, graphs: LocatedRun[], chart: string}} replay */
  show({ answer, graphs, chart }) {
    const runs = answer.runs ?? [];
    this.runs = graphs.map((located, i) => drawnRun(answer, runs[i], located));
    this.showChart(chart);
    this.frames = framesOf(answer, runs);
    for (const i of runs.keys()) this.graphs[i].element.hidden = false;
    this.go(0);
    this.nextButton.focus();
  }

  /** @param {string} chart an SVG document, which as an image can do nothing to the page */
  showChart(chart) {
    const type = "image/svg+xml";
    const src = `data:${type},${encodeURIComponent(chart)}`;
    fill(this.chart, h("img", { src, alt: "The steps above, as a message sequence chart" }));
    const save = () => download("chart.svg", new Blob([chart], { type }));
    fill(this.chartBar, h("h2", {}, "Message sequence chart"), button("Export the chart", save));
    this.chart.hidden = false;
  }

  /** After the last step of a loop comes its first again. */
  next() {
    const loopStart = this.frames.findIndex(({ looping }) => looping);
    const goesRound = this.at === this.frames.length - 1 && loopStart >= 0;
    this.go(goesRound ? loopStart : this.at + 1);
  }

  /** @param {number} frame the nearest one that exists is shown */
  go(frame) {
    if (this.frames.length === 0) return;
    const last = this.frames.length - 1;
    this.at = Math.min(Math.max(frame, 0), last);
    const { taken, caption } = this.frames[this.at];
    const atEnd = this.at === last;
    this.runs.forEach(({ name, states, trail, loop, deciding }, i) => {
      const marks = { steps: trail.steps, loop, deciding: atEnd ? deciding : undefined };
      this.graphs[i].drawPath(states, trail.path.slice(0, taken[i] + 1), name, marks);
    });
    const deadlocks = atEnd ? this.runs.flatMap(({ deadlock }) => deadlock || []) : [];
    this.status.textContent = [`Step ${this.at} of ${last}.`, caption, ...deadlocks].join(" ");
  }
}
