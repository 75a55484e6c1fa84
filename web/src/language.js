// What the editor knows of CCS by itself: enough to colour and complete a model
// that has mistakes. The real parser is the server's.
/** @import { CompletionContext } from "@codemirror/autocomplete" */
import { autocompletion } from "@codemirror/autocomplete";
import { HighlightStyle, StreamLanguage, syntaxHighlighting } from "@codemirror/language";
import { tags } from "@lezer/highlight";

const comment = /\*.*/;
const keyword = /(agent|proc|set)(?=\s+[A-Z])|tau(?![\w'])|τ|0/;
const output = /['’][a-z][\w'?!#^-]*/;
const word = /[A-Za-z][\w'?!#^-]*/;

/** @param {string} name */
const isProcess = (name) => /^[A-Z]/.test(name);

/**
 * Returns the name or sign that a text starts with.
 * @param {string} text
 */
export function firstToken(text) {
  return text.match(new RegExp(`^('?${word.source}|.)`, "u"))?.[0] ?? "";
}

const language = StreamLanguage.define({
  token(stream) {
    if (stream.match(comment)) return "comment";
    if (stream.match(keyword)) return "keyword";
    if (stream.match(output)) return "string";
    if (stream.match(word)) return isProcess(stream.current()) ? "typeName" : "variableName";
    stream.next();
    return null;
  },
  languageData: { commentTokens: { line: "*" } },
});

// CodeMirror's tags are those of programming languages. The classes say what they mean in CCS.
const highlighting = HighlightStyle.define([
  { tag: tags.comment, class: "comment" },
  { tag: tags.keyword, class: "keyword" },
  { tag: tags.string, class: "output" },
  { tag: tags.typeName, class: "process" },
  { tag: tags.variableName, class: "input" },
]);

/**
 * Offers the words of the model.
 * @param {CompletionContext} context
 */
function complete(context) {
  const typed = context.matchBefore(word);
  const wanted = typed || context.explicit;
  if (!wanted || context.matchBefore(comment)) return null;

  const uncommented = context.state.doc.toString().replace(new RegExp(comment, "g"), "");
  const words = new Set(uncommented.match(new RegExp(word, "g")));
  if (typed) words.delete(typed.text);
  return {
    from: typed?.from ?? context.pos,
    options: [...words].map((label) => ({
      label,
      detail: isProcess(label) ? "process" : "action",
    })),
  };
}

/** The editor's extensions for CCS. */
export const ccs = [
  language,
  syntaxHighlighting(highlighting),
  autocompletion({ override: [complete], icons: false }),
];
