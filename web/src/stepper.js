// LocalK and GlobalK, one extraction at a time, under one oracle or two side by side.
/** @import { Doc, Iteration } from "./types.js" */
import { ask } from "./api.js";
import { button, code, field, fill, guarded, h, inTurn, messageOf, processInput, select } from "./dom.js";
import { Graph } from "./graph.js";
import { relations } from "./hierarchy.js";
import { keep, suggestPair, work } from "./work.js";

const oracles = {
  local: "smax bool comp triv flow locmax locmax_l locmax_r locdfl loctrg dep vars maxext",
  global: "smax bool triv now ns args max max_l max_r dep trg dfl vars maxext",
};

/** One solver's run. */
class Lane {
  /** @param {string} label @param {string} oracle */
  constructor(label, oracle) {
    this.oracle = h("input", { list: "oracles", value: oracle, size: "8", spellcheck: "false", autocomplete: "off", placeholder: "none" });
    this.field = field(label, this.oracle);
    this.graph = new Graph(`The dependency graph under the ${label.toLowerCase()}; the table below has the same facts`);
    this.facts = h("div", { class: "facts", tabindex: "0", role: "group", "aria-label": `The sets under the ${label.toLowerCase()}` });
    this.element = h("div", { class: "lane" }, this.graph.element, this.facts);
    /** @type {{steps: Iteration[], sentence: string, legend?: Record<string, string>}} */
    this.run = { steps: [], sentence: "" };
  }

  /** @param {number} at */
  show(at) {
    const { steps, sentence, legend = {} } = this.run;
    const past = steps.slice(0, at + 1);
    const step = past[past.length - 1];
    /** @type {Map<string, string[]>} */
    const arcs = new Map(past.flatMap((s) => Object.entries(s.arguments ?? {})));
    const equations = new Map(past.flatMap((s) => Object.entries(s.equations ?? {})));
    const values = new Map(Object.entries(step.assignment));
    const classes = (/** @type {string} */ x) =>
      [!step.visited.includes(x) && "open", values.has(x) && "risen", step.todo.includes(x) && "waiting", step.ruled_out.includes(x) && "dropped", x === step.extracted && "current"]
        .filter(Boolean)
        .join(" ");
    this.graph.draw(
      step.discovered.map((x) => ({ id: `var ${x}`, label: `${x} = ${values.get(x) ?? "⊥"}`, classes: classes(x) })),
      [...arcs].flatMap(([x, ys]) => ys.filter((y) => step.discovered.includes(y)).map((y) => ({ from: `var ${x}`, to: `var ${y}` }))),
    );
    const done = at >= steps.length - 1;
    this.graph.caption.textContent = `${this.oracle.value}: iteration ${past.length - 1} of ${steps.length - 1}`;
    const equation = step.extracted ? `${step.extracted} = ${equations.get(step.extracted)}` : "";
    const states = [...new Set(equation.match(/\b[LR]\d+\b/g))].filter((s) => legend[s]).map((s) => `${s} is ${legend[s]}`);
    const row = (/** @type {string} */ name, /** @type {string[]} */ items, kind = "") =>
      h("tr", {}, h("th", { scope: "row" }, name), h("td", { class: kind }, ...(items.length ? items.map(code) : ["none"])));
    const rows = [
      row("Extracted", equation ? [equation] : [], "extracted"),
      states.length > 0 && row("where", states),
      row("A, above ⊥", [...values].map(([x, value]) => `${x} = ${value}`), "risen"),
      row("D, discovered", step.discovered),
      row("V, visited", step.visited),
      row("todo", step.todo, "waiting"),
      row("Ruled out", step.ruled_out),
    ];
    fill(this.facts, done && h("p", { class: "status", "data-verdict": "holds" }, `Solved: ${sentence}`), h("table", { class: "run" }, h("tbody", {}, ...rows)));
  }
}

/** @param {Doc[]} files the example equation files */
export function stepperView(files) {
  const running = files.find(({ name }) => name === "running.eq");
  const label = (/** @type {Doc} */ file) => (file === running ? "The paper's running example" : file.name);
  const source = select([...files.map((file) => /** @type {[string, string]} */ ([file.name, label(file)])), ["own", "My equations"], ["pair", "Two processes of the model"]]);
  const equations = h("textarea", { rows: "4", spellcheck: "false" });
  const variable = h("input", { size: "6", placeholder: "first", spellcheck: "false" });
  const [left, right, relation] = [processInput(), processInput(), select(relations.map(([name, text]) => [name, text]))];
  const [algorithm, paper] = [select([["local", "LocalK"], ["global", "GlobalK"]]), select([["paper", "As published"], ["", "bisim's default"]])];
  const lanes = [new Lane("Oracle", "smax"), new Lane("Second oracle", "bool")];
  const [known, problem] = [h("datalist", { id: "oracles" }), h("p", { class: "status", "data-verdict": "error", role: "status" })];
  const [forFile, forPair] = [[field("Variable", variable), field("Equations", equations)], [field("Relation", relation), field("Left", left), field("Right", right)]];
  forFile[1].classList.add("wide");
  const turn = inTurn();
  /** @type {Lane[]} */
  let active = [];
  let at = 0;

  /** @param {number} to */
  function go(to) {
    at = Math.max(0, Math.min(to, Math.max(...active.map(({ run }) => run.steps.length - 1))));
    for (const lane of active) lane.show(at);
  }

  async function start() {
    const isPair = source.value === "pair";
    forFile.forEach((control) => (control.hidden = isPair));
    forPair.forEach((control) => (control.hidden = !isPair));
    fill(known, ...oracles[algorithm.value === "local" ? "local" : "global"].split(" ").map((value) => h("option", { value })));
    const system = isPair ? { model: work.doc.text, left: left.value, right: right.value, relation: relation.value } : { equations: equations.value, variable: variable.value };
    const wanted = lanes.filter(({ oracle }) => oracle.value.trim());
    try {
      const runs = await Promise.all(wanted.map(({ oracle }) => ask("steps", { ...system, algorithm: algorithm.value, paper: Boolean(paper.value), oracle: oracle.value })));
      wanted.forEach((lane, i) => (lane.run = runs[i]));
      [active, problem.textContent] = [wanted, ""];
    } catch (error) {
      [active, problem.textContent] = [[], messageOf(error)];
    }
    for (const lane of lanes) lane.element.hidden = !active.includes(lane);
    go(0);
  }

  // An example's comments are for the command line.
  const load = () => (equations.value = files.find(({ name }) => name === source.value)?.text.replace(/^#.*\n/gm, "").trim() ?? work.equations);
  source.value = work.equations ? "own" : (running?.name ?? "own");
  load();
  source.addEventListener("change", load);
  equations.addEventListener("input", () => {
    [work.equations, source.value] = [equations.value, "own"];
    keep();
  });
  suggestPair(left, right);
  const settings = h("div", { class: "controls" }, field("System", source), field("Algorithm", algorithm), field("Variant", paper), ...lanes.map((lane) => lane.field), ...forPair, ...forFile);
  settings.addEventListener("change", guarded(() => turn(start)));
  const step = (/** @type {(at: number) => number} */ to) => () => turn(() => go(to(at)));
  const key = h("span", { class: "quiet" }, "Dashed: not visited. Amber: in todo. Green: risen. Faded: ruled out by the oracle.");
  const bar = h("div", { class: "controls" }, button("Step", step((n) => n + 1), { class: "primary" }), button("Back", step((n) => n - 1)));
  bar.append(button("To the end", step(() => Infinity)), button("Restart", () => turn(start)), key);
  return {
    element: h("div", { class: "view" }, settings, known, bar, problem, h("div", { class: "pair" }, ...lanes.map(({ element }) => element))),
    enter: () => (!active.length || source.value === "pair") && turn(start),
  };
}
