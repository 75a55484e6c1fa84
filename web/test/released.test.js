// What release 0.1.0 stored in a browser, and a link that it made, open whole.
/** @import { TestContext } from "node:test" */
/** @import { Doc } from "../src/types.js" */
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { serve, visit } from "./session.js";

/** @typedef {Awaited<ReturnType<typeof visit>>} User */

/** @param {string} name */
const released = (name) => readFileSync(new URL(`released/${name}`, import.meta.url), "utf8");

const key = "bisim-workbench";
const stored = JSON.parse(released("localStorage.json"))[key];
const { work } = JSON.parse(stored);

/**
 * Opens the page in a browser that has the stored work.
 * @param {TestContext} t
 */
async function visitWithStoredWork(t) {
  const server = await serve(t);
  const origins = [{ origin: server.url.origin, localStorage: [{ name: key, value: stored }] }];
  return visit(t, { server, storageState: { cookies: [], origins } });
}

/**
 * Asserts that the page shows a document's name, its text and each of its checks.
 * @param {User} user
 * @param {Required<Doc>} doc
 */
async function assertShows({ page, view, sees }, { name, text, checks }) {
  await sees("No mistakes.");
  await page.locator("header .name").getByText(name).waitFor();
  assert.equal((await page.locator(".cm-line").allTextContents()).join("\n"), text);
  const menus = await view.getByRole("combobox", { name: "Check", exact: true }).all();
  assert.equal(menus.length, checks.length);
  for (const [i, { relation }] of checks.entries()) {
    assert.equal(await menus[i].inputValue(), relation);
  }
}

/**
 * Runs the checks of the document on bicycle hire, whose answers name each of their fields.
 * @param {User} user
 */
async function assertAnswers({ press, sees }) {
  await press("Run all");
  await sees("Desk and Spec are not weakly bisimilar.");
  await sees("Desk is not strongly simulated by Spec.");
  await sees("Desk and Spec are not branching bisimilar.");
  await sees(/\d+ of the \d+ relations hold\./);
  await sees(/Desk satisfies .*Live/);
}

test("the link of release 0.1.0 opens whole, and a reload stays on the page", async (t) => {
  const { hash } = new URL(released("link.txt").trim());
  const user = await visit(t, { hash });
  await assertShows(user, work.doc);
  await assertAnswers(user);
  assert.equal(user.page.url(), user.server.url.href);
  await user.page.reload();
  await assertShows(user, work.doc);
});

test("the stored work of release 0.1.0 opens whole", async (t) => {
  const user = await visitWithStoredWork(t);
  const { page } = user;
  await assertShows(user, work.doc);
  await assertAnswers(user);
  assert.equal(await page.locator("html").getAttribute("data-theme"), work.theme);

  const earlier = page.locator('optgroup[label="Earlier work"]');
  const menu = page.locator("header select").filter({ has: earlier });
  for (const doc of work.earlier) {
    await menu.focus();
    const option = earlier.locator("option", { hasText: doc.name });
    await menu.selectOption(await option.elementHandle());
    await assertShows(user, doc);
  }

  const kept = JSON.parse(await page.evaluate((name) => localStorage[name], key)).work;
  assert.deepEqual([...kept.earlier.toReversed(), kept.doc], [work.doc, ...work.earlier]);
  assert.equal(kept.equations, work.equations);
});
