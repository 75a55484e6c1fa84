// The rows of the view of the checks. Each has a question, and its last answer.
/** @import { Relations } from "./relations.js" */
/** @import { Answer, Check, Source, WrittenCheck } from "./types.js" */
import { ask } from "./api.js";
import {
  button,
  checkbox,
  code,
  controls,
  field,
  fill,
  focusFirst,
  h,
  messageOf,
  onEnter,
  processInput,
  quiet,
  select,
  staleWarning,
  statusLine,
  ticked,
  wideField,
} from "./dom.js";
import { evidence } from "./evidence.js";
import { hierarchy } from "./hierarchy.js";
import { allRelations, noRelation } from "./relations.js";
import { isTimed } from "./timed.js";
import { inWords, verdictOf } from "./words.js";
import { currentSource, keep } from "./work.js";
import { showLine, statementOf } from "./written.js";

/**
 * What an answer can open in the other views.
 * @typedef {object} OtherViews
 * @property {(check: Check, source: Source) => unknown} replay
 * @property {(check: Check) => unknown} play
 */

const untimedHierarchy =
  "A strong relation now passes over time, so it implies its weak form but no finer one. " +
  "And waiting for ever counts as going on silently, so no state is stable: " +
  "the relations of failures and divergence say little.";

const exampleFormula = "AG not deadlock";

/**
 * Throws if a check leaves out a process, for which the server would take the model's first.
 * @param {Check} check
 */
function requireProcesses({ relation, left, right, skipped }) {
  if (skipped) throw new Error(skipped);
  if (!relation && !left.trim()) throw new Error("Choose the process to check.");
  if (relation && !(left.trim() && right.trim())) throw new Error("Choose two processes.");
}

/** What all rows do: they run their check, and show its answer below the question. */
class Row {
  /** @type {AbortController | null} */
  running = null;

  /** The question that the answer shown is to, or empty if none is shown. */
  answered = "";

  runButton = button("Run", () => this.runOrCancel(), { class: "primary" });
  stale = staleWarning("Stale: the model or the question has changed since this answer.");
  details = h("div", { class: "evidence" });

  /**
   * @param {Check} check
   * @param {Relations} relations
   * @param {OtherViews} otherViews
   */
  constructor(check, relations, otherViews) {
    this.check = check;
    this.relations = relations;
    this.otherViews = otherViews;
    this.status = statusLine(check.skipped);
    this.element = h("li", { class: "check" }, this.stale, this.status, this.details);
  }

  /** Returns all that an answer depends on, as text that can be compared. */
  question() {
    return JSON.stringify([{ ...this.check, comment: undefined }, currentSource()]);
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
    const source = currentSource();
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
      requireProcesses(check);
      /** @type {Answer[]} */
      const answers = await ask("check", { ...check, ...source }, { signal, onProgress });
      if (check.relation === allRelations) {
        this.showHierarchy(answers);
      } else {
        this.showAnswer(answers[0], check, source);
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
    const untimed = answers.some((answer) => answer.untimed);
    const view = untimed ? " when time is ignored" : "";
    const summary = `${holding} of the ${answers.length} relations hold${view}.`;
    this.say("", `${summary} Each implies those below it that it is joined to.`);
    fill(this.details, hierarchy(answers, this.relations), untimed && quiet(untimedHierarchy));
  }

  /**
   * @param {Answer} answer
   * @param {Check} check
   * @param {Source} source
   */
  showAnswer(answer, check, source) {
    const { sign, word } = verdictOf(answer.holds);
    this.say(word, `${sign} ${answer.sentence}`);
    const buttons = controls();
    if (answer.runs) {
      const label = answer.runs.length > 1 ? "Replay on both sides" : "Replay";
      buttons.append(button(label, () => this.otherViews.replay(check, source)));
    }
    if (check.relation === noRelation || this.relations.named(check.relation)?.game) {
      buttons.append(button("Play the game", () => this.otherViews.play(check)));
    }
    fill(this.details, ...evidence(answer), buttons);
  }
}

/** A check that is kept beside the model, and edited in place. */
export class EditableRow extends Row {
  commentField = wideField("Comment", this.commentBox());
  commentButton = button("Comment", () => {
    this.commentField.hidden = false;
    focusFirst(this.commentField, "textarea");
  });

  /**
   * @param {Check} check
   * @param {Relations} relations
   * @param {OtherViews} otherViews
   * @param {() => void} remove
   */
  constructor(check, relations, otherViews, remove) {
    super(check, relations, otherViews);
    const kind = select([
      ...relations.menu(),
      [allRelations, `All ${inWords(relations.rows.length)} relations`],
      [noRelation, "Formula"],
    ]);
    const formula = h("textarea", { rows: "2", spellcheck: "false", placeholder: exampleFormula });
    this.leftField = field("Left", this.bind("left", processInput()));
    this.rightField = field("Right", this.bind("right", processInput()));
    this.formulaField = wideField("Formula", this.bind("formula", formula));
    this.untimedField = ticked("Ignore time", this.untimedBox());
    const form = controls(
      field("Check", this.bind("relation", kind)),
      this.leftField,
      this.rightField,
      this.untimedField,
      this.runButton,
      this.commentButton,
      button("Remove", remove),
      this.formulaField,
      this.commentField,
    );
    onEnter(form, () => this.run());
    this.showFields();
    this.commentField.hidden = !check.comment;
    this.element.prepend(form);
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
      this.edited();
    });
    return control;
  }

  commentBox() {
    const box = h("textarea", { class: "remark", rows: "1" }, this.check.comment);
    box.addEventListener("input", () => {
      this.check.comment = box.value || undefined; // which is not stored
      keep();
    });
    return box;
  }

  untimedBox() {
    const box = checkbox();
    box.checked = Boolean(this.check.untimed);
    box.addEventListener("change", () => {
      this.check.untimed = box.checked || undefined; // which is not stored
      this.edited();
    });
    return box;
  }

  edited() {
    delete this.check.skipped;
    this.showFields();
    keep();
    this.markStale();
  }

  /** Shows the fields that this kind of check needs. */
  showFields() {
    const isFormula = !this.check.relation;
    this.leftField.children[0].textContent = isFormula ? "Process" : "Left";
    this.rightField.hidden = isFormula;
    this.formulaField.hidden = !isFormula;
    this.untimedField.hidden = isFormula || !(isTimed() || this.check.untimed);
  }
}

/** A check statement, which is edited in the model. */
export class WrittenRow extends Row {
  link = button("", () => showLine(this.line), { class: "link" });

  /**
   * @param {WrittenCheck} written
   * @param {Relations} relations
   * @param {OtherViews} otherViews
   */
  constructor(written, relations, otherViews) {
    const { line, ...check } = written; // moving it to another line does not change the question
    super(check, relations, otherViews);
    this.line = line;
    this.statement = statementOf(written);
    this.element.classList.add("written");
    this.element.prepend(controls(code(`check ${this.statement};`), this.link, this.runButton));
    this.moveTo(line);
  }

  /** @param {number} line */
  moveTo(line) {
    this.line = line;
    this.link.textContent = `Line ${line}`;
  }
}
