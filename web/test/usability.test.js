// What a student meets in a first lab: defaults, keys, messages and small screens.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { binary, comparison, fileWith, folder, hashOf, shoot, visit } from "./session.js";

const pair = hashOf("P = a.P; Q = a.Q + b.Q;", comparison("P", "Q"));

test("Enter takes a completion only once it is chosen", async (t) => {
  const { page, write, sees } = await visit(t);
  const lines = () => page.locator(".cm-line").allTextContents();
  const settled = () => page.waitForTimeout(300); // a new list takes no key for 75 ms
  await write("Buf1 = a.0;\nBuf = ");
  await page.keyboard.type("reset.Buf");
  await page.getByRole("option", { name: /Buf1/ }).waitFor();
  await settled();
  await page.keyboard.press("Enter");
  assert.deepEqual(await lines(), ["Buf1 = a.0;", "Buf = reset.Buf", ""]);
  await page.keyboard.type("+ b.Buf");
  await page.getByRole("option", { name: /Buf1/ }).waitFor();
  await settled();
  await page.keyboard.press("ArrowDown");
  await page.keyboard.press("Enter");
  assert.equal((await lines())[2], "+ b.Buf1");
  await sees("No mistakes.");
});

test("a new check guesses no process, and Enter runs it", async (t) => {
  const { page, view, press, sees, control } = await visit(t, { hash: hashOf("P = a.P; Q = 0;") });
  await sees("No mistakes.");
  await press("Add a formula");
  const formula = view.getByRole("textbox", { name: "Formula" });
  await formula.fill("<a>");
  await formula.press("Shift+Enter");
  await page.keyboard.type("tt");
  await formula.press("Enter");
  await sees("Choose the process to check.");
  assert.equal(await formula.inputValue(), "<a>\ntt");
  await control("Process").fill("Q");
  await control("Process").press("Enter");
  await sees("Q does not satisfy");
  await press("Remove");
  await press("Add a comparison");
  await control("Left").fill("P");
  await press("Run");
  await sees("Choose two processes.");
});

test("the solver colours its verdict, and solves every example", async (t) => {
  const { view, open, press, sees, control } = await visit(t, { hash: pair });
  const verdict = () => view.getByText("Solved:").first().getAttribute("data-verdict");
  await sees("No mistakes.");
  await open("Solver");
  await control("System").selectOption("routes.eq");
  await sees("maxext: iteration 0");
  await press("To the end");
  await sees("Solved: home = 26");
  assert.equal(await verdict(), null);
  await control("System").selectOption("pair");
  await sees("bool: iteration 0");
  await press("To the end");
  await sees("Solved: P and Q are not");
  assert.equal(await verdict(), "fails");
  await control("Second oracle").fill("nonsense");
  await press("Restart");
  await view.locator("[data-verdict=error]", { hasText: "nonsense" }).waitFor();
  await sees("smax: iteration 0");
});

test("an error names no file, and goes with New or a later success", async (t) => {
  const { page, open, press, sees, control } = await visit(t, { hash: pair });
  const banner = page.getByRole("alert").filter({ hasText: "Nobody" });
  async function fail() {
    await control("Left").fill("Nobody");
    await press("New game");
    assert.doesNotMatch(await banner.innerText(), /cwb/);
  }
  await sees("No mistakes.");
  await open("Games");
  await fail();
  await control("Left").fill("P");
  await control("Left").press("Enter");
  await sees("Round 1.");
  assert.equal(await banner.count(), 0);
  await fail();
  await press("New");
  await banner.waitFor({ state: "detached" });
});

test("a script is saved so that the shell runs it", async (t) => {
  const { page, press, sees, write } = await visit(t);
  await sees("No mistakes.");
  const script = fileWith("given.cwb", "agent P = a.P;\neq(P, a.P);\n");
  await page.locator("input[type=file]").setInputFiles(script);
  const [download] = await Promise.all([page.waitForEvent("download"), press("Save .cwb")]);
  const path = join(folder, `saved-${download.suggestedFilename()}`);
  await download.saveAs(path);
  assert.equal(spawnSync(binary, ["run", path]).status, 0);
  await write("P = a.P;");
  await sees("Save .ccs");
  await write("P = a.P; eq(P, P);");
  await sees("Save .cwb");
});

test("a game ends when its settings change", async (t) => {
  const { view, open, press, sees, control } = await visit(t, { hash: pair });
  await sees("No mistakes.");
  await open("Games");
  const changes = [
    () => control("Game").selectOption("strong-sim"),
    () => control("Right").fill("P"),
    () => control("You are").selectOption("defender"),
  ];
  for (const change of changes) {
    await press("New game");
    await sees("Round 1.");
    await change();
    await sees("The attacker picks a side");
    assert.equal(await view.locator(".move:visible").count(), 0);
  }
});

test("the editor's width follows the pointer and the keys, and is kept", async (t) => {
  const { page, sees } = await visit(t);
  const width = () => page.locator(".editor").evaluate((editor) => editor.clientWidth);
  await sees("No mistakes.");
  await page.getByRole("separator").hover();
  await page.mouse.down();
  await page.mouse.move(683, 400);
  await page.mouse.up();
  assert.equal(await width(), 683);
  await page.getByRole("separator").press("ArrowLeft");
  await page.reload();
  assert.equal(await width(), 642);
});

test("on a phone, Games and Solver have one column", async (t) => {
  const viewport = { width: 390, height: 844 };
  const { page, view, open, press, sees } = await visit(t, { viewport });
  await sees("No mistakes.");
  await press("Hide editor");
  for (const [name, button, text] of [
    ["Games", "New game", "Round 1."],
    ["Solver", "Step", "iteration 1"],
  ]) {
    await open(name);
    await press(button);
    await sees(text);
    const parts = view.locator(".graph:visible, .choices:visible, .facts:visible");
    const widths = await parts.evaluateAll((all) => all.map((part) => part.clientWidth));
    assert.ok(widths.length > 2 && widths.every((width) => width > 340), `${name}: ${widths}`);
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), viewport.width);
    await shoot(page, `${name}-phone`);
  }
});

test("the lab's formulas can be checked as it describes", async (t) => {
  const lab = readFileSync(new URL("../../docs/teaching.md", import.meta.url), "utf8");
  const { view, press, sees, write, control } = await visit(t);
  for (const [file, process, formula, verdict] of [
    ["hire", "Kiosk", "['city]ff", "Kiosk satisfies"],
    ["repair", "Shop", "Live max= <->tt and [-]Live; Live", "Shop does not satisfy"],
  ]) {
    const [, model, task] = lab.match(`file: ${file}.ccs\n([^\`]*)\`+\\s+(.*)`) ?? [];
    assert.match(task, /^Press New/);
    assert.ok(lab.includes(formula));
    await press("New");
    await write(model);
    await press("Add a formula");
    await control("Process").fill(process);
    await view.getByRole("textbox", { name: "Formula" }).fill(formula);
    await press("Run");
    await sees(verdict);
  }
});
