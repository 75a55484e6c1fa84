// Colours and completes a model in pseuCo's CCS, even one with mistakes.
/** @import { CompletionContext } from "@codemirror/autocomplete" */
/** @import { StringStream } from "@codemirror/language" */
/** @import { Kind } from "./tokens.js" */

/**
 * @typedef {object} PseuCoScanner
 * @property {number} comments how many are open, since they nest
 * @property {number} brackets how many are open in an expression
 * @property {boolean} offers it is in the value of an output, or in the variable of an input
 * @property {boolean} awaitsBracket an index, a condition or arguments would be values
 */

/** The name that the server gives the main process. */
const main = "main";

const definition = /^[ \t]*(range[ \t]+)?[A-Z][\w$]*[ \t]*(\[[^\]\n]*\])?[ \t]*:=/m;

/** A long model is not searched to its end. */
const headLength = 1 << 16;

/**
 * Says whether a model is pseuCo's.
 * @param {string} text
 * @param {string[] | null} names those that the server found, if it could read the model
 */
export function isPseuCo(text, names) {
  return names ? names[0] === main : definition.test(text.slice(0, headLength));
}

/** @returns {PseuCoScanner} */
export const newPseuCoScanner = () => ({
  comments: 0,
  brackets: 0,
  offers: false,
  awaitsBracket: false,
});

/**
 * @param {StringStream} stream
 * @param {PseuCoScanner} scanner
 * @returns {Kind}
 */
function commentToken(stream, scanner) {
  if (stream.match("(*")) {
    scanner.comments++;
  } else if (stream.match("*)")) {
    scanner.comments--;
  } else {
    stream.match(/^.[^(*]*/);
  }
  return "comment";
}

/**
 * @param {StringStream} stream
 * @param {PseuCoScanner} scanner
 * @returns {Kind | null} null where an offer ends
 */
function valueToken(stream, scanner) {
  if (stream.match(/^(\d+|"([^"\\]|\\.)*"?)/)) return "number";
  if (stream.match(/^(true|false)(?![\w$])/)) return "keyword";
  if (stream.match(/^[a-z_$][\w$]*/) || stream.match(/^:\s*[A-Z][\w$]*/)) return "value";
  const addsProcess = scanner.brackets === 0 && stream.match(/^\+\s*([A-Z]|$)/, false);
  if (!addsProcess && stream.match(/^(\|\||&&|\.\.|[=!<>]=|[-+*/%<>^!:])/)) return "operator";
  if (stream.match(/^[([]/)) {
    scanner.brackets++;
  } else if (scanner.brackets === 0) {
    return null;
  } else if (/[)\]]/.test(stream.next() ?? "")) {
    scanner.brackets--;
  }
  return "sign";
}

/**
 * @param {StringStream} stream
 * @param {PseuCoScanner} scanner
 * @returns {Kind}
 */
function processToken(stream, scanner) {
  if (scanner.awaitsBracket && stream.match(/^[([]/)) {
    scanner.brackets = 1;
    scanner.awaitsBracket = false;
    return "sign";
  }
  scanner.awaitsBracket = Boolean(
    stream.match(/^(when\s*\(|[a-z]\w*\(|[A-Z][\w$]*\s*\[)/, false),
  );
  if (stream.match(/^(when(?=\s*\()|range(?=\s+[A-Z])|[ie](?![\w$])|τ)/)) return "keyword";
  if (stream.match(/^(\d+\.\.\d+|\$*\.\.\$*)/)) return "number";
  if (stream.match(/^[01]/)) return "keyword";
  if (stream.match(/^[A-Z][\w$]*/)) return "process";
  if (stream.match(/^[a-z]\w*(?=(\([^()]*\))?\s*!)/)) return "output";
  if (stream.match(/^[a-z]\w*/)) return "input";
  const sign = stream.next();
  if (sign !== "!" && sign !== "?") return "sign";
  scanner.offers = Boolean(stream.match(/^[ \t]*[a-z_$\d"(!-]/, false));
  return sign === "!" ? "output" : "input";
}

/**
 * Reads one token, or some blanks.
 * @param {StringStream} stream
 * @param {PseuCoScanner} scanner
 * @returns {Kind | null} null for blanks
 */
export function nextPseuCoToken(stream, scanner) {
  if (stream.sol()) scanner.offers = false;
  if (stream.sol() && stream.match(definition, false)) scanner.brackets = 0;
  if (scanner.comments > 0 || stream.match("(*", false)) return commentToken(stream, scanner);
  if (stream.eatSpace()) return null;
  if (stream.match(/^(\/\/|#).*/)) return "comment";
  const kind = (scanner.offers || scanner.brackets > 0) && valueToken(stream, scanner);
  if (kind) return kind;
  scanner.offers = false;
  return processToken(stream, scanner);
}

/**
 * Offers the words that the model has elsewhere.
 * @param {CompletionContext} context
 */
export function completePseuCo(context) {
  const typed = context.matchBefore(/[A-Za-z_$][\w$]*/);
  if (!typed) return null;
  const passedOver = /"([^"\\\n]|\\.)*"|\(\*[^]*?\*\)|(\/\/|#).*/g;
  const code = context.state.doc.toString().replace(passedOver, " ");
  const words = new Set(["when", "range", ...(code.match(/[A-Za-z_$][\w$]+/g) ?? [])]);
  words.delete(typed.text);
  return { from: typed.from, options: [...words].map((label) => ({ label })) };
}
