// Splits CCS and its formulas into tokens, even with mistakes. The real parser is the server's.
//
// What a character means depends on where it stands: in an expression * multiplies and
// N-1 is three tokens, while elsewhere * starts a comment and Dekker-2 is one name. So
// the scanner keeps a stack of the constructs that are open, and the innermost one names
// the mode in which the next token is read. No word is reserved, so a word is a keyword
// only where what follows shows that it is no action.
import { StringStream } from "@codemirror/language";

/**
 * A value is any name in an expression. Only the declarations tell which sort it is.
 * A formula is the name of a prop, or a variable that stands for a formula.
 * @typedef {"comment" | "keyword" | "number" | "operator" | "sign" | "process" | "input" | "output"
 *   | "value" | "formula"} Kind
 */

/**
 * A relation follows the first process of a check, and actions are those of a modality.
 * @typedef {"process" | "expression" | "relation" | "formula" | "actions"} Mode
 */

/**
 * A construct that is open.
 * @typedef {object} Frame
 * @property {Mode} mode how its content is read
 * @property {string} end the token that closes it
 * @property {boolean} [awaitsRelation] it is a check, and has not come past its first process
 */

/**
 * @typedef {object} Scanner
 * @property {Frame[]} open the innermost last
 * @property {Kind | null} previous the last token, comments aside
 * @property {string} previousText that token's text; a semicolon at the start of a model
 */

/**
 * @typedef {object} Token
 * @property {Kind} kind
 * @property {string} text
 * @property {number} from its offset in the model
 * @property {Mode} mode the one that it was read in
 * @property {number} depth how many constructs are open after it
 */

/** The words that may start a statement or a process. */
export const processKeywords = [
  ..."const type fun set agent prop check".split(" "),
  ..."if else sum par tau".split(" "),
];

export const formulaKeywords = [
  ..."tt ff not and or min max mu nu forall exists".split(" "),
  ..."AG AF EG EF deadlock livelock".split(" "),
];

export const expressionKeywords = "if then else and or not in for true false".split(" ");

const modelName = /[A-Za-z][\w'?!#^-]*/;

/** How a name is spelt in each mode. */
export const namePattern = {
  process: modelName,
  relation: modelName,
  formula: modelName,
  actions: modelName,
  expression: /[A-Za-z_]\w*'*/,
};

/**
 * A pattern that is not anchored would search the rest of the line at every token.
 * @param {RegExp} pattern
 */
const anchored = (pattern) => new RegExp(`^(?:${pattern.source})`);

const processName = anchored(namePattern.process);
const valueName = anchored(namePattern.expression);
const output = /^['’][a-z][\w'?!#^-]*/;
const plainKeyword = /^((agent|proc|set)(?=\s+[A-Z])|tau(?![\w'?!#^-])|τ|0)/;
const declaration = /^(const|type|fun)(?=\s+[A-Za-z_])/;
const binder = /^(sum|par)(?=\s+[A-Za-z_])/;
const propStart = /^prop(?=\s+[A-Z]|\s*$)/;
const checkStart = /^check(?![\w'?!#^-])(?!\s*\.)/;
const negation = /^not(?![\w'?!#^-])/;
const numberDelay = /^\d+(?=\s*\.)/;
const constantDelay = /^[A-Z]\w*(?=\s*\.)/;
const restOfDelay = /^([^().]|\([^().]*\))*\)\s*\./; // after its opening parenthesis
const quotedLabel = /^"([^"\\]|\\.)*"/;
const formulaOperator = /^(=>|[∧∨¬⇒])/;
const operator = /^(\+\+|\.\.|[=!<>]=|[-+*/%<>])/;

/** What follows an action: perhaps indices and values, and then a dot or a sign of a list. */
const restOfAction = /^\s*(\[[^\]]*\]\s*)*(\([^()]*\)\s*)?[.,/}\]]/;

/** @type {Record<string, string>} */
const closers = { "(": ")", "[": "]", "{": "}" };

/** @returns {Scanner} */
export const newScanner = () => ({ open: [], previous: null, previousText: ";" });

/**
 * @param {Scanner} scanner
 * @returns {Mode}
 */
function modeOf({ open, previous, previousText }) {
  const frame = open.at(-1);
  const endsProcess = previous === "process" || /^(0|nil|[)\]}])$/.test(previousText);
  if (frame?.awaitsRelation && endsProcess) return "relation";
  return frame?.mode ?? "process";
}

/**
 * Reads the keyword that starts a prop or a check, if one is next.
 * @param {StringStream} stream
 * @param {Scanner} scanner
 */
function startsQuestion(stream, scanner) {
  if (scanner.previousText !== ";") return false;
  if (stream.match(propStart)) {
    scanner.open = [{ mode: "formula", end: ";" }];
  } else if (stream.match(checkStart)) {
    scanner.open = [{ mode: "process", end: ";", awaitsRelation: true }];
  }
  return scanner.open.length > 0;
}

/**
 * Reads a word of a process, of which the stream has just passed the last letter.
 * @param {StringStream} stream
 * @param {Scanner} scanner
 * @returns {Kind}
 */
function processWord(stream, scanner) {
  const word = stream.current();
  if (/^[A-Z]/.test(word)) return "process";
  const conditional = word === "if" || word === "else";
  if (!conditional || stream.match(restOfAction, false)) return "input";
  if (word === "if") scanner.open.push({ mode: "expression", end: "then" });
  return "keyword";
}

/**
 * @param {StringStream} stream
 * @param {Scanner} scanner
 * @returns {Kind}
 */
function processToken(stream, scanner) {
  if (stream.match(/^\*.*/)) return "comment";
  if (stream.match(numberDelay)) return "number";
  if (stream.match(constantDelay)) return "value";
  if (stream.match(plainKeyword) || startsQuestion(stream, scanner)) return "keyword";
  const afterCheck = scanner.previous === "keyword" && scanner.previousText === "check";
  const negates = afterCheck && !stream.match(/^not\s*\./, false) && stream.match(negation);
  if (negates) return "keyword";
  if (stream.match(declaration)) {
    scanner.open = [{ mode: "expression", end: ";" }];
    return "keyword";
  }
  if (stream.match(binder)) {
    scanner.open.push({ mode: "expression", end: "." });
    return "keyword";
  }
  if (stream.match(output)) return "output";
  if (stream.match(processName)) return processWord(stream, scanner);

  // After a process, a square bracket starts a relabelling, which holds actions.
  const sign = stream.next();
  const afterAction = scanner.previous === "input" || scanner.previous === "output";
  const opensValues = sign === "(" && (afterAction || scanner.previous === "process");
  const opensIndex = sign === "[" && afterAction;
  const opensDelay = sign === "(" && stream.match(restOfDelay, false);
  if (opensValues || opensIndex || opensDelay) {
    scanner.open.push({ mode: "expression", end: closers[sign] });
  }
  return "sign";
}

/**
 * @param {StringStream} stream
 * @param {Scanner} scanner
 * @returns {Kind}
 */
function expressionToken(stream, scanner) {
  if (stream.match(/^\d+/)) return "number";
  if (stream.match(operator)) return "operator";

  const isWord = stream.match(valueName);
  if (!isWord) stream.next();
  const text = stream.current();
  const end = scanner.open.at(-1)?.end;
  if (text === end) {
    scanner.open.pop();
  } else if (text === "if" && end === "then") {
    scanner.open.push({ mode: "expression", end }); // the next "then" is this one's
  } else if (!isWord && text in closers) {
    scanner.open.push({ mode: "expression", end: closers[text] });
  }
  if (!isWord) return "sign";
  return expressionKeywords.includes(text) ? "keyword" : "value";
}

/** @type {Map<string, Mode>} what follows the words that stand in the place of a relation */
const modesAfter = new Map([
  ["satisfies", "formula"],
  ["untimed", "relation"],
]);

/**
 * Reads what follows a whole process in a check. A small word there can be no action.
 * @param {StringStream} stream
 * @param {Scanner} scanner
 * @returns {Kind}
 */
function relationToken(stream, scanner) {
  const goesOn = stream.match(/^([^a-z]|else\b)/, false);
  if (goesOn) return processToken(stream, scanner);
  stream.match(processName);
  scanner.open = [{ mode: modesAfter.get(stream.current()) ?? "process", end: ";" }];
  return "keyword";
}

/** @type {Record<string, string>} */
const modalityClosers = { "<": ">", "⟨": "⟩", "[": "]" };

/**
 * Values stand in a formula only as the arguments of a prop, and are read as well as can be.
 * @param {StringStream} stream
 * @param {Scanner} scanner
 * @returns {Kind}
 */
function formulaToken(stream, scanner) {
  if (stream.match(/^\*.*/)) return "comment";
  if (stream.match(formulaOperator)) return "operator";
  if (stream.match(/^\d+/)) return "number";

  const isWord = stream.match(processName);
  if (!isWord) stream.next();
  const text = stream.current();
  if (/^(forall|exists|[∀∃])$/.test(text)) scanner.open.push({ mode: "expression", end: "." });
  if (formulaKeywords.includes(text) || /^[μµν∀∃]$/.test(text)) return "keyword";
  if (isWord) return /^[A-Z]/.test(text) ? "formula" : "value";
  if (text in modalityClosers) scanner.open.push({ mode: "actions", end: modalityClosers[text] });
  return "sign";
}

/**
 * @param {StringStream} stream
 * @param {Scanner} scanner
 * @returns {Kind}
 */
function actionsToken(stream, scanner) {
  if (stream.match(/^\*.*/)) return "comment";
  if (stream.match(/^(tau(?![\w'?!#^-])|τ)/)) return "keyword";
  if (stream.match(output)) return "output";
  if (stream.match(/^[A-Z]\w*/)) return "value"; // a time
  if (stream.match(quotedLabel) || stream.match(processName)) return "input";
  if (stream.match(/^\d+/)) return "number";

  const sign = stream.next() ?? "";
  const afterLabel = scanner.previous === "input" || scanner.previous === "output";
  const opensIndex = sign === "[" && (afterLabel || scanner.previousText === "]");
  if (sign === "(" || opensIndex) {
    scanner.open.push({ mode: "expression", end: closers[sign] });
  } else if (sign in modalityClosers) {
    scanner.open.push({ mode: "actions", end: modalityClosers[sign] }); // it is a weak modality
  } else if (sign === scanner.open.at(-1)?.end) {
    scanner.open.pop();
  }
  return "sign";
}

/** @type {Record<Mode, (stream: StringStream, scanner: Scanner) => Kind>} */
const readers = {
  process: processToken,
  expression: expressionToken,
  relation: relationToken,
  formula: formulaToken,
  actions: actionsToken,
};

/**
 * Reads one token, or some blanks.
 * @param {StringStream} stream
 * @param {Scanner} scanner
 * @returns {Kind | null} null for blanks
 */
export function nextToken(stream, scanner) {
  if (stream.eatSpace()) return null;
  if (stream.match(/^\/\/.*/)) return "comment";
  const kind = readers[modeOf(scanner)](stream, scanner);
  if (kind === "comment") return kind;
  scanner.previous = kind;
  scanner.previousText = stream.current();
  // Whatever was left open, the next statement starts afresh.
  if (stream.current() === ";") scanner.open = [];
  return kind;
}

/**
 * Yields the tokens of a model.
 * @param {string} model
 * @returns {Generator<Token>}
 */
export function* tokensOf(model) {
  const scanner = newScanner();
  let lineStart = 0;
  for (const line of model.split("\n")) {
    const stream = new StringStream(line, 1, 1);
    for (; !stream.eol(); stream.start = stream.pos) {
      const mode = modeOf(scanner);
      const kind = nextToken(stream, scanner);
      const from = lineStart + stream.start;
      if (kind) yield { kind, text: stream.current(), from, mode, depth: scanner.open.length };
    }
    lineStart += line.length + 1;
  }
}

/**
 * Returns the mode in which a text would go on, or null within a comment.
 * @param {string} text the start of a model
 */
export function modeAfter(text) {
  // A long model is not scanned from its start: nothing is open after a statement.
  const lines = text.split("\n");
  const ended = lines.slice(0, -1).findLastIndex((line) => /^[^*/]*;\s*$/.test(line));
  const rest = lines.slice(ended + 1).join("\n");
  const probe = [...tokensOf(`${rest} ?`)].at(-1);
  return !probe || probe.kind === "comment" ? null : probe.mode;
}
