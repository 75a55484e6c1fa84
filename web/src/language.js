// What the editor knows of CCS by itself: enough to colour and complete a model
// that has mistakes.
/** @import { Completion, CompletionContext } from "@codemirror/autocomplete" */
/** @import { Text } from "@codemirror/state" */
/** @import { Relations } from "./relations.js" */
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
import { completePseuCo, newPseuCoScanner, nextPseuCoToken } from "./pseuco.js";
import {
  expressionKeywords,
  formulaKeywords,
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
const coloured = "comment keyword number operator process input output formula".split(" ");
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

/** @param {string} label */
const variableCompletion = (label) => ({ label, detail: "variable" });

/** @type {Record<Mode, (known: Vocabulary, at: number, relations: Relations) => Completion[]>} */
const wordsIn = {
  process: (vocabulary) => [
    ...completionsOf(vocabulary.behaviours),
    ...processKeywords.map(keywordCompletion),
  ],
  expression: (vocabulary, offset) => [
    ...vocabulary.variablesBefore(offset).map(variableCompletion),
    ...completionsOf(vocabulary.values),
    ...expressionKeywords.map(keywordCompletion),
  ],
  relation: (_vocabulary, _offset, { rows }) => [
    { label: "satisfies", detail: "a formula", boost: 1 },
    { label: "untimed", detail: "the next relation ignores time", boost: -1 },
    ...rows.map(({ name, title }) => ({ label: name, detail: title })),
  ],
  formula: (vocabulary, offset) => [
    ...vocabulary.variablesBefore(offset, "formula").map(variableCompletion),
    ...completionsOf(vocabulary.props),
    ...formulaKeywords.map(keywordCompletion),
  ],
  actions: (vocabulary) => [
    ...completionsOf(vocabulary.behaviours).filter(({ detail }) => detail === "action"),
    keywordCompletion("tau"),
  ],
};

/**
 * A word that is being typed may look like a keyword, so its mode is the one before it.
 * @param {CompletionContext} context
 */
function modeOfWord(context) {
  /** @param {RegExp} word */
  const modeBefore = (word) =>
    modeAfter(context.state.sliceDoc(0, context.matchBefore(word)?.from ?? context.pos));
  // A hyphen is part of a relation's name, but in an expression it subtracts.
  return modeBefore(/[\w-]+/) === "relation" ? "relation" : modeBefore(/\w+/);
}

/**
 * Offers the words that may stand at the cursor.
 * @param {CompletionContext} context
 * @param {Relations} relations
 */
function complete(context, relations) {
  const { doc } = context.state;
  const mode = modeOfWord(context);
  if (!mode) return null;
  const typed = context.matchBefore(namePattern[mode]);
  if (!typed && !context.explicit) return null;

  const from = typed?.from ?? context.pos;
  const words = wordsIn[mode](vocabularyOf(doc), from, relations);
  return { from, options: words.filter(({ label }) => label !== typed?.text) };
}

/**
 * Returns the editor's extensions for CCS.
 * @param {Relations} relations
 */
export const ccs = (relations) => [
  language,
  syntaxHighlighting(highlighting),
  EditorView.decorations.of(markDeclared),
  autocompletion({
    override: [(context) => complete(context, relations)],
    icons: false,
    selectOnOpen: false, // so Enter ends the line, unless the arrow keys have chosen a word
  }),
];

/** The editor's extensions for pseuCo's CCS. */
export const pseuCo = [
  StreamLanguage.define({
    startState: newPseuCoScanner,
    token: nextPseuCoToken,
    tokenTable,
    languageData: { commentTokens: { line: "//", block: { open: "(*", close: "*)" } } },
  }),
  syntaxHighlighting(highlighting),
  autocompletion({ override: [completePseuCo], icons: false }),
];
