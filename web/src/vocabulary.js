// The names that a model declares and uses, as far as its tokens show them.
/** @import { Token } from "./tokens.js" */
import { tokensOf } from "./tokens.js";

/**
 * @typedef {object} Meaning
 * @property {string} sort such as "process", "action", "constant", "symbol" or "function"
 * @property {string} [parameters] with their parentheses
 */

/** @type {Record<string, string>} */
const builtIns = {
  len: "(list)",
  head: "(list)",
  tail: "(list)",
  put: "(list, index, value)",
  remove: "(list, value)",
  min: "(a, b)",
  max: "(a, b)",
  abs: "(a)",
};

/** The sort of name that each keyword declares. */
const declared = new Map([
  ["const", "constant"],
  ["type", "type"],
  ["fun", "function"],
]);

/**
 * Yields the statements of a model, without their comments.
 * @param {string} model
 * @returns {Generator<Token[]>} none is empty
 */
function* statementsOf(model) {
  let statement = [];
  for (const token of tokensOf(model)) {
    if (token.kind !== "comment") statement.push(token);
    if (token.text !== ";") continue;
    yield statement;
    statement = [];
  }
  if (statement.length > 0) yield statement;
}

/**
 * Returns the tokens from the parenthesis after a name to the one that closes it, if both exist.
 * @param {Token[]} statement
 * @param {number} at the name's index
 */
function argumentsOf(statement, at) {
  if (statement[at + 1]?.text !== "(") return [];
  let end = at + 1;
  while (end < statement.length && statement[end].depth > statement[at].depth) end++;
  return statement[end]?.text === ")" ? statement.slice(at + 1, end + 1) : [];
}

/**
 * Writes tokens on one line, with a blank wherever the model has a gap.
 * @param {Token[]} tokens
 */
function spell(tokens) {
  let end = Infinity;
  let written = "";
  for (const { text, from } of tokens) {
    written += from > end ? ` ${text}` : text;
    end = from + text.length;
  }
  return written;
}

export class Vocabulary {
  /** @type {Map<string, Meaning>} the names that may stand in a process */
  behaviours = new Map();

  /** @type {Map<string, Meaning>} those that may stand in an expression, variables aside */
  values = new Map();

  /** @type {Map<string, Meaning>} */
  props = new Map();

  /** @type {{name: string, given: Token[]}[]} the calls of processes with arguments */
  #calls = [];

  /** @type {Token[][]} for each statement that has expressions or formulas, the names in them */
  #scopes = [];

  /** @param {string} model */
  constructor(model) {
    for (const [name, parameters] of Object.entries(builtIns)) {
      this.values.set(name, { sort: "function", parameters });
    }
    for (const statement of statementsOf(model)) {
      this.#readDeclaration(statement);
      this.#readProp(statement);
      this.#readProcess(statement);
      const names = statement.filter(({ kind }) => kind === "value" || kind === "formula");
      if (names.length > 0) this.#scopes.push([statement[0], ...names, ...statement.slice(-1)]);
    }
  }

  /** @param {Token[]} statement */
  #readDeclaration(statement) {
    const [keyword, name, , brace] = statement;
    const sort = keyword.kind === "keyword" && declared.get(keyword.text);
    if (!sort || !name) return;
    this.values.set(name.text, { sort, parameters: spell(argumentsOf(statement, 1)) });
    if (sort !== "type" || brace?.text !== "{") return;
    for (const { kind, text } of statement.slice(3)) {
      if (kind === "value") this.values.set(text, { sort: "symbol" });
    }
  }

  /** @param {Token[]} statement */
  #readProp(statement) {
    const [keyword, name] = statement;
    const equals = statement.findIndex(({ text }) => text === "=");
    if (keyword.text !== "prop" || name?.kind !== "formula" || equals < 0) return;
    this.props.set(name.text, { sort: "prop", parameters: spell(statement.slice(2, equals)) });
  }

  /** @param {Token[]} statement */
  #readProcess(statement) {
    for (const [at, { kind, text, mode }] of statement.entries()) {
      if (mode === "actions") continue; // a formula may well misspell one
      if (kind === "input" || kind === "output") {
        this.behaviours.set(text.replace(/^['’]/, ""), { sort: "action" });
      }
      if (kind !== "process") continue;
      const given = argumentsOf(statement, at);
      const defined = statement[at + given.length + 1]?.text === "=";
      if (defined) {
        this.behaviours.set(text, { sort: "process", parameters: spell(given) });
      } else if (given.length > 0) {
        this.#calls.push({ name: text, given });
      }
    }
  }

  /** @param {Token} token */
  #isVariable({ kind, text }) {
    if (kind === "formula") return !this.props.has(text);
    return kind === "value" && !this.values.has(text);
  }

  /**
   * Returns the variables that a statement has named before a place in it.
   * @param {number} offset
   * @param {"value" | "formula"} [kind] what they stand for
   */
  variablesBefore(offset, kind = "value") {
    const scope = this.#scopes.findLast(([first]) => first.from <= offset) ?? [];
    const ended = scope.some(({ text, from }) => text === ";" && from < offset);
    if (ended) return [];
    const earlier = scope.filter((token) => token.from < offset && token.kind === kind);
    const variables = earlier.filter((token) => this.#isVariable(token));
    return [...new Set(variables.map(({ text }) => text))];
  }

  /** Returns the calls that have no variables, such as Queue([]), and so are processes anywhere. */
  closedCalls() {
    const closed = this.#calls.filter(({ given }) => !given.some((t) => this.#isVariable(t)));
    return [...new Set(closed.map(({ name, given }) => name + spell(given)))];
  }
}
