// The editor's own reading of a model.
import assert from "node:assert/strict";
import { test } from "node:test";
import { modeAfter, tokensOf } from "../src/tokens.js";
import { Vocabulary } from "../src/vocabulary.js";

/**
 * Lists a model's tokens as "kind text", without its signs.
 * @param {string} model
 */
function read(model) {
  const tokens = [...tokensOf(model)].filter(({ kind }) => kind !== "sign");
  return tokens.map(({ kind, text }) => `${kind} ${text}`).join(", ");
}

const readings = {
  "10.Wait.(2 * n).0": "number 10, value Wait, number 2, operator *, value n, keyword 0",
  "(a.0 | P) * (n).": "input a, keyword 0, process P, comment * (n).",
  "check P untimed weak-sim Q":
    "keyword check, process P, keyword untimed, keyword weak-sim, process Q",
  "prop A = <<2,N>>tt": "keyword prop, formula A, number 2, value N, keyword tt",
  "if.sum.else.const.0": "input if, input sum, input else, input const, keyword 0",
  "if(x).par[1].P": "input if, value x, input par, number 1, process P",
  "P \\ {if, sum}[else/if]": "process P, input if, input sum, input else, input if",
  "if (a) then b.0 else (P)":
    "keyword if, value a, keyword then, input b, keyword 0, keyword else, process P",
  "Dekker-2 * N-1": "process Dekker-2, comment * N-1",
  "P(N-1 * k') * two":
    "process P, value N, operator -, number 1, operator *, value k', comment * two",
  "const N = 2 * // two\n3; * six":
    "keyword const, value N, number 2, operator *, comment // two, number 3, comment * six",
  "sum i: 0..N.'c[i].P":
    "keyword sum, value i, number 0, operator .., value N, output 'c, value i, process P",
  "P[to[i]/in]": "process P, input to, value i, input in",
  "P(1 + ; Q = a.0": "process P, number 1, operator +, process Q, input a, keyword 0",
  "P = check.prop.not.0": "process P, input check, input prop, input not, keyword 0",
  "check not a.0 weak-sim P[b/a];":
    "keyword check, keyword not, input a, keyword 0, keyword weak-sim, process P, input b, input a",
  "check P(1) satisfies AG not deadlock => X; Q = or.0":
    "keyword check, process P, number 1, keyword satisfies, keyword AG, keyword not, " +
    "keyword deadlock, operator =>, formula X, process Q, input or, keyword 0",
  "prop F(P, n) = max X. [[-c[n][_], 'd(2 * n)]]<not>P * so":
    "keyword prop, formula F, formula P, value n, keyword max, formula X, input c, value n, " +
    "value _, output 'd, number 2, operator *, value n, input not, formula P, comment * so",
  "prop F = forall i: 0..N . ν X. tt":
    "keyword prop, formula F, keyword forall, value i, number 0, operator .., value N, " +
    "keyword ν, formula X, keyword tt",
  "tau-1.0": "input tau-1, keyword 0",
};

for (const [model, want] of Object.entries(readings)) {
  test(`the tokens of ${JSON.stringify(model)}`, () => assert.equal(read(model), want));
}

test("a condition ends at its own then", () => {
  assert.equal(modeAfter("P = if if a then b else c"), "expression");
  assert.equal(modeAfter("P = if if a then b else c then"), "process");
  assert.equal(modeAfter("P = if [x for x: T if x] == [] then"), "process");
});

test("only a semicolon outside a comment ends a statement", () => {
  assert.equal(modeAfter("A = 0;\nconst N = // a;\n"), "expression");
  assert.equal(modeAfter("A = 0; const N =\n"), "expression");
  assert.equal(modeAfter("const N = 1;\n"), "process");
  assert.equal(modeAfter("const N = 1; * so"), null);
});

const model = `Spec = Queue([], N - 1) | Queue([red], 0);
Queue(held,  n) = 'get(last(held)).Queue(held, n);
fun last(s) = s[len(s) - 1];
type Colour = {red, blue};
const N = 2;`;

test("names are known by their declarations, wherever those stand", () => {
  const { values, behaviours } = new Vocabulary(model);
  const sorts = ["N", "Colour", "blue", "last", "len", "held"].map((n) => values.get(n)?.sort);
  assert.deepEqual(sorts, ["constant", "type", "symbol", "function", "function", undefined]);
  assert.deepEqual([...behaviours.keys()], ["Spec", "Queue", "get"]);
  assert.equal(behaviours.get("Queue")?.parameters, "(held, n)");
});

test("a variable is offered only in its statement", () => {
  const vocabulary = new Vocabulary(model);
  assert.deepEqual(vocabulary.variablesBefore(model.indexOf("last(held)")), ["held", "n"]);
  assert.deepEqual(vocabulary.variablesBefore(model.indexOf("len")), ["s"]);
});

test("calls without variables are offered as processes", () => {
  assert.deepEqual(new Vocabulary(model).closedCalls(), ["Queue([], N - 1)", "Queue([red], 0)"]);
});
