// The view that lists the checks of a model, and runs them.
/** @import { Relations } from "./relations.js" */
/** @import { Answer, Check } from "./types.js" */
import { ask } from "./api.js";
import {
  button,
  controls,
  field,
  fill,
  focusFirst,
  h,
  messageOf,
  processInput,
  quiet,
  select,
  staleWarning,
  statusLine,
  wideField,
} from "./dom.js";
import { evidence } from "./evidence.js";
import { hierarchy } from "./hierarchy.js";
import { allRelations, noRelation } from "./relations.js";
import { likelyPair } from "./suggest.js";
import { inWords, verdictOf } from "./words.js";
import { keep, on, work } from "./work.js";

/**
 * What an answer can open in the other views.
 * @typedef {object} OtherViews
 * @property {(check: Check, model: string) => unknown} replay
 * @property {(check: Check) => unknown} play
 */

const exampleFormula = "Live max= <->tt and [-]Live; Live";

/** One check: its question, which can be edited in place, and its last answer. */
class Row {
  /** @type {AbortController | null} */
  running = null;

  /** The question that the answer shown is to, or empty if none is shown. */
  answered = "";

  /**
   * @param {Check} check
   * @param {Relations} relations
   * @param {OtherViews} otherViews
   * @param {() => void} remove
   */
  constructor(check, relations, otherViews, remove) {
    this.check = check;
    this.relations = relations;
    this.otherViews = otherViews;

    const kind = select([
      ...relations.menu(),
      [allRelations, `All ${inWords(relations.rows.length)} relations`],
      [noRelation, "HML formula"],
    ]);
    const formula = h("textarea", { rows: "2", spellcheck: "false", placeholder: exampleFormula });
    this.leftField = field("Left", this.bind("left", processInput()));
    this.rightField = field("Right", this.bind("right", processInput()));
    this.formulaField = wideField("Formula", this.bind("formula", formula));
    this.runButton = button("Run", () => this.runOrCancel(), { class: "primary" });
    const form = controls(
      field("Check", this.bind("relation", kind)),
      this.leftField,
      this.rightField,
      this.runButton,
      button("Remove", remove),
      this.formulaField,
    );
    this.showFields();

    const comment = check.comment && quiet(check.comment);
    this.stale = staleWarning("Stale: the model or the question has changed since this answer.");
    this.status = statusLine(check.skipped);
    this.details = h("div", { class: "evidence" });
    this.element = h(
      "li",
      { class: "check" },
      form,
      comment,
      this.stale,
      this.status,
      this.details,
    );
  }

  /**
   * Makes a control show and edit a part of the check.
   * @param {"relation" | "left" | "right" | "formula"} part
   * @param {HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement} control
   */
  bind(part, control) {
    control.value = this.check[part];
    control.addEventListener("input", () => {
      this.check[part] = control.value;
      delete this.check.skipped;
      this.showFields();
      keep();
      this.markStale();
    });
    return control;
  }

  /** Shows the fields that this kind of check needs. */
  showFields() {
    const isFormula = !this.check.relation;
    this.leftField.children[0].textContent = isFormula ? "Process" : "Left";
    this.rightField.hidden = isFormula;
    this.formulaField.hidden = !isFormula;
  }

  /** Returns all that an answer depends on, as text that can be compared. */
  question() {
    return JSON.stringify([this.check, work.doc.text]);
  }

  markStale() {
    this.stale.hidden = !this.answered || this.answered === this.question();
  }

  /**
   * @param {string} verdict colours the row
   * @param {string} message
   */
  say(verdict, message) {
    this.element.dataset.verdict = verdict;
    this.status.textContent = message;
  }

  cancel() {
    this.running?.abort();
  }

  runOrCancel() {
    return this.running ? this.cancel() : this.run();
  }

  /** @returns {Promise<boolean>} false if it was cancelled */
  async run() {
    if (this.running) return true;
    // The user may go on editing, so the answer is shown with copies of these.
    const question = this.question();
    const model = work.doc.text;
    const check = { ...this.check };

    this.running = new AbortController();
    const { signal } = this.running;
    this.answered = "";
    this.runButton.textContent = "Cancel";
    this.say("running", "Running…");
    fill(this.details);
    this.markStale();

    /** @param {string} progress */
    const onProgress = (progress) => this.say("running", `Running… ${progress}`);
    try {
      /** @type {Answer[]} */
      const answers = await ask("check", { model, ...check }, { signal, onProgress });
      if (check.relation === allRelations) {
        this.showHierarchy(answers);
      } else {
        this.showAnswer(answers[0], check, model);
      }
      this.answered = question;
    } catch (error) {
      if (signal.aborted) {
        this.say("", "Cancelled.");
      } else {
        this.say("error", messageOf(error));
      }
    }
    this.running = null;
    this.runButton.textContent = "Run";
    this.markStale();
    return !signal.aborted;
  }

  /** @param {Answer[]} answers */
  showHierarchy(answers) {
    const holding = answers.filter(({ holds }) => holds).length;
    const summary = `${holding} of the ${answers.length} relations hold.`;
    this.say("", `${summary} Each implies those below it that it is joined to.`);
    fill(this.details, hierarchy(answers, this.relations));
  }

  /**
   * @param {Answer} answer
   * @param {Check} check
   * @param {string} model
   */
  showAnswer(answer, check, model) {
    const { sign, word } = verdictOf(answer.holds);
    this.say(word, `${sign} ${answer.sentence}`);
    const buttons = controls();
    if (answer.runs) {
      const label = answer.difference ? "Replay on both sides" : "Replay";
      buttons.append(button(label, () => this.otherViews.replay(check, model)));
    }
    if (this.relations.named(check.relation)?.game) {
      buttons.append(button("Play the game", () => this.otherViews.play(check)));
    }
    fill(this.details, ...evidence(answer), buttons);
  }
}

export class ChecksView {
  /** @type {Row[]} */
  rows = [];
  list = h("ol", { class: "checks" });
  emptyNote = quiet(
    "There are no checks yet. Compare two processes, or ask whether one satisfies a formula.",
  );

  /**
   * @param {Relations} relations
   * @param {OtherViews} otherViews
   */
  constructor(relations, otherViews) {
    this.relations = relations;
    this.otherViews = otherViews;
    this.compareButton = button("Add a comparison", () => this.addNew(relations.defaultName));
    const bar = controls(
      button("Run all", () => this.runAll(), { class: "primary" }),
      this.compareButton,
      button("Add a formula", () => this.addNew(noRelation)),
    );
    this.element = h("div", { class: "view scrolling" }, bar, this.emptyNote, this.list);
    on("edited", () => this.rows.forEach((row) => row.markStale()));
    on("replaced", () => this.load());
  }

  /** Shows the checks of the current document in place of those shown. */
  load() {
    for (const row of this.rows) row.cancel();
    this.rows = [];
    fill(this.list);
    for (const check of work.doc.checks) this.add(check);
    this.rowsChanged();
  }

  rowsChanged() {
    work.doc.checks = this.rows.map(({ check }) => check);
    this.emptyNote.hidden = this.rows.length > 0;
    keep();
  }

  /**
   * @param {Check} check
   * @returns {Row}
   */
  add(check) {
    const row = new Row(check, this.relations, this.otherViews, () => this.remove(row));
    this.rows.push(row);
    this.list.append(row.element);
    return row;
  }

  /** @param {string} relation */
  addNew(relation) {
    const [left, right] = likelyPair();
    const row = this.add({ relation, left, right, formula: "" });
    this.rowsChanged();
    focusFirst(row.element, relation ? "select" : "textarea");
  }

  /** @param {Row} row */
  remove(row) {
    row.cancel();
    row.element.remove();
    this.rows = this.rows.filter((other) => other !== row);
    this.rowsChanged();
    this.compareButton.focus();
  }

  /** Runs the checks in order, and stops at one that was removed or cancelled. */
  async runAll() {
    for (const row of [...this.rows]) {
      if (!this.rows.includes(row)) return;
      const finished = await row.run();
      if (!finished) return;
    }
  }
}
