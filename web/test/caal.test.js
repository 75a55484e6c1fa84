/** @import { Check } from "../src/types.js" */
import assert from "node:assert/strict";
import { test } from "node:test";
import { toCAAL } from "../src/caal.js";
import { Relations } from "../src/relations.js";

// The names say nothing, so only the table can tell how a relation is saved.
const place = { title: "", menu: 0, column: 0, row: 0 };
const relations = new Relations(
  [
    { ...place, name: "known", weak: true, caal: "Simulation" },
    { ...place, name: "unknown", weak: true },
  ],
  "known",
);

/** @param {Partial<Check>} check */
function save(check, timed = false) {
  const checks = [{ relation: "", left: "P", right: "", formula: "", ...check }];
  const doc = { name: "m.ccs", text: "P = a.P;", checks, timed };
  const { content, leftOut, foreign } = toCAAL(doc, "m", relations);
  return { property: JSON.parse(content).properties[0], leftOut, foreign };
}

// What is typed, and the definitions and top formula that are saved. CAAL 1.0.4
// parses each of the saved forms.
const spellings = [
  ["<a>tt", "", "<a>tt;"],
  ["<a>tt * one; two", "", "<a>tt; * one; two"],
  ["* first;\n<a>tt; * last;", "", "* first;\n<a>tt; * last;"],
  ["<a>tt\nand\n<b>tt", "", "<a>tt \nand \n<b>tt;"],
  ["(tt)or* why\n(ff)", "", "(tt) or * why\n(ff);"],
  ["X max = <a>X\nY MIN = X or <->Y\nY", "X max= <a>X;\nY MIN= X or <->Y;", "Y;"],
  ["X max= <tt,ff>X <a>X", "X max= <tt,ff>X;", "<a>X;"],
  ['⟨τ⟩\u00a0[’a,"b"]ff', "", "<tau> ['a,b]ff;"],
  ["", "", ""],
];

for (const [formula, definitions, topFormula] of spellings) {
  test(`saving the formula ${JSON.stringify(formula)}`, () => {
    const { property, foreign } = save({ formula });
    assert.deepEqual(property.options, { process: "P", definitions, topFormula, comment: "" });
    assert.equal(foreign, 0);
  });
}

test("a label that CAAL lacks is kept, and counted", () => {
  for (const formula of ['<"a;*b">tt', "<a^b>tt"]) {
    const { property, foreign } = save({ formula });
    assert.equal(property.options.topFormula, `${formula};`);
    assert.equal(foreign, 1);
  }
});

test("a formula beyond CAAL's logic is saved as it was typed, and counted", () => {
  const formulas = ["AG <a>tt", "not tt", "max X. X", "Safe", "<-a>tt", "[c[1]]ff", "<c(1)>tt"];
  for (const formula of formulas) {
    const { property, foreign } = save({ formula });
    assert.equal(property.options.definitions + property.options.topFormula, formula);
    assert.equal(foreign, 1);
  }
});

test("a comparison is saved as the table says", () => {
  const { property } = save({ relation: "known", right: "P" });
  assert.equal(property.className, "Simulation");
  assert.equal(property.options.type, "weak");
});

test("a comparison that CAAL cannot store is left out, and counted", () => {
  assert.equal(save({ relation: "unknown", right: "P" }).leftOut, 1);
  assert.equal(save({ relation: "known", right: "P | P" }).leftOut, 1);
});

test("a comparison says how it takes time, in a timed project", () => {
  const known = { relation: "known", right: "P" };
  assert.equal(save(known).property.options.time, "");
  assert.equal(save(known, true).property.options.time, "timed");
  assert.equal(save({ ...known, untimed: true }, true).property.options.time, "untimed");
});

test("CAAL reads a time only as a number, and only in a timed project", () => {
  const formula = "<<0, 12>>[3]ff";
  assert.equal(save({ formula }, true).property.options.topFormula, `${formula};`);
  assert.equal(save({ formula }, true).foreign, 0);
  assert.equal(save({ formula }).foreign, 1);
  assert.equal(save({ formula: "<Wait>tt" }, true).foreign, 1);
  assert.equal(save({ formula: "<(1 + 2)>tt" }, true).foreign, 1);
});
