// The view of LocalK and GlobalK, one extraction at a time, under one oracle or
// two side by side.
/** @import { Option } from "./dom.js" */
/** @import { Relations } from "./relations.js" */
/** @import { Doc } from "./types.js" */
import { ask } from "./api.js";
import {
  ActionQueue,
  button,
  controls,
  field,
  guarded,
  h,
  messageOf,
  processInput,
  select,
  suggest,
  wideField,
} from "./dom.js";
import { oracleNames } from "./oracles.js";
import { SolverPane } from "./solver-pane.js";
import { suggestPair } from "./suggest.js";
import { currentSource, keep, work } from "./work.js";

// The system to solve is an example, by its file's name, or one of these.
const ownEquations = "own";
const twoProcesses = "pair";
const runningExample = "running.eq";

const colourKey =
  "Dashed: not visited. Amber: in todo. Green: risen. Faded: ruled out by the oracle.";

/** @param {Doc[]} examples */
function systemMenu(examples) {
  /** @type {Option[]} */
  const files = examples.map(({ name }) => [
    name,
    name === runningExample ? "The paper's running example" : name,
  ]);
  const menu = select([
    ...files,
    [ownEquations, "My equations"],
    [twoProcesses, "Two processes of the model"],
  ]);
  const hasRunningExample = examples.some(({ name }) => name === runningExample);
  menu.value = hasRunningExample && !work.equations ? runningExample : ownEquations;
  return menu;
}

/**
 * An example's comments are for the command line.
 * @param {string} equations
 */
const withoutComments = (equations) => equations.replace(/^#.*\n/gm, "").trim();

/** The second oracle of an example. Only Booleans can have bool. */
const secondOracle = { boolean: "bool", other: "maxext" };

/** @param {string} equations */
const domainOf = (equations) => (/^\s*domain\s+(?!bool)\w/m.test(equations) ? "other" : "boolean");

export class StepperView {
  panes = [new SolverPane("Oracle", "smax"), new SolverPane("Second oracle", "bool")];
  /** @type {SolverPane[]} those that have a run */
  active = [];
  /** The iteration that is shown. */
  at = 0;
  queue = new ActionQueue();

  equations = h("textarea", { rows: "4", spellcheck: "false" });
  variable = h("input", { size: "6", placeholder: "first", spellcheck: "false" });
  left = processInput();
  right = processInput();
  algorithm = select([
    ["local", "LocalK"],
    ["global", "GlobalK"],
  ]);
  variant = select([
    ["paper", "As published"],
    ["", "bisim's default"],
  ]);
  oracles = h("datalist", { id: "oracles" });
  problem = h("p", { class: "status", "data-verdict": "error", role: "status" });

  /**
   * @param {Relations} relations
   * @param {Doc[]} examples equation files
   * @param {() => void} showHelp
   */
  constructor(relations, examples, showHelp) {
    this.examples = examples;
    this.system = systemMenu(examples);
    this.relation = select(relations.menu());
    this.equationFields = [
      field("Variable", this.variable),
      wideField("Equations", this.equations),
    ];
    this.processFields = [
      field("Relation", this.relation),
      field("Left", this.left),
      field("Right", this.right),
    ];
    const settings = controls(
      field("System", this.system),
      field("Algorithm", this.algorithm),
      field("Variant", this.variant),
      ...this.panes.map(({ oracleField }) => oracleField),
      ...this.processFields,
      ...this.equationFields,
    );
    const bar = controls(
      this.queue.button("Step", () => this.go(this.at + 1), { class: "primary" }),
      this.queue.button("Back", () => this.go(this.at - 1)),
      this.queue.button("To the end", () => this.go(Infinity)),
      this.queue.button("Restart", () => this.start()),
      button("What the signs mean", showHelp),
      h("span", { class: "quiet" }, colourKey),
    );
    const pair = h("div", { class: "pair" }, ...this.panes.map(({ element }) => element));
    const parts = [settings, this.oracles, bar, this.problem, pair];
    this.element = h("div", { class: "view stacking" }, ...parts);

    this.loadEquations();
    suggestPair(this.left, this.right);
    const restart = guarded(() => this.queue.run(() => this.start()));
    this.system.addEventListener("change", () => this.loadEquations());
    this.equations.addEventListener("input", () => this.keepEquations());
    settings.addEventListener("change", restart);
  }

  get comparesProcesses() {
    return this.system.value === twoProcesses;
  }

  /** Starts when the tab is opened, if there is no run or the model may have changed. */
  async enter() {
    if (this.active.length > 0 && !this.comparesProcesses) return;
    await this.queue.run(() => this.start());
  }

  loadEquations() {
    const example = this.examples.find(({ name }) => name === this.system.value);
    this.equations.value = example ? withoutComments(example.text) : work.equations;
    this.variable.value = "";
    const { oracle } = this.panes[1];
    if (Object.values(secondOracle).includes(oracle.value)) {
      oracle.value = secondOracle[domainOf(this.comparesProcesses ? "" : this.equations.value)];
    }
  }

  /** Whatever is typed becomes the user's own equations, even over an example. */
  keepEquations() {
    work.equations = this.equations.value;
    this.system.value = ownEquations;
    keep();
  }

  /** Shows the fields and suggestions that suit the system and the algorithm. */
  showFields() {
    for (const element of this.equationFields) element.hidden = this.comparesProcesses;
    for (const element of this.processFields) element.hidden = !this.comparesProcesses;
    suggest(this.oracles, oracleNames(this.algorithm.value));
  }

  /** @param {string} oracle */
  request(oracle) {
    const solver = {
      algorithm: this.algorithm.value,
      paper: this.variant.value === "paper",
      oracle,
    };
    if (!this.comparesProcesses) {
      return { ...solver, equations: this.equations.value, variable: this.variable.value };
    }
    return {
      ...solver,
      ...currentSource(),
      left: this.left.value,
      right: this.right.value,
      relation: this.relation.value,
    };
  }

  async start() {
    this.showFields();
    const wanted = this.panes.filter(({ oracle }) => oracle.value.trim());
    const requests = wanted.map(({ oracle }) => ask("steps", this.request(oracle.value)));
    const outcomes = await Promise.allSettled(requests);

    // An oracle that does not suit the system costs only its own pane.
    const problems = new Set();
    this.active = [];
    for (const [i, outcome] of outcomes.entries()) {
      if (outcome.status === "rejected") {
        problems.add(messageOf(outcome.reason));
      } else {
        wanted[i].run = outcome.value;
        this.active.push(wanted[i]);
      }
    }
    this.problem.textContent = [...problems].join("\n");
    for (const pane of this.panes) pane.element.hidden = !this.active.includes(pane);
    this.go(0);
  }

  /** @param {number} iteration the nearest one that exists is shown */
  go(iteration) {
    const last = Math.max(...this.active.map((pane) => pane.lastIteration));
    this.at = Math.max(0, Math.min(iteration, last));
    for (const pane of this.active) pane.show(this.at);
  }
}
