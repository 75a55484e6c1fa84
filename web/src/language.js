// What the editor knows of CCS by itself: enough to colour and complete a model
// that has mistakes.
/** @import { Completion, CompletionContext } from "@codemirror/autocomplete" */
/** @import { Text } from "@codemirror/state" */
/** @import { Mode } from "./tokens.js" */
/** @import { Meaning } from "./vocabulary.js" */
import { autocompletion } from "@codemirror/autocomplete";
import {
  HighlightStyle,
  StreamLanguage,
  syntaxHighlighting,
  syntaxTree,
} from "@codemirror/language";
import { RangeSetBuilder } from "@codemirror/state";
import { Decoration, EditorView } from "@codemirror/view";
import { Tag } from "@lezer/highlight";
import {
  expressionKeywords,
  modeAfter,
  namePattern,
  newScanner,
  nextToken,
  processKeywords,
} from "./tokens.js";
import { Vocabulary } from "./vocabulary.js";

/** @type {WeakMap<Text, Vocabulary>} */
const vocabularies = new WeakMap();

/**
 * Reads the whole model, but only once for each version of it.
 * @param {Text} doc
 */
function vocabularyOf(doc) {
  const vocabulary = vocabularies.get(doc) ?? new Vocabulary(doc.toString());
  vocabularies.set(doc, vocabulary);
  return vocabulary;
}

/**
 * Returns the model's calls that can be chosen as processes, such as Queue([]).
 * @param {Text} doc
 */
export function closedCalls(doc) {
  const mayHaveCalls = /\w\(/.test(doc.toString()); // a long model without data is not scanned
  return mayHaveCalls ? vocabularyOf(doc).closedCalls() : [];
}

/**
 * Returns the length of the name, number or sign at a place in the model.
 * @param {Text} doc
 * @param {number} offset
 */
export function tokenLength(doc, offset) {
  const mode = modeAfter(doc.sliceString(0, offset)) ?? "process";
  const token = new RegExp(`^('?${namePattern[mode].source}|\\d+|[=!<>]=|\\+\\+|\\.\\.|.)`, "u");
  return doc.sliceString(offset, doc.lineAt(offset).to).match(token)?.[0].length ?? 0;
}

// Each of these kinds of token has a class of its name in the style sheet.
const coloured = ["comment", "keyword", "number", "operator", "process", "input", "output"];
const tokenTable = Object.fromEntries(
  [...coloured, "sign", "value"].map((kind) => [kind, Tag.define(kind)]),
);
const highlighting = HighlightStyle.define(
  coloured.map((kind) => ({ tag: tokenTable[kind], class: kind })),
);

const language = StreamLanguage.define({
  startState: newScanner,
  token: nextToken,
  tokenTable,
  mergeTokens: false,
  languageData: { commentTokens: { line: "*" } },
});

/**
 * Colours the names in expressions by their declarations, which may come later in the
 * model and so are beyond the scanner. A model without data never pays for reading them.
 * @param {EditorView} view
 */
function markDeclared({ state, viewport }) {
  /** @type {RangeSetBuilder<Decoration>} */
  const marks = new RangeSetBuilder();
  syntaxTree(state).iterate({
    from: viewport.from,
    to: viewport.to,
    enter({ name, from, to }) {
      if (name !== "value") return;
      const meaning = vocabularyOf(state.doc).values.get(state.sliceDoc(from, to));
      if (meaning) marks.add(from, to, Decoration.mark({ class: meaning.sort }));
    },
  });
  return marks.finish();
}

/**
 * @param {Map<string, Meaning>} names
 * @returns {Completion[]}
 */
function completionsOf(names) {
  return [...names].map(([label, { sort, parameters = "" }]) => ({
    label,
    detail: sort + parameters,
  }));
}

/**
 * The model's own words come first.
 * @param {string} label
 * @returns {Completion}
 */
const keywordCompletion = (label) => ({ label, detail: "keyword", boost: -1 });

/** @type {Record<Mode, (vocabulary: Vocabulary, offset: number) => Completion[]>} */
const wordsIn = {
  process: (vocabulary) => [
    ...completionsOf(vocabulary.behaviours),
    ...processKeywords.map(keywordCompletion),
  ],
  expression: (vocabulary, offset) => [
    ...vocabulary.variablesBefore(offset).map((label) => ({ label, detail: "variable" })),
    ...completionsOf(vocabulary.values),
    ...expressionKeywords.map(keywordCompletion),
  ],
};

/**
 * Offers the words that may stand at the cursor.
 * @param {CompletionContext} context
 */
function complete(context) {
  const { doc } = context.state;
  // A word that is being typed may look like a keyword, so the mode is the one before it.
  const wordStart = context.matchBefore(/\w+/)?.from ?? context.pos;
  const mode = modeAfter(doc.sliceString(0, wordStart));
  if (!mode) return null;
  const typed = context.matchBefore(namePattern[mode]);
  if (!typed && !context.explicit) return null;

  const from = typed?.from ?? context.pos;
  const words = wordsIn[mode](vocabularyOf(doc), from);
  return { from, options: words.filter(({ label }) => label !== typed?.text) };
}

/** The editor's extensions for CCS. */
export const ccs = [
  language,
  syntaxHighlighting(highlighting),
  EditorView.decorations.of(markDeclared),
  autocompletion({ override: [complete], icons: false }),
];
