// The editor of the model. It marks the mistakes that the server finds, and lists
// them below the text.
/** @import { Action, Diagnostic as Mark } from "@codemirror/lint" */
/** @import { Extension, Text } from "@codemirror/state" */
/** @import { ViewUpdate } from "@codemirror/view" */
/** @import { Relations } from "./relations.js" */
/** @import { Diagnostic, Source, WrittenCheck } from "./types.js" */
import { completionKeymap } from "@codemirror/autocomplete";
import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { bracketMatching } from "@codemirror/language";
import { linter, lintGutter, lintKeymap } from "@codemirror/lint";
import { searchKeymap } from "@codemirror/search";
import { Compartment, EditorState, StateEffect } from "@codemirror/state";
import { EditorView, highlightActiveLine, keymap, lineNumbers } from "@codemirror/view";
import { ask, onReachedMistake } from "./api.js";
import { button, fill, h, messageOf } from "./dom.js";
import { ccs, closedCalls, pseuCo, tokenLength } from "./language.js";
import { isPseuCo } from "./pseuco.js";
import { setScript } from "./script.js";
import { setNames } from "./suggest.js";
import { setHasDelay, timedSwitch } from "./timed.js";
import { announce, currentSource, isCurrent, keep, on, work } from "./work.js";
import { onShowLine, setWrittenChecks } from "./written.js";

/** The pause in typing after which the model is checked: too short to be noticed. */
const diagnoseDelayMs = 40;

/**
 * The last mistake that a check or a view ran into. It depends on values, so the text
 * alone does not show it, and it stays marked only while the text is the same.
 * @type {{source: Source, mistake: Diagnostic} | null}
 */
let reached = null;

/** Has the marks made again, though the text has not changed. */
const markAgain = StateEffect.define();

/** Holds the extensions of the dialect that the model is in. */
const dialect = new Compartment();

/** @param {ViewUpdate} update */
function needsRefresh({ transactions }) {
  return transactions.some(({ effects }) => effects.some((effect) => effect.is(markAgain)));
}

/**
 * Returns the token that a diagnostic points at. The server counts columns in
 * characters, and the editor in UTF-16 units.
 * @param {Text} doc
 * @param {Diagnostic} diagnostic
 */
function rangeOf(doc, { line = 1, column = 1 }) {
  const { from: lineStart, text } = doc.line(Math.min(line, doc.lines));
  const before = [...text].slice(0, column - 1).join("");
  const from = lineStart + before.length;
  return { from, to: from + tokenLength(doc, from) };
}

/**
 * Offers to make the change that a hint suggests, if it suggests one.
 * @param {string} [hint]
 * @returns {Action[]}
 */
function mends(hint) {
  const insert = hint?.match(/^did you mean (\S+)\?$/)?.[1];
  if (!insert) return [];
  /** @type {Action["apply"]} */
  const apply = (view, from, to) => view.dispatch({ changes: { from, to, insert } });
  return [{ name: `Change to ${insert}`, apply }];
}

/**
 * @param {Text} doc
 * @param {Diagnostic} diagnostic
 * @returns {Mark}
 */
function markOf(doc, diagnostic) {
  const { message, hint, warning } = diagnostic;
  return {
    ...rangeOf(doc, diagnostic),
    severity: warning ? "warning" : "error",
    message: hint ? `${message}: ${hint}` : message,
    actions: mends(hint),
  };
}

/**
 * A mark as a line in the list of problems.
 * @param {EditorView} view
 * @param {Mark} mark
 */
function problemLine(view, { from, to, severity, message, actions = [] }) {
  function goThere() {
    view.dispatch({ selection: { anchor: from, head: to }, scrollIntoView: true });
    view.focus();
  }
  const kind = severity === "error" ? "Mistake" : "Warning";
  const line = view.state.doc.lineAt(from).number;
  const link = button(`${kind} on line ${line}`, goThere, { class: "link" });
  const buttons = actions.map((action) => button(action.name, () => action.apply(view, from, to)));
  return h("p", { class: severity }, link, ` ${message} `, ...buttons);
}

/**
 * @typedef {object} Diagnosis
 * @property {string[] | null} names null if the model cannot be read, or defines none
 * @property {Diagnostic[] | null} diagnostics
 * @property {WrittenCheck[]} [checks]
 * @property {boolean} [timed]
 * @property {boolean} [script]
 */

/**
 * @param {Diagnostic} a
 * @param {Diagnostic} b
 */
const isSame = (a, b) => a.line === b.line && a.column === b.column && a.message === b.message;

/**
 * Asks the server about the model, lists its problems, and returns their marks.
 * @param {EditorView} view
 * @param {HTMLElement} problems
 * @param {Extension} ownDialect the extensions for any model that is not pseuCo's
 * @returns {Promise<Mark[]>}
 */
async function diagnose(view, problems, ownDialect) {
  const source = currentSource();
  const { doc } = view.state;
  try {
    /** @type {Diagnosis} */
    const diagnosis = await ask("diagnose", source);
    const { names, diagnostics, checks = [], timed = false, script = false } = diagnosis;
    const editedMeanwhile = doc !== view.state.doc || !isCurrent(source);
    if (editedMeanwhile) return [];
    const found = diagnostics ?? [];
    // While the model cannot be read, its checks stay as they were.
    const isReadable = names || found.every(({ warning }) => warning);
    if (isReadable) {
      setWrittenChecks(checks);
      setHasDelay(timed && !source.timed);
      setScript(script);
    }
    const wanted = isPseuCo(work.doc.text, names) ? pseuCo : ownDialect;
    if (dialect.get(view.state) !== wanted) view.dispatch({ effects: dialect.reconfigure(wanted) });
    if (names) setNames(names, wanted === pseuCo ? [] : closedCalls(view.state.doc));
    const mistake = reached && isCurrent(reached.source) && reached.mistake;
    if (mistake && !found.some((other) => isSame(other, mistake))) found.unshift(mistake);
    const marks = found.map((diagnostic) => markOf(view.state.doc, diagnostic));
    if (marks.length === 0) {
      fill(problems, h("p", { class: "fine" }, "No mistakes."));
    } else {
      fill(problems, ...marks.map((mark) => problemLine(view, mark)));
    }
    return marks;
  } catch (error) {
    const message = `The model could not be checked. ${messageOf(error)}`;
    fill(problems, h("p", { class: "warning" }, message));
    return [];
  }
}

/** @param {ViewUpdate} update */
function keepEdit(update) {
  if (!update.docChanged) return;
  work.doc.text = update.state.doc.toString();
  keep();
  announce("edited");
}

/** CodeMirror writes a style sheet, which the page's policy admits only with the server's nonce. */
function styleNonce() {
  const meta = document.querySelector("meta[name=style-nonce]");
  return EditorView.cspNonce.of(meta?.getAttribute("content") ?? "");
}

/** @param {Relations} relations */
export function editorPane(relations) {
  const problems = h("div", { class: "problems", "aria-live": "polite" });
  const nonce = styleNonce();
  const view = new EditorView({ extensions: nonce });
  const keys = [completionKeymap, defaultKeymap, historyKeymap, searchKeymap, lintKeymap];
  const ownDialect = ccs(relations);
  const extensions = [
    nonce,
    EditorView.contentAttributes.of({ "aria-label": "CCS model", tabindex: "0" }),
    EditorView.lineWrapping,
    lineNumbers(),
    lintGutter(),
    highlightActiveLine(),
    history(),
    bracketMatching(),
    dialect.of(ownDialect),
    linter(() => diagnose(view, problems, ownDialect), { delay: diagnoseDelayMs, needsRefresh }),
    keymap.of(keys.flat()),
    EditorView.updateListener.of(keepEdit),
  ];
  const diagnoseAgain = () => view.dispatch({ effects: markAgain.of(null) });
  on("replaced", () => view.setState(EditorState.create({ doc: work.doc.text, extensions })));
  onReachedMistake((source, mistake) => {
    // The hint has the whole run, which is shown where the operation was asked for.
    reached = { source, mistake: { ...mistake, hint: "" } };
    diagnoseAgain();
  });
  onShowLine((number) => {
    const { doc } = view.state;
    const { from } = doc.line(Math.min(number, doc.lines));
    view.dispatch({ selection: { anchor: from }, scrollIntoView: true });
    view.focus();
  });
  const language = timedSwitch(diagnoseAgain);
  return h("section", { class: "editor", "aria-label": "Editor" }, language, view.dom, problems);
}
