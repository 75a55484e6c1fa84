// Timed CCS, in a real browser.
/** @import { Page } from "playwright-core" */
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { coloured, comparison, fileWith, hashOf, serve, shoot, visit } from "./session.js";

const light = `Light = press.(press.'bright.Light + 3.tau.'dim.Light);
Quick = (Light | 'press.2.'press.0) \\ {press};
Slow = (Light | 'press.4.'press.0) \\ {press};
Spec = 3.'bright.0;
`;

/**
 * @param {Page} page
 * @param {string} name
 */
const box = (page, name) => page.getByRole("checkbox", { name }).first();

/**
 * @param {Page} page
 * @param {string} name of the button
 */
async function saved(page, name) {
  const pressed = page.getByRole("button", { name }).click();
  const [download] = await Promise.all([page.waitForEvent("download"), pressed]);
  return { name: download.suggestedFilename(), text: readFileSync(await download.path(), "utf8") };
}

test("a model without a delay stays timed in storage, links and files", async (t) => {
  const waits = { relation: "", left: "P", right: "", formula: "<1>tt" };
  const { server, page, sees, press } = await visit(t, { hash: hashOf("P = a.0;", waits) });
  await press("Run");
  await sees("✗ P does not satisfy");
  await box(page, "Timed CCS").check();
  await sees(/^Stale/);
  await page.reload();
  await press("Run");
  await sees("✓ P satisfies");

  await press("Copy link");
  const { hash } = new URL(await page.evaluate(() => navigator.clipboard.readText()));
  const other = await visit(t, { server, hash });
  await other.press("Run");
  await other.sees("✓ P satisfies");

  for (const name of ["Save .tccs", "Save .caal"]) {
    const file = await saved(page, name);
    await press("New");
    await sees("Save .ccs");
    await page.locator("input[type=file]").setInputFiles(fileWith(file.name, file.text));
    await sees("Save .tccs");
    assert.ok(await box(page, "Timed CCS").isChecked());
  }
});

test("a comparison ignores time, and is saved and replayed so", async (t) => {
  const hash = hashOf(light, comparison("Quick", "Spec"));
  const { page, sees, press, control, open } = await visit(t, { hash });
  await sees("The model has a delay.");
  await press("Run");
  await press(/^Replay/);
  await sees("At the start.");
  await press("To the end");
  await sees(/Both wait one unit\. Now Quick can do 'bright/);
  await shoot(page, "timed-replay");

  await open("Checks");
  await box(page, "Ignore time").check();
  await press("Run");
  await sees("are weakly bisimilar when time is ignored.");
  const project = JSON.parse((await saved(page, "Save .caal")).text);
  assert.equal(project.inputMode, "TCCS");
  assert.equal(project.properties[0].options.time, "untimed");

  await control("Check").selectOption("all");
  await press("Run");
  await sees(/relations hold when time is ignored/);
  await shoot(page, "untimed-hierarchy");

  await control("Check").selectOption("strong-bisim");
  await control("Right").fill("Slow");
  await press("Run");
  await press(/^Replay/);
  await sees("At the start.");
  await press("Next step");
  await press("Next step");
  await press("Next step");
  await sees(/(Quick|Slow) waits one unit\./);
});

test("time is explored, and played with and without", async (t) => {
  const hash = hashOf("P = 1.a.0; Q = 2.a.0;", { ...comparison("P", "Q"), untimed: true });
  const { page, sees, press, open, control } = await visit(t, { hash });
  await press("Run");
  await press("Play the game");
  await press(/^P: 1 \(time\)/);
  await press(/^P: a/);
  await sees(/Round 3/);
  await shoot(page, "untimed-game");
  await box(page, "Ignore time").uncheck();
  await press("New game");
  await press(/^P: 1 \(time\)/);
  await press(/^P: a/);
  await sees(/You win.*P and Q are not weakly bisimilar, so/);

  await open("Explorer");
  await press(/^1 \(time\)/);
  await sees("So far");
  await shoot(page, "timed-explorer");
  await control("Process").fill("a.2.0");
  await control("Show").selectOption("strong-bisim");
  await sees("a.2.0: 2 states");
});

test("Fischer's protocol is in the menu, and its words are coloured and completed", async (t) => {
  const server = await serve(t, { model: fileWith("light.tccs", light) });
  const { page, editor, sees, press } = await visit(t, { server });
  await sees("No mistakes.");
  assert.deepEqual(await coloured(page, "number"), ["3", "2", "4"]);
  await page.getByRole("combobox", { name: /^Examples/ }).selectOption({ label: "fischer.tccs" });
  await sees("check Impl untimed weak-sim Spec;");
  await sees("Line 19");
  await press("Run all");
  await sees(/✓ Impl is weakly simulated by Spec when time is ignored/);
  await sees("✓ Impl satisfies");
  await shoot(page, "fischer");

  await editor.press("ControlOrMeta+End");
  await page.keyboard.type("check Impl unt");
  await page.getByRole("option", { name: /untimed/ }).click();
  await page.keyboard.type(" weak-trace-i");
  await page.getByRole("option", { name: /weak-trace-incl/ }).waitFor();
});
