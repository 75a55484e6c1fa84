// One run of the solver, shown at any iteration: its dependency graph and its sets.
/** @import { Iteration } from "./types.js" */
import { code, field, fill, h, tableRow } from "./dom.js";
import { classes } from "./figure.js";
import { Graph } from "./graph.js";
import { verdictOf } from "./words.js";

/**
 * @typedef {object} SolverRun
 * @property {Iteration[]} steps the first is the start
 * @property {string} sentence the result
 * @property {boolean} [holds] the verdict, if it is about two processes
 * @property {Record<string, string>} [legend] the text of each state that a variable names
 */

/** How variables name the states of the left and the right side. */
const stateName = /\b[LR]\d+\b/g;

/** @param {string} variable */
const vertexID = (variable) => `var ${variable}`;

/**
 * @param {string} heading
 * @param {string[]} items
 * @param {string} [itemClass]
 */
function setRow(heading, items, itemClass) {
  return tableRow(heading, items.length > 0 ? items.map(code) : ["none"], itemClass);
}

export class SolverPane {
  /** @type {SolverRun} */
  run = { steps: [], sentence: "" };

  /**
   * @param {string} label of the input for the oracle
   * @param {string} oracle the one to begin with
   */
  constructor(label, oracle) {
    this.oracle = h("input", {
      list: "oracles",
      value: oracle,
      size: "8",
      spellcheck: "false",
      autocomplete: "off",
      placeholder: "none",
    });
    this.oracleField = field(label, this.oracle);
    const under = `under the ${label.toLowerCase()}`;
    this.graph = new Graph(`The dependency graph ${under}; the table below has the same facts`);
    this.facts = h("div", {
      class: "facts",
      tabindex: "0",
      role: "group",
      "aria-label": `The sets ${under}`,
    });
    this.element = h("div", { class: "lane" }, this.graph.element, this.facts);
  }

  get lastIteration() {
    return this.run.steps.length - 1;
  }

  /** @param {number} wanted an iteration; a run that ended earlier shows its last */
  show(wanted) {
    const at = Math.min(wanted, this.lastIteration);
    const soFar = this.run.steps.slice(0, at + 1);
    const progress = `iteration ${at} of ${this.lastIteration}`;
    this.drawDependencies(soFar);
    this.graph.caption.textContent = `${this.oracle.value}: ${progress}`;
    const { holds, sentence } = this.run;
    const verdict = holds !== undefined && verdictOf(holds).word;
    const solved = h("p", { class: "status", "data-verdict": verdict }, `Solved: ${sentence}`);
    fill(this.facts, at === this.lastIteration && solved, this.setsTable(soFar));
  }

  /** @param {Iteration[]} soFar */
  drawDependencies(soFar) {
    const now = soFar[soFar.length - 1];
    const values = new Map(Object.entries(now.assignment));
    const vertices = now.discovered.map((x) => ({
      id: vertexID(x),
      label: `${x} = ${values.get(x) ?? "⊥"}`,
      classes: classes({
        open: !now.visited.includes(x),
        risen: values.has(x),
        waiting: now.todo.includes(x),
        dropped: now.ruled_out.includes(x),
        current: x === now.extracted,
      }),
    }));
    const argumentsOf = new Map(soFar.flatMap((step) => Object.entries(step.arguments ?? {})));
    const arcs = [];
    for (const [x, ys] of argumentsOf) {
      for (const y of ys) {
        if (now.discovered.includes(y)) arcs.push({ from: vertexID(x), to: vertexID(y) });
      }
    }
    this.graph.draw(vertices, arcs);
  }

  /** @param {Iteration[]} soFar */
  setsTable(soFar) {
    const now = soFar[soFar.length - 1];
    const equations = new Map(soFar.flatMap((step) => Object.entries(step.equations ?? {})));
    const equation = now.extracted ? `${now.extracted} = ${equations.get(now.extracted)}` : "";
    const states = this.statesIn(equation);
    const values = Object.entries(now.assignment).map(([x, value]) => `${x} = ${value}`);
    const rows = [
      setRow("Extracted", equation ? [equation] : [], "extracted"),
      states.length > 0 && setRow("where", states),
      setRow("A, above ⊥", values, "risen"),
      setRow("D, discovered", now.discovered),
      setRow("V, visited", now.visited),
      setRow("todo", now.todo, "waiting"),
      setRow("Ruled out", now.ruled_out),
    ];
    return h("table", { class: "run" }, h("tbody", {}, ...rows));
  }

  /**
   * Says what each state that an equation mentions is.
   * @param {string} equation
   */
  statesIn(equation) {
    const { legend = {} } = this.run;
    const names = [...new Set(equation.match(stateName))];
    return names.filter((name) => legend[name]).map((name) => `${name} is ${legend[name]}`);
  }
}
