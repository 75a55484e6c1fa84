// The view that lists the checks of a model, and runs them: first the check statements
// in its text, and then those that are kept beside it.
/** @import { Relations } from "./relations.js" */
/** @import { OtherViews } from "./rows.js" */
/** @import { Check } from "./types.js" */
import { button, controls, fill, focusFirst, h, quiet } from "./dom.js";
import { noRelation } from "./relations.js";
import { EditableRow, WrittenRow } from "./rows.js";
import { count } from "./words.js";
import { keep, on, work } from "./work.js";
import { statementOf, writtenChecks } from "./written.js";

/** A generated model may state far more checks than a page can follow while one types. */
const mostWritten = 200;

export class ChecksView {
  /** @type {WrittenRow[]} */
  written = [];
  /** @type {EditableRow[]} */
  rows = [];
  writtenList = h("ol", { class: "checks", "aria-label": "Checks in the model" });
  unlistedNote = quiet("");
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
    const lists = [this.writtenList, this.unlistedNote, this.list];
    this.element = h("div", { class: "view scrolling" }, bar, this.emptyNote, ...lists);
    on("edited", () => this.allRows().forEach((row) => row.markStale()));
    on("timed", () => this.rows.forEach((row) => row.showFields()));
    on("checks", () => this.followModel());
    on("replaced", () => this.load());
  }

  allRows() {
    return [...this.written, ...this.rows];
  }

  /** Lists the model's check statements. One whose words are as before keeps its answer. */
  followModel() {
    const checks = writtenChecks();
    const before = this.written;
    const unclaimed = Map.groupBy(before, ({ statement }) => statement);
    this.written = checks.slice(0, mostWritten).map((check) => {
      const row = unclaimed.get(statementOf(check))?.shift();
      row?.moveTo(check.line);
      return row ?? new WrittenRow(check, this.relations, this.otherViews);
    });
    for (const row of [...unclaimed.values()].flat()) row.cancel();

    // Filling the list again would take the keyboard away from its buttons.
    const { written } = this;
    if (written.length !== before.length || written.some((row, i) => row !== before[i])) {
      fill(this.writtenList, ...written.map(({ element }) => element));
    }
    const unlisted = checks.length - written.length;
    this.unlistedNote.hidden = unlisted === 0;
    fill(this.unlistedNote, `The model has ${count(unlisted, "more check")}; bisim run runs all.`);
    this.emptyNote.hidden = this.allRows().length > 0;
  }

  /** Shows the checks of the current document in place of those shown. */
  load() {
    for (const row of this.rows) row.cancel();
    this.rows = [];
    fill(this.list);
    for (const check of work.doc.checks) this.add(check);
    this.followModel();
    this.rowsChanged();
  }

  rowsChanged() {
    work.doc.checks = this.rows.map(({ check }) => check);
    this.emptyNote.hidden = this.allRows().length > 0;
    keep();
  }

  /**
   * @param {Check} check
   * @returns {EditableRow}
   */
  add(check) {
    const row = new EditableRow(check, this.relations, this.otherViews, () => this.remove(row));
    this.rows.push(row);
    this.list.append(row.element);
    return row;
  }

  /**
   * A new check names no process: the verdict on a guessed one would be taken for the answer.
   * @param {string} relation
   */
  addNew(relation) {
    const row = this.add({ relation, left: "", right: "", formula: "" });
    this.rowsChanged();
    focusFirst(row.element, "input");
  }

  /** @param {EditableRow} row */
  remove(row) {
    row.cancel();
    row.element.remove();
    this.rows = this.rows.filter((other) => other !== row);
    this.rowsChanged();
    this.compareButton.focus();
  }

  /** Runs the checks in order, and stops at one that was removed or cancelled. */
  async runAll() {
    for (const row of this.allRows()) {
      if (!this.allRows().includes(row)) return;
      const finished = await row.run();
      if (!finished) return;
    }
  }
}
