// Renaming and deleting documents, comments on checks, and the help.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { oracleNames } from "../src/oracles.js";
import { binary, comparison, fileWith, folder, hashOf, shoot, visit } from "./session.js";

test("documents are renamed and deleted for good", async (t) => {
  const { page, editor, press, sees, write } = await visit(t, { hash: hashOf("First = a.0;") });
  /** @param {string} text */
  const row = (text) => page.getByRole("dialog").getByRole("listitem").filter({ hasText: text });
  const stored = () => page.evaluate(() => localStorage.getItem("bisim-workbench") ?? "");
  await sees("No mistakes.");
  for (const text of ["Second = b.0;", "Third = c.0;"]) {
    await press("New");
    await write(text);
  }
  await press("Documents…");
  await row("Third").getByRole("textbox").fill("three.ccs");
  await row("First").getByRole("textbox").fill("one.ccs");
  await row("Second").getByRole("textbox").fill("two.ccs");
  await shoot(page, "Documents");
  page.once("dialog", (question) => question.dismiss());
  await row("First").getByRole("button", { name: "Delete" }).click();
  page.on("dialog", (question) => question.accept());
  await row("Second").getByRole("button", { name: "Delete" }).click();
  await row("Second").waitFor({ state: "detached" });
  await page.reload();
  await sees("three.ccs");
  assert.doesNotMatch(await stored(), /Second/);

  await press("Documents…");
  await row("Third").getByRole("button", { name: "Delete" }).click();
  await row("First").getByRole("button", { name: "Open" }).click();
  await sees("one.ccs");
  assert.equal(await editor.textContent(), "First = a.0;");
  assert.doesNotMatch(await stored(), /Second|Third/);
});

test("a comment leaves its answer fresh, and is kept and saved", async (t) => {
  const hash = hashOf("P = a.P;", comparison("P", "P"));
  const { page, view, press, sees } = await visit(t, { hash });
  const comment = view.getByRole("textbox", { name: "Comment" });
  await press("Run");
  await sees("are weakly bisimilar");
  await press("Comment");
  await page.keyboard.type("Exercise 2");
  assert.equal(await view.locator(".stale:visible").count(), 0);
  await shoot(page, "Comment");
  await page.reload();
  assert.equal(await comment.inputValue(), "Exercise 2");
  const [download] = await Promise.all([page.waitForEvent("download"), press("Save .caal")]);
  const path = join(folder, download.suggestedFilename());
  await download.saveAs(path);
  assert.equal(JSON.parse(readFileSync(path, "utf8")).properties[0].options.comment, "Exercise 2");
  await press("New");
  await page.locator("input[type=file]").setInputFiles(path);
  assert.equal(await comment.inputValue(), "Exercise 2");
});

test("the solver leads to its help, and the help's examples are right", async (t) => {
  const { page, view, open, press } = await visit(t);
  await open("Solver");
  await press("What the signs mean");
  assert.match(await view.getByRole("row", { name: /^⊥/ }).innerText(), /least value/);
  await shoot(page, "Help");
  const examples = await view.locator("pre").allTextContents();
  assert.equal(examples.length, 3);
  const model = fileWith("help.ccs", examples.join("\n"));
  const { status, stderr } = spawnSync(binary, ["run", model], { encoding: "utf8" });
  assert.deepEqual({ status, stderr }, { status: 0, stderr: "" });
  await page.setViewportSize({ width: 390, height: 844 });
  await press("Formulas");
  await shoot(page, "Help-phone");
});

test("the solver knows every oracle that the help explains", () => {
  const equations = fileWith("one.eq", "x = y | z; y = y & z; z = tt;");
  for (const algorithm of ["local", "global"]) {
    const all = oracleNames(algorithm).join(" | ");
    const args = ["solve", equations, "--algorithm", algorithm, "--oracle", all];
    const { stdout, stderr } = spawnSync(binary, args, { encoding: "utf8" });
    assert.equal(stdout + stderr, "x = tt\n");
  }
});
