// The drawing of graphs: its geometry, its views, its keys and its exports.
/** @import { TestContext } from "node:test" */
/** @import { Locator } from "playwright-core" */
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { test } from "node:test";
import { collisions, drawn, sight } from "./geometry.js";
import { comparison, hashOf, shoot, visit } from "./session.js";

/** The least size of legible text, in pixels on the screen, less what rounding takes. */
const legible = 9.9;

const phone = { width: 390, height: 844 };

/** @param {string} path from the root of the repository */
const read = (path) => readFileSync(new URL(`../../${path}`, import.meta.url), "utf8");

const shop = read("docs/teaching.md").match(/\* file: repair\.ccs\n([^`]*)/)?.[1] ?? "";

// Two handshakes lead from the same state to the same state.
const grove = `Tree = shake.('plum.Tree + 'pear.Tree);
Picker = 'shake.(plum.walk.Picker + pear.walk.Picker);
Grove = (Tree | Picker) \\ {shake, plum, pear};`;

const rings = `A = a.b.c.A; B = d.e.f.g.B; C = h.i.j.k.C;
D = l.m.n.o.p.D; E = q.r.s.t.u.E; F = v.w.x.y.z.F;
Medium = A | B | C;
Large = B | D | E | F;
Loops = a.Loops + b.Loops + tau.Loops + c.Back + d.Back; Back = e.Loops + f.Back + g.0;`;

/**
 * Opens the Explorer on a process.
 * @param {TestContext} t
 * @param {string} model
 * @param {string} process
 * @param {Parameters<typeof visit>[1]} [options]
 */
async function explore(t, model, process, options) {
  const user = await visit(t, { hash: hashOf(model, comparison(process, process)), ...options });
  const graph = user.view.locator(".graph").first();
  await user.sees("No mistakes.");
  await user.open("Explorer");
  /** @param {string} name */
  async function show(name) {
    await user.control("Process").fill(name);
    await user.press("Explore");
    await graph.locator(".caption", { hasText: `${name}:` }).waitFor();
    await drawn(graph);
  }
  await show(process);
  return { ...user, graph, show };
}

/**
 * @param {Locator} graph as it is first shown
 * @param {string} name
 */
async function assertReadable(graph, name) {
  assert.deepEqual(await collisions(graph), [], name);
  const seen = await sight(graph);
  assert.ok(seen.smallestText >= legible, `${name} has text of ${seen.smallestText} pixels`);
  assert.ok(seen.currentInSight, `${name} hides its current state`);
  assert.ok(!seen.wastesRoom, `${name} is cut off beside empty room`);
  return seen;
}

/** @param {Locator} graph */
async function labelsOf(graph, selector = ".arc") {
  await drawn(graph);
  return (await graph.locator(`${selector} text`).allTextContents()).sort();
}

const examples = readdirSync(new URL("../../examples", import.meta.url));
for (const file of examples.filter((name) => /\.t?ccs$/.test(name))) {
  test(`no arrow of ${file} crosses a state or a label, and its text is legible`, async (t) => {
    const model = read(`examples/${file}`);
    const suggested = [...model.matchAll(/(?:Try: bisim \w+ \S+|^check) (\w+)(?: ([A-Z]\w*))?/gm)];
    const names = [...new Set(suggested.flatMap((match) => match.slice(1)))].filter(Boolean);
    assert.ok(names.length > 0);
    const { page, graph, show, press } = await explore(t, model, names[0]);
    for (const name of names) {
      await show(name);
      await assertReadable(graph, name);
      await shoot(page, `graph-${file}-${name}`);
      const caption = await graph.locator(".caption").innerText();
      if (!caption.includes("so far")) continue;
      await press("Show more");
      await graph.getByText(caption, { exact: true }).waitFor({ state: "detached" });
      await assertReadable(graph, `more of ${name}`);
    }
  });
}

test("every handshake, parallel arrow and loop is drawn, and the restriction", async (t) => {
  const { page, graph, sees, show } = await explore(t, `${grove}\n${rings}`, "Grove");
  assert.equal((await assertReadable(graph, "Grove")).statesInSight, 3);
  assert.deepEqual(await labelsOf(graph), ["walk", "τ (pear)", "τ (plum)", "τ (shake)"]);
  await sees(/^under \\ \{shake, plum, pear\}$/);
  await shoot(page, "graph-3");
  await show("Loops");
  await assertReadable(graph, "Loops");
  assert.deepEqual(await labelsOf(graph), [..."abcdefgτ"]);
  await shoot(page, "graph-loops");
});

test("the lab's shop is whole, and its terms show on focus", async (t) => {
  const { page, graph, sees } = await explore(t, shop, "Shop");
  assert.equal((await assertReadable(graph, "Shop")).statesInSight, 12);
  await shoot(page, "graph-12");
  await graph.locator(".state.dead").hover();
  await sees(/'takeStand.*'takePump.*\(deadlock\)/);
  await graph.getByRole("button", { name: "State 0: Early | Late | Pump | Stand" }).focus();
  await page.keyboard.press("ArrowDown");
  assert.match(await graph.locator(".detail").innerText(), /^1 .*dropPump.* → \d/);
  await page.keyboard.press("Enter");
  await graph.locator(".state.current:focus", { hasText: /^1$/ }).waitFor();
  assert.equal((await labelsOf(graph, ".taken")).length, 1);
  await graph.getByText("Options").click();
  await graph.getByLabel("States").selectOption("terms");
  await assertReadable(graph, "Shop with terms");
  await shoot(page, "graph-12-terms");
});

test("a phone shows the shop legibly", async (t) => {
  const { page, graph } = await explore(t, shop, "Shop", { viewport: phone });
  await assertReadable(graph, "Shop");
  await graph.scrollIntoViewIfNeeded();
  await shoot(page, "graph-12-phone");
});

test("48 states open legibly and fit with their numbers, and 500 fit", async (t) => {
  const { page, graph, press, sees, show } = await explore(t, rings, "Medium");
  assert.equal((await assertReadable(graph, "Medium")).states, 48);
  await shoot(page, "graph-48");
  await press("Fit");
  assert.deepEqual(await collisions(graph), []);
  await shoot(page, "graph-48-fit");
  const fitted = await sight(graph);
  assert.equal(fitted.statesInSight, 48);
  assert.ok(fitted.smallestText >= legible, `the numbers have ${fitted.smallestText} pixels`);
  await press("Zoom in");
  assert.equal((await labelsOf(graph)).length, 3 * 48);

  await show("Large");
  for (let i = 0; i < 5; i++) await press("Show more");
  await sees(/^Large: 500 states$/);
  const large = await sight(graph);
  assert.ok(large.currentInSight && !large.wastesRoom && large.smallestText >= legible);
  await shoot(page, "graph-500");
  await press("Fit");
  assert.equal((await sight(graph)).statesInSight, 500);
  await shoot(page, "graph-500-fit");
});

test("Peterson's 48 states fit with legible numbers, and a game draws them too", async (t) => {
  const user = await explore(t, read("examples/peterson.ccs"), "Impl");
  const { page, graph, view, press, open, control, sees } = user;
  await press("Fit");
  const fitted = await sight(graph);
  await shoot(page, "graph-peterson-fit");
  assert.equal(fitted.statesInSight, 48);
  assert.ok(fitted.smallestText >= legible, `the numbers have ${fitted.smallestText} pixels`);
  await open("Games");
  await control("Left").fill("Impl");
  await control("Right").fill("Spec");
  await press("New game");
  await sees("Spec: 3 states");
  for (const side of await view.locator(".graph:visible").all()) await assertReadable(side, "game");
  await shoot(page, "graph-game");
});

test("weak moves are drawn on request, and a class lists its members", async (t) => {
  const { page, graph, view, control, sees } = await explore(t, "P = a.tau.tau.b.P;", "P");
  await graph.getByText("Options").click();
  await graph.getByLabel("Weak moves").check();
  await assertReadable(graph, "P");
  assert.deepEqual(await labelsOf(graph, ".weak"), ["=a⇒", "=a⇒", "=b⇒", "=b⇒", "=τ⇒"]);
  await shoot(page, "graph-weak");
  await control("Show").selectOption("weak-bisim");
  await sees("P: 2 states");
  await view.locator(".moves").getByRole("button", { name: /^a/ }).click();
  await sees("It stands for 3 states");
  const members = await view.locator(".members li").allTextContents();
  assert.deepEqual(members, ["tau.tau.b.P", "tau.b.P", "b.P"]);
  await shoot(page, "graph-members");
});

test("names stay text in SVG and TikZ", async (t) => {
  const model = "P_1 = (a_1.'m(0).tau.0 | m(x).(if x < 1 then b.0 else 0)) \\ {m};";
  const { page, graph, press } = await explore(t, model, "P_1");
  await graph.getByText("Options").click();
  /** @param {string} name of a button */
  async function exported(name) {
    const [download] = await Promise.all([page.waitForEvent("download"), press(name)]);
    return readFileSync(await download.path(), "utf8");
  }
  const texts = await page.evaluate(
    (file) => {
      const parsed = new DOMParser().parseFromString(file, "image/svg+xml");
      return [...parsed.querySelectorAll("text")].map((text) => text.textContent);
    },
    await exported("Export SVG"),
  );
  assert.ok(texts.includes("a_1"), texts.join());
  assert.match(texts.join(), /x < 1/);
  assert.ok(texts.includes("Each state is under \\ {m}"));
  const tikz = await exported("Export TikZ");
  assert.ok(tikz.includes("{a\\symbol{95}1};"), tikz);
  assert.ok(tikz.includes("under \\symbol{92} \\symbol{123}m\\symbol{125}"));
  assert.ok(tikz.includes("{$\\tau$};"));
  assert.match(await exported("Export PNG"), /^.PNG/);
});

test("a replay draws its deciding step, names a deadlock and has a chart", async (t) => {
  const live = { relation: "", left: "Shop", right: "", formula: "AG <->tt" };
  const hash = hashOf(shop, comparison("Shop", "Spec"), live);
  const { page, view, press, sees, open } = await visit(t, { hash });
  const graphs = view.locator(".graph:visible");
  await press("Run all");
  await press("Replay on both sides");
  await sees("At the start.");
  assert.deepEqual(await labelsOf(graphs.last(), ".deciding"), []);
  await press("To the end");
  await sees(/Now Spec can do fix, and Shop cannot\. Shop is in a deadlock\./);
  assert.deepEqual(await labelsOf(graphs.last(), ".deciding"), ["fix"]);
  for (const graph of await graphs.all()) await assertReadable(graph, "the replay");
  await shoot(page, "replay-deadlock");
  const chart = view.getByRole("img", { name: /message sequence chart/ });
  await chart.evaluate((image) => /** @type {HTMLImageElement} */ (image).decode());
  assert.match(decodeURIComponent((await chart.getAttribute("src")) ?? ""), /takePump/);
  await chart.scrollIntoViewIfNeeded();
  await shoot(page, "replay-chart");

  await open("Checks");
  await press("Replay");
  await sees("At the start.");
  await press("To the end");
  await sees("This state decides the formula. Shop is in a deadlock.");
  assert.match((await labelsOf(graphs.first(), ".deciding")).join(), /^τ \(take\w+\)$/);
  await page.setViewportSize(phone);
  await graphs.first().scrollIntoViewIfNeeded();
  await drawn(graphs.first());
  await shoot(page, "replay-phone");
});
