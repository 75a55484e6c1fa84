/** @import { Answer, Check } from "./types.js" */
import { ask } from "./api.js";
import { button, field, fill, h, messageOf, processInput, select } from "./dom.js";
import { evidence } from "./evidence.js";
import { gameRelations } from "./game.js";
import { hierarchy, relations, verdictOf } from "./hierarchy.js";
import { keep, likelyPair, on, work } from "./work.js";

/** @typedef {{replay: (answer: Answer, model: string) => unknown, play: (check: Check) => unknown}} Elsewhere */

/** One check: its question, which can be edited in place, and its last answer. */
class Row {
  /** @param {Check} check @param {Elsewhere} elsewhere @param {() => void} remove */
  constructor(check, elsewhere, remove) {
    this.check = check;
    this.elsewhere = elsewhere;
    this.answered = ""; // the question that the answer is to
    /** @type {AbortController | null} */
    this.running = null;
    const kinds = relations.map(([name, label]) => /** @type {[string, string]} */ ([name, label]));
    const controls = {
      relation: select([...kinds, ["all", "All twelve relations"], ["", "HML formula"]]),
      left: processInput(),
      right: processInput(),
      formula: h("textarea", { rows: "2", spellcheck: "false", placeholder: "Live max= <->tt and [-]Live; Live" }),
    };
    const [left, right, formula] = [field("Left", controls.left), field("Right", controls.right), field("Formula", controls.formula)];
    formula.classList.add("wide");
    const arrange = () => {
      [right.hidden, formula.hidden] = [!check.relation, Boolean(check.relation)];
      left.children[0].textContent = check.relation ? "Left" : "Process";
    };
    for (const name of /** @type {const} */ (["relation", "left", "right", "formula"])) {
      controls[name].value = check[name];
      controls[name].addEventListener("input", () => {
        check[name] = controls[name].value;
        delete check.skipped;
        arrange();
        keep();
        this.markStale();
      });
    }
    arrange();
    this.start = button("Run", () => (this.running ? this.running.abort() : this.run()), { class: "primary" });
    this.status = h("p", { class: "status", role: "status" }, check.skipped);
    this.stale = h("p", { class: "stale", hidden: true }, "Stale: the model or the question has changed since this answer.");
    this.details = h("div", { class: "evidence" });
    const form = h("div", { class: "controls" }, field("Check", controls.relation), left, right, this.start, button("Remove", remove), formula);
    this.element = h("li", { class: "check" }, form, check.comment && h("p", { class: "quiet" }, check.comment), this.stale, this.status, this.details);
  }

  question() {
    return JSON.stringify([this.check, work.doc.text]);
  }

  markStale() {
    this.stale.hidden = !this.answered || this.answered === this.question();
  }

  /** @param {string} kind @param {string} message */
  say(kind, message) {
    this.element.dataset.verdict = kind;
    this.status.textContent = message;
  }

  /** @returns {Promise<boolean>} false if it was cancelled */
  async run() {
    if (this.running) return true;
    const [question, model, check] = [this.question(), work.doc.text, { ...this.check }];
    const { signal } = (this.running = new AbortController());
    [this.answered, this.start.textContent] = ["", "Cancel"];
    this.say("running", "Running…");
    fill(this.details);
    this.markStale();
    try {
      this.show(await ask("check", { model, ...check }, { signal, onProgress: (progress) => this.say("running", `Running… ${progress}`) }), check, model);
      this.answered = question;
    } catch (error) {
      this.say(signal.aborted ? "" : "error", signal.aborted ? "Cancelled." : messageOf(error));
    }
    [this.running, this.start.textContent] = [null, "Run"];
    this.markStale();
    return !signal.aborted;
  }

  /** @param {Answer[]} answers @param {Check} check @param {string} model */
  show(answers, check, model) {
    if (check.relation === "all") {
      this.say("", `${answers.filter(({ holds }) => holds).length} of the 12 relations hold. Each implies those below it that it is joined to.`);
      return fill(this.details, hierarchy(answers));
    }
    const [answer] = answers;
    const { sign, word } = verdictOf(answer.holds);
    this.say(word, `${sign} ${answer.sentence}`);
    const replay = answer.runs && button(answer.difference ? "Replay on both sides" : "Replay", () => this.elsewhere.replay(answer, model));
    const play = gameRelations.some(([name]) => name === check.relation) && button("Play the game", () => this.elsewhere.play(check));
    fill(this.details, ...evidence(answer), h("div", { class: "controls" }, replay, play));
  }
}

/** @param {Elsewhere} elsewhere */
export function checksView(elsewhere) {
  /** @type {Row[]} */
  let rows = [];
  const list = h("ol", { class: "checks" });
  const empty = h("p", { class: "quiet" }, "There are no checks yet. Compare two processes, or ask whether one satisfies a formula.");
  const show = () => {
    work.doc.checks = rows.map(({ check }) => check);
    empty.hidden = rows.length > 0;
    keep();
  };

  /** @param {Check} check */
  function add(check) {
    const row = new Row(check, elsewhere, () => {
      row.running?.abort();
      row.element.remove();
      rows = rows.filter((other) => other !== row);
      show();
      compare.focus();
    });
    rows.push(row);
    list.append(row.element);
    return row;
  }

  /** @param {string} relation */
  function addNew(relation) {
    const [left, right] = likelyPair();
    const row = add({ relation, left, right, formula: "" });
    show();
    /** @type {HTMLElement | null} */ (row.element.querySelector(relation ? "select" : "textarea"))?.focus();
  }

  async function runAll() {
    for (const row of [...rows]) if (!rows.includes(row) || !(await row.run())) break;
  }

  on("edited", () => rows.forEach((row) => row.markStale()));
  on("replaced", () => {
    rows.forEach((row) => row.running?.abort());
    rows = [];
    fill(list);
    work.doc.checks.forEach(add);
    show();
  });
  const compare = button("Add a comparison", () => addNew("weak-bisim"));
  const bar = h("div", { class: "controls" }, button("Run all", runAll, { class: "primary" }), compare, button("Add a formula", () => addNew("")));
  return { element: h("div", { class: "view scrolling" }, bar, empty, list) };
}
