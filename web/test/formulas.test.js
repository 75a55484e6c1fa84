// Formulas, props and check statements, in a real browser.
import assert from "node:assert/strict";
import { test } from "node:test";
import { coloured, comparison, fileWith, hashOf, serve, shoot, visit } from "./session.js";

const line = `Sender = accept.Try;
Try = 'send.(lost.Try + done.Sender);
Line = send.('lost.Line + 'deliver.'done.Line);
Impl = (Sender | Line) \\ {send, lost, done};
Spec = accept.'deliver.Spec;

prop Always(P) = AG P;
prop Calm = Always(not livelock);

check Impl weak-bisim Spec;
check not Impl strong-bisim Spec;
check Impl satisfies Calm;
`;

/** @param {import("playwright-core").Page} page */
const writtenRows = (page) => page.getByRole("list", { name: "Checks in the model" }).locator("li");

test("check statements are listed once, and run", async (t) => {
  const server = await serve(t, { model: fileWith("line.ccs", line) });
  const { page, sees, press } = await visit(t, { server });
  await sees("Line 12");
  await press("Run all");
  await sees("✓ Impl and Spec are weakly bisimilar.");
  await sees("✓ Impl and Spec are not strongly bisimilar, as expected.");
  await sees("✗ Impl does not satisfy");
  await sees("and then this loop, for ever");
  assert.equal(await page.locator(".check").count(), 3);
  await page.locator(".check").last().scrollIntoViewIfNeeded();
  await shoot(page, "statements");
  await page.reload();
  await sees("Line 12");
  assert.equal(await page.locator(".check").count(), 3);
});

test("the list follows the model, and keeps its answers", async (t) => {
  const { page, editor, sees, press, write } = await visit(t, { hash: hashOf(line) });
  const rows = writtenRows(page);
  await sees("Line 12");
  await press("Run");
  await sees("are weakly bisimilar.");

  await write(`check Spec satisfies tt;\n${line.replace("check not", "* check not")}`);
  await sees("Line 13");
  assert.equal(await rows.count(), 3);
  assert.match(await rows.nth(1).innerText(), /Spec;\s+Line 11.*Stale.*are weakly bisimilar/s);
  await press("Line 11");
  assert.match(await page.locator(".cm-activeLine").innerText(), /^check Impl weak-bisim/);

  await write(`${line}P = ;`);
  await sees("Mistake on line 13");
  assert.equal(await rows.count(), 3);

  await write(`${line}check Impl satisfies Clam;`);
  await press("Change to Calm");
  await sees("No mistakes.");
  assert.equal(await rows.count(), 4);

  await editor.press("ControlOrMeta+a");
  await editor.press("Backspace");
  await sees("There are no checks yet.");
  assert.equal(await rows.count(), 0);
});

test("a formula uses the model's props, and its lasso is replayed", async (t) => {
  const model = line.replace(/^check.*/gm, "");
  const hash = hashOf(model, { relation: "", left: "Impl", right: "", formula: "Calm" });
  const { page, sees, press } = await visit(t, { hash });
  await press("Run");
  await press("Replay");
  await sees("At the start.");
  await press("To the end");
  await sees(/This closes the loop/);
  await shoot(page, "lasso");
  await press("Next step");
  await sees(/In the loop, Impl does τ \((send|lost)\)\.$/);
});

test("a divergence and a refusal are worded and replayed", async (t) => {
  const hash = hashOf(
    line.replace(/^check.*/gm, ""),
    { ...comparison("Impl", "Spec"), relation: "failures-div-incl" },
    { ...comparison("a.(tau.b.0 + tau.c.0)", "a.(b.0 + c.0)"), relation: "failures-incl" },
  );
  const { page, sees, press } = await visit(t, { hash });
  await press("Run all");
  await sees("Impl can go on silently for ever, and Spec cannot");
  await sees(/can refuse [bc], and a\.\(b\.0 \+ c\.0\) cannot/);
  await shoot(page, "divergence");
  await press(/^Replay/);
  await sees("At the start.");
  await press("To the end");
  await sees(/This closes the loop.*Impl can go on silently for ever/);
});

test("the words of props and checks are coloured and completed", async (t) => {
  const { page, editor, sees } = await visit(t, { hash: hashOf(line) });
  await sees("No mistakes.");
  const keywords = "prop AG not livelock check weak-bisim strong-bisim satisfies".split(" ");
  assert.deepEqual(await coloured(page, "keyword"), keywords);
  assert.deepEqual(await coloured(page, "formula"), ["Always", "P", "Calm"]);

  await editor.press("ControlOrMeta+End");
  /** @type {[typed: string, offered: RegExp][]} */
  const steps = [
    ["chec", /^check/],
    [" Impl weak-trace-i", /weak-trace-incl/],
    [" Spec; check Spec sat", /satisfies/],
    [" max Again. Alw", /Always.*prop\(P\)/],
    ["(not dead", /deadlock/],
    [") and [acc", /accept.*action/],
    ["]Aga", /Again.*variable/],
  ];
  for (const [typed, offered] of steps) {
    await page.keyboard.type(typed);
    await page.getByRole("option", { name: offered }).click();
  }
  await page.keyboard.type(";");
  const statement = "check Spec satisfies max Again. Always(not deadlock) and [accept]Again;";
  await writtenRows(page).getByText(statement).waitFor();
});
