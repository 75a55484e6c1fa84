// The page in a real browser, against a real server or the static site.
/** @import { Page } from "playwright-core" */
import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { setTimeout } from "node:timers/promises";
import axe from "axe-core";
import { binary, comparison, fileWith, folder, hashOf } from "./session.js";
import { serve, serverOnly, shoot, visit } from "./session.js";

/** Returns a model whose Impl and Spec take far longer to compare than any test lasts. */
const slowModel = () => execFileSync(binary, ["gen", "fifo", "40"], { encoding: "utf8" });

test("a mistake is underlined and mended, and names complete", async (t) => {
  const { page, editor, write, sees, press } = await visit(t);
  await write("Clock = tick.Clok;\n");
  await sees("did you mean Clock?");
  assert.equal(await page.locator(".cm-lintRange-error").textContent(), "Clok");
  await press("Change to Clock");
  await sees("No mistakes.");
  await editor.press("ControlOrMeta+End");
  await page.keyboard.type("W = Clo");
  await page.getByRole("option", { name: /Clock/ }).click();
  assert.equal(await editor.textContent(), "Clock = tick.Clock;W = Clock");
});

test("a counterexample is shown, goes stale and replays", async (t) => {
  const { editor, sees, press, view } = await visit(t);
  await press("Run all");
  await sees("Machine and Fickle are not weakly bisimilar.");
  assert.equal(await view.locator("pre").textContent(), "[[coin]]<<'coffee>>tt");
  await sees(/\d+ of the \d+ relations hold\./);
  await editor.press("Enter");
  await sees("Stale");
  await press("Replay on both sides");
  await sees("At the start.");
  await press("Next step");
  await sees("Both do coin. Now Machine can do 'coffee, and Fickle cannot.");
});

test("an infinite process is explored step by step", async (t) => {
  const hash = hashOf("P = (up.(P | 'm.0) | m.0) \\ {m};", comparison("P", "P"));
  const { sees, press, open, view } = await visit(t, { hash });
  await sees("No mistakes.");
  await open("Explorer");
  await press(/^up/);
  await press(/^τ \(m\)/);
  await sees("up · τ (m)");
  await press("Back");
  await view.getByText("up", { exact: true }).last().waitFor();
  assert.match(await view.locator(".caption").first().innerText(), /so far/);
});

test("a game is won with hints, undone, and lost as the defender", async (t) => {
  const { sees, press, control } = await visit(t);
  await press("Run");
  await press("Play the game");
  await sees("Round 1.");
  await press("Hint");
  await press(/wins within 2/);
  await sees("Round 2.");
  await press("Hint");
  await press(/wins within 1/);
  await sees(/You win\. .* which cannot answer/);
  await press("Undo");
  await sees("Round 2.");
  await control("You are").selectOption("defender");
  await press("New game");
  await sees("The computer attacks");
  await press(/^(Machine|Fickle): coin/);
  await sees(/You lose\. .*are not weakly bisimilar, so the attacker can always win/);
});

test("the solver steps through the running example under two oracles", async (t) => {
  const { sees, press, open, view } = await visit(t);
  await open("Solver");
  await sees("smax: iteration 0");
  await press("Step");
  await sees("x = y | z");
  await sees("bool: iteration 1");
  await press("To the end");
  await sees("Solved: x = tt");
  assert.equal(await view.getByText("Solved: x = tt").count(), 2);
});

test("work survives a reload, the loss of the server and its restart", serverOnly, async (t) => {
  const model = fileWith("given.ccs", "Given = a.0;");
  const server = await serve(t, { model });
  const { page, editor, write, sees, press, control } = await visit(t, { server });
  await sees("Given");
  await write("Mine = b.0;");
  await press("Add a comparison");
  for (const side of ["Left", "Right"]) await control(side).fill("Mine");
  await page.reload();
  assert.equal(await editor.textContent(), "Mine = b.0;");
  await server.stop();
  await press("Run");
  await sees("The server cannot be reached");
  await write("Mine = c.0;");
  await serve(t, { address: server.url.host, model });
  await page.reload();
  assert.equal(await editor.textContent(), "Mine = c.0;");
});

test("two tabs do not lose each other's work", async (t) => {
  const { page, write, sees } = await visit(t);
  await sees("No mistakes.");
  const other = await page.context().newPage();
  await other.goto(page.url());
  await other.getByText("No mistakes.").waitFor();
  await write("First = a.0;");
  // A browser passes storage from one tab's process to another's in its own time.
  await other.waitForFunction(() => localStorage["bisim-workbench"].includes("First = a"));
  await other.getByRole("textbox", { name: "CCS model" }).fill("Second = b.0;");
  await other.reload();
  const stored = await other.evaluate(() => localStorage.getItem("bisim-workbench") ?? "");
  assert.match(stored, /First = a/);
  assert.match(stored, /Second = b/);
});

test("version 1 of the storage and of links opens", async (t) => {
  const { page, editor, sees, press, server } = await visit(t);
  await sees("No mistakes.");
  // These are spelt out, so that a change of format cannot change the test with it.
  const check = '{"relation":"","left":"Old","right":"","formula":"<a>tt"}';
  const doc = `{"name":"old.ccs","text":"Old = a.Old;","checks":[${check}]}`;
  const work = `{"doc":${doc},"earlier":[],"equations":"","served":"","theme":""}`;
  const stored = `{"version":1,"work":${work}}`;
  await page.evaluate((value) => localStorage.setItem("bisim-workbench", value), stored);
  await page.reload();
  await press("Run");
  await sees("Old satisfies");
  await press("Copy link");
  await sees("The link is copied");
  const { hash } = new URL(await page.evaluate(() => navigator.clipboard.readText()));
  assert.equal(hash, `#v1=${Buffer.from(doc).toString("base64url")}`);
  const whole = await visit(t, { server, hash });
  assert.equal(await whole.editor.textContent(), await editor.textContent());
  const truncated = await visit(t, { server, hash: hash.slice(0, 30) });
  await truncated.sees("incomplete or damaged");
});

test("a saved .caal file has the checks, and opens again", async (t) => {
  const { page, press, sees, editor } = await visit(t);
  const [download] = await Promise.all([page.waitForEvent("download"), press("Save .caal")]);
  const path = join(folder, download.suggestedFilename());
  await download.saveAs(path);
  assert.equal(JSON.parse(readFileSync(path, "utf8")).properties[0].className, "Bisimulation");
  const { stdout } = spawnSync(binary, ["run", path], { encoding: "utf8" });
  assert.match(stdout, /Machine and Fickle are not weakly bisimilar/);
  await press("New");
  await page.locator("input[type=file]").setInputFiles(path);
  await sees("vending.caal");
  assert.match(await editor.innerText(), /Fickle = /);
});

test("a long check shows progress, leaves the page working, and is cancelled", async (t) => {
  const hash = hashOf(slowModel(), comparison("Impl", "Spec"));
  const { sees, press, write, server } = await visit(t, { hash });
  const checkWorkers = ["-P", String(server.pid), "-f", "serve-worker check"];
  const checking = () => spawnSync("pgrep", checkWorkers).status === 0;
  await press("Run");
  await sees(/Running… .* states/);
  await write("P = Q;");
  await sees("Mistake on line 1");
  if (server.pid) assert.ok(checking()); // site.test.js looks at the site's workers
  await press("Cancel");
  await sees("Cancelled.");
  if (!server.pid) return;
  for (let i = 0; i < 100 && checking(); i++) await setTimeout(50);
  assert.ok(!checking());
});

test("a project opens whatever its extension", async (t) => {
  const path = fileWith("project.ccs", JSON.stringify({ ccs: "Renamed = a.0;", properties: [] }));
  const { page, sees, editor } = await visit(t);
  await page.locator("input[type=file]").setInputFiles(path);
  await sees("project.ccs");
  assert.equal(await editor.textContent(), "Renamed = a.0;");
});

test("checks that wait their turn leave the editor working", async (t) => {
  const checks = Array(7).fill(comparison("Impl", "Spec")); // more than a browser has connections
  const { sees, press, write } = await visit(t, { hash: hashOf(slowModel(), ...checks) });
  for (let i = 0; i < checks.length; i++) await press("Run");
  await sees("waiting for its turn");
  await write("P = Q;");
  await sees("Mistake on line 1");
  for (let i = 0; i < checks.length; i++) await press("Cancel");
});

test("text that looks like HTML stays text", async (t) => {
  const markup = "<img src=x><b id=made>bold</b>";
  const topFormula = `<b><"${markup}">tt;`;
  const options = { process: "P", definitions: "", topFormula, comment: markup };
  const properties = [{ className: "HML", options }];
  const project = { ccs: `* ${markup}\nP = b.0;`, inputMode: "CCS", properties };
  const server = await serve(t, { model: fileWith("<i>.caal", JSON.stringify(project)) });
  const { page, view, sees, press, write } = await visit(t, { server });
  await press("Run");
  await sees("P does not satisfy");
  await sees("<i>.caal");
  assert.ok((await view.getByText(markup).count()) >= 2);
  await write(`P = ${markup}`);
  await sees("Mistake on line 1");
  assert.equal(await page.locator("img[src], #made, header i").count(), 0);
});

test("a taken port is reported", serverOnly, async (t) => {
  const { url } = await serve(t);
  const args = ["serve", "--addr", url.host];
  const { status, stderr } = spawnSync(binary, args, { encoding: "utf8" });
  assert.equal(status, 2);
  assert.match(stderr, /cannot listen on .*--addr/s);
});

test("a game can be played by keyboard", async (t) => {
  const { page, sees } = await visit(t);
  await sees("No mistakes.");
  await page.getByRole("tab", { name: "Checks" }).focus();
  const toGames = ["ArrowRight", "ArrowRight"];
  const toNewGame = ["Tab", "Tab", "Tab", "Tab", "Tab"];
  for (const key of [...toGames, ...toNewGame, "Enter"]) await page.keyboard.press(key);
  await sees("Round 1.");
  await page.keyboard.press("Enter");
  await sees("Round 2.");
  assert.equal(await page.locator(".choices :focus").count(), 1);
});

test("a relation that the server adds is offered everywhere", async (t) => {
  const { page, sees, open, control } = await visit(t);
  const added = { name: "new", title: "Added", game: "Its game", quotient: "Its quotient" };
  await page.route(/api\/v1\/start|start\.json/, async (route) => {
    const response = await route.fetch();
    const json = await response.json();
    json.relations.push({ ...added, menu: 99, column: 0, row: 9 });
    await route.fulfill({ json });
  });
  await page.reload();
  await sees("No mistakes.");
  await control("Check").selectOption({ label: added.title });
  await open("Games");
  await control("Game").selectOption({ label: added.game });
  await open("Explorer");
  assert.match(await control("Show").innerText(), /Its quotient/);
});

/**
 * Describes what axe finds seriously wrong with the accessibility of a page.
 * @param {Page} page one in which axe has been loaded
 */
async function seriousViolations(page) {
  /** @type {axe.AxeResults} */
  const { violations } = await page.evaluate("axe.run()");
  return violations
    .filter(({ impact }) => impact === "serious" || impact === "critical")
    .map(({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`);
}

// Each view, a button that fills it, and a text that shows that it has.
const tour = [
  { name: "Checks", button: "Run all", text: "relations hold" },
  { name: "Explorer", button: "Explore", text: "Current state" },
  { name: "Games", button: "New game", text: "Round 1." },
  { name: "Solver", button: "Step", text: "iteration 1" },
];

const screens = /** @type {const} */ ([
  { colorScheme: "light", viewport: { width: 1366, height: 768 } },
  { colorScheme: "dark", viewport: { width: 1024, height: 768 } },
]);

// How the page looks does not depend on the transport, so once is enough.
for (const screen of screens) {
  test(`axe finds nothing serious in any ${screen.colorScheme} view`, serverOnly, async (t) => {
    const { page, sees, press, open } = await visit(t, screen);
    await page.evaluate(axe.source);
    for (const { name, button, text } of tour) {
      await open(name);
      await press(button);
      await sees(text);
      assert.deepEqual({ [name]: await seriousViolations(page) }, { [name]: [] });
      const fits = await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth);
      assert.ok(fits, `${name} is wider than the window`);
      await shoot(page, `${name}-${screen.colorScheme}`);
    }
  });
}
