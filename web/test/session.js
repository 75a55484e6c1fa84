// A server of our own on a free loopback port, and Chromium pages on it. The server is bisim serve,
// or a static host if SITE names a folder that scripts/site.sh has written.
/** @import { TestContext } from "node:test" */
/** @import { Browser, BrowserContextOptions, Page } from "playwright-core" */
/** @import { Check, Doc } from "../src/types.js" */
import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { after, before } from "node:test";
import { fileURLToPath } from "node:url";
import { chromium } from "playwright-core";
import { host } from "./host.js";

/**
 * @typedef {object} Server
 * @property {URL} url
 * @property {() => Promise<void>} stop
 * @property {number} [pid] of bisim serve
 * @property {string} [toOpen] a file that visitors open themselves, since a host offers no model
 */

export const site = process.env.SITE ?? "";

/** The options of a test that is about one transport. */
export const serverOnly = { skip: site !== "" };
export const siteOnly = { skip: site === "" };

export const folder = mkdtempSync(join(tmpdir(), "bisim-page-"));
export const binary = join(folder, "bisim");

/** How long to wait for the page. A busy machine may need more. */
const patienceMs = Number(process.env.PATIENCE_MS ?? 20_000);

/** @type {Browser} */
let browser;

function findChromium() {
  return execFileSync("sh", ["-c", "command -v chromium"], { encoding: "utf8" }).trim();
}

before(async () => {
  const repository = fileURLToPath(new URL("../..", import.meta.url));
  execFileSync("go", ["build", "-o", binary, "./cmd/bisim"], { cwd: repository });
  browser = await chromium.launch({ executablePath: process.env.CHROMIUM ?? findChromium() });
});

after(async () => {
  await browser?.close();
  rmSync(folder, { recursive: true });
});

/**
 * Writes a file that lasts as long as the tests, and returns its path.
 * @param {string} name
 * @param {string} content
 */
export function fileWith(name, content) {
  const path = join(folder, name);
  writeFileSync(path, content);
  return path;
}

/**
 * Starts a server that lasts until the test ends.
 * @param {TestContext} t
 * @param {{address?: string, model?: string}} [options] model is a file's path
 * @returns {Promise<Server>}
 */
export async function serve(t, { address = "127.0.0.1:0", model } = {}) {
  if (site) return { ...(await host(t, site)), toOpen: model };
  const args = ["serve", "--addr", address];
  if (model) args.push(model);
  const child = spawn(binary, args, { stdio: ["ignore", "pipe", "ignore"] });
  const exited = once(child, "exit");
  async function stop() {
    child.kill();
    await exited;
  }
  t.after(stop);
  const [greeting] = await once(child.stdout, "data");
  const url = String(greeting).match(/http\S+/);
  assert.ok(url, `the server said ${greeting}`);
  return { url: new URL(url[0]), pid: child.pid, stop };
}

/**
 * Returns a list that grows when the page throws, breaks its policy or asks another
 * origin for anything.
 * @param {Page} page
 * @param {string} origin
 */
function watchForFaults(page, origin) {
  /** @type {string[]} */
  const faults = [];
  // Chromium's own editing adds style attributes when a selection is typed over.
  // The policy drops them, as the editor would.
  const violation = /Content Security Policy(?!.*style attributes)/;
  page.on("pageerror", (error) => faults.push(error.message));
  page.on("console", (message) => {
    if (violation.test(message.text())) faults.push(message.text());
  });
  page.on("request", (request) => {
    if (new URL(request.url()).origin !== origin) faults.push(request.url());
  });
  return faults;
}

/**
 * Returns what a user does with the page.
 * @param {Page} page
 */
function userOf(page) {
  const editor = page.getByRole("textbox", { name: "CCS model" });
  const view = page.getByRole("tabpanel");
  return {
    editor,
    view,
    /** @param {string | RegExp} name of a button */
    press(name) {
      const exact = typeof name === "string";
      return page.getByRole("button", { name, exact }).first().click();
    },
    /** @param {string | RegExp} text */
    sees: (text) => page.getByText(text).filter({ visible: true }).first().waitFor(),
    /** @param {string} name of a tab */
    open: (name) => page.getByRole("tab", { name }).click(),
    /** @param {string} name of a menu or an input with suggestions */
    control: (name) => view.getByRole("combobox", { name, exact: true }).first(),
    /** @param {string} text replaces the model */
    async write(text) {
      await editor.press("ControlOrMeta+a");
      await page.keyboard.insertText(text);
    },
  };
}

/**
 * Opens the page in a new profile. The test fails if the page has a fault.
 * @param {TestContext} t
 * @param {{server?: Server, hash?: string} & BrowserContextOptions} [options]
 */
export async function visit(t, { server, hash = "", ...options } = {}) {
  server ??= await serve(t);
  const context = await browser.newContext({
    viewport: { width: 1366, height: 768 },
    permissions: ["clipboard-read", "clipboard-write"],
    serviceWorkers: "block", // or a test's routes would not see the requests
    ...options,
  });
  const page = await context.newPage();
  page.setDefaultTimeout(patienceMs);
  const faults = watchForFaults(page, server.url.origin);
  t.after(async () => {
    await context.close();
    assert.deepEqual(faults, []);
  });
  await page.goto(server.url + hash);
  if (server.toOpen) {
    await page.locator("input[type=file]").setInputFiles(server.toOpen);
    await page.locator("header").getByText(basename(server.toOpen)).first().waitFor();
  }
  return { server, page, ...userOf(page) };
}

/**
 * @param {string} left
 * @param {string} right
 * @returns {Check}
 */
export const comparison = (left, right) => ({ relation: "weak-bisim", left, right, formula: "" });

/**
 * Returns the end of a link to a model.
 * @param {string} text
 * @param {...Check} checks
 */
export function hashOf(text, ...checks) {
  /** @type {Doc} */
  const doc = { name: "m.ccs", text, checks };
  return `#v1=${Buffer.from(JSON.stringify(doc)).toString("base64url")}`;
}

/**
 * Returns the distinct texts that the editor shows in a class.
 * @param {Page} page
 * @param {string} name
 */
export async function coloured(page, name) {
  return [...new Set(await page.locator(`.cm-content .${name}`).allTextContents())];
}

/**
 * Saves a picture of the page, if a folder for such pictures is named.
 * @param {Page} page
 * @param {string} name
 */
export async function shoot(page, name) {
  const pictures = process.env.SCREENSHOTS;
  if (pictures) await page.screenshot({ path: join(pictures, `${name}.png`) });
}
