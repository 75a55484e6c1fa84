/** @import { Diagnostic } from "./types.js" */
import { autocompletion, completionKeymap } from "@codemirror/autocomplete";
import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { bracketMatching, HighlightStyle, StreamLanguage, syntaxHighlighting } from "@codemirror/language";
import { linter, lintGutter, lintKeymap } from "@codemirror/lint";
import { searchKeymap } from "@codemirror/search";
import { EditorState } from "@codemirror/state";
import { EditorView, highlightActiveLine, keymap, lineNumbers } from "@codemirror/view";
import { tags } from "@lezer/highlight";
import { ask } from "./api.js";
import { button, fill, h, messageOf } from "./dom.js";
import { announce, keep, names, on, work } from "./work.js";

const word = /[A-Za-z][\w'?!#^-]*/;

const language = StreamLanguage.define({
  token(stream) {
    if (stream.match(/\*.*/)) return "comment";
    if (stream.match(/(agent|proc|set)(?=\s+[A-Z])|tau(?![\w'])|τ|0/)) return "keyword";
    if (stream.match(/['’][a-z][\w'?!#^-]*/)) return "string";
    if (stream.match(word)) return /^[A-Z]/.test(stream.current()) ? "typeName" : "variableName";
    stream.next();
    return null;
  },
  languageData: { commentTokens: { line: "*" } },
});

const highlighting = HighlightStyle.define([
  { tag: tags.comment, class: "comment" },
  { tag: tags.keyword, class: "keyword" },
  { tag: tags.string, class: "output" },
  { tag: tags.typeName, class: "process" },
  { tag: tags.variableName, class: "input" },
]);

/**
 * Offers the words of the model, which works while it has mistakes too.
 * @param {import("@codemirror/autocomplete").CompletionContext} context
 */
function complete(context) {
  const typed = context.matchBefore(word);
  if ((!typed && !context.explicit) || context.matchBefore(/\*.*/)) return null;
  const words = new Set(context.state.doc.toString().replace(/\*.*/g, "").match(new RegExp(word, "g")));
  words.delete(typed?.text ?? "");
  return { from: typed?.from ?? context.pos, options: [...words].map((label) => ({ label, detail: /^[A-Z]/.test(label) ? "process" : "action" })) };
}

/**
 * The server counts columns in characters, and the editor in UTF-16 units.
 * @param {import("@codemirror/state").Text} doc
 * @param {Diagnostic} diagnostic
 */
function rangeOf(doc, { line = 1, column = 1 }) {
  const { from, text } = doc.line(Math.min(line, doc.lines));
  const before = [...text].slice(0, column - 1).join("").length;
  return { from: from + before, to: from + before + (text.slice(before).match(/^('?[A-Za-z][\w'?!#^-]*|.)/u)?.[0].length ?? 0) };
}

export function editorPane() {
  const problems = h("div", { class: "problems", "aria-live": "polite" });
  const nonce = EditorView.cspNonce.of(document.querySelector("meta[name=style-nonce]")?.getAttribute("content") ?? "");
  const view = new EditorView({ extensions: nonce });

  /** @param {Diagnostic} diagnostic @returns {import("@codemirror/lint").Diagnostic} */
  function mark(diagnostic) {
    const { message, hint, warning } = diagnostic;
    const mend = hint?.match(/^did you mean (\S+)\?$/)?.[1];
    /** @type {import("@codemirror/lint").Action[]} */
    const actions = mend ? [{ name: `Change to ${mend}`, apply: (_, from, to) => view.dispatch({ changes: { from, to, insert: mend } }) }] : [];
    return { ...rangeOf(view.state.doc, diagnostic), severity: warning ? "warning" : "error", message: hint ? `${message}: ${hint}` : message, actions };
  }

  /** @param {import("@codemirror/lint").Diagnostic} marked */
  function listed({ from, to, severity, message, actions = [] }) {
    const go = () => {
      view.dispatch({ selection: { anchor: from, head: to }, scrollIntoView: true });
      view.focus();
    };
    const place = button(`${severity === "error" ? "Mistake" : "Warning"} on line ${view.state.doc.lineAt(from).number}`, go, { class: "link" });
    return h("p", { class: severity }, place, ` ${message} `, ...actions.map((action) => button(action.name, () => action.apply(view, from, to))));
  }

  async function diagnose() {
    const model = view.state.doc.toString();
    try {
      /** @type {{names: string[] | null, diagnostics: Diagnostic[] | null}} */
      const result = await ask("diagnose", { model });
      if (model !== view.state.doc.toString()) return [];
      if (result.names) {
        names.splice(0, Infinity, ...result.names.slice(0, 2000));
        announce("names");
      }
      const marks = (result.diagnostics ?? []).map(mark);
      fill(problems, ...marks.map(listed), !marks.length && h("p", { class: "fine" }, "No mistakes."));
      return marks;
    } catch (error) {
      fill(problems, h("p", { class: "warning" }, `The model could not be checked. ${messageOf(error)}`));
      return [];
    }
  }

  const extensions = [
    nonce,
    EditorView.contentAttributes.of({ "aria-label": "CCS model", tabindex: "0" }),
    EditorView.lineWrapping,
    [lineNumbers(), lintGutter(), highlightActiveLine(), history(), bracketMatching(), language, syntaxHighlighting(highlighting)],
    autocompletion({ override: [complete], icons: false }),
    linter(diagnose, { delay: 40 }),
    keymap.of([...completionKeymap, ...defaultKeymap, ...historyKeymap, ...searchKeymap, ...lintKeymap]),
    EditorView.updateListener.of((update) => {
      if (!update.docChanged) return;
      work.doc.text = update.state.doc.toString();
      keep();
      announce("edited");
    }),
  ];
  on("replaced", () => view.setState(EditorState.create({ doc: work.doc.text, extensions })));
  return h("section", { class: "editor", "aria-label": "Editor" }, view.dom, problems);
}
