import assert from "node:assert/strict";
import { test } from "node:test";
import { toCAAL } from "../src/caal.js";

const save = (formula) => toCAAL({ name: "m.ccs", text: "P = a.P;", checks: [{ relation: "", left: "P", right: "", formula }] }, "m");

// CAAL 1.0.4 parses each of the saved forms.
for (const [typed, definitions, topFormula] of [
  ["<a>tt", "", "<a>tt;"],
  ["<a>tt * one; two", "", "<a>tt; * one; two"],
  ["* first;\n<a>tt; * last;", "", "* first;\n<a>tt; * last;"],
  ["<a>tt\nand\n<b>tt", "", "<a>tt \nand \n<b>tt;"],
  ["(tt)or* why\n(ff)", "", "(tt) or * why\n(ff);"],
  ["X max = <a>X\nY MIN = X or <->Y\nY", "X max= <a>X;\nY MIN= X or <->Y;", "Y;"],
  ["X max= <tt,ff>X <a>X", "X max= <tt,ff>X;", "<a>X;"],
  ['⟨τ⟩\u00a0[’a,"b"]ff', "", "<tau> ['a,b]ff;"],
  ["", "", ""],
]) {
  test(`saving the formula ${JSON.stringify(typed)}`, () => {
    const { content, foreign } = save(typed);
    assert.deepEqual(JSON.parse(content).properties[0].options, { process: "P", definitions, topFormula, comment: "" });
    assert.equal(foreign, 0);
  });
}

test("a label that CAAL lacks is kept, and counted", () => {
  for (const typed of ['<"a;*b">tt', "<a^b>tt"]) {
    const { content, foreign } = save(typed);
    assert.equal(JSON.parse(content).properties[0].options.topFormula, `${typed};`);
    assert.equal(foreign, 1);
  }
});
