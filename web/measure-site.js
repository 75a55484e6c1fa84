// Measures the static site in headless Chromium, each time in a new profile, and prints medians.
// Usage: node measure-site.js SITE MODEL    MODEL is a file that defines Impl and Spec.
/** @import { Browser, Page } from "playwright-core" */
import { readFileSync } from "node:fs";
import { chromium } from "playwright-core";
import { host } from "./test/host.js";

const visits = 5;
const executablePath = process.env.CHROMIUM ?? "/usr/bin/chromium";
const [folder, modelPath] = process.argv.slice(2);
const check = { relation: "weak-bisim", left: "Impl", right: "Spec" };
const doc = { name: "model.ccs", text: readFileSync(modelPath, "utf8"), checks: [check] };
const hash = `#v1=${Buffer.from(JSON.stringify(doc)).toString("base64url")}`;

/**
 * Waits for a text, and returns the milliseconds since the page was asked for.
 * @param {Page} page
 * @param {string} text
 */
async function timeOf(page, text) {
  const shown = await page.waitForFunction(
    (wanted) => document.body.textContent?.includes(wanted) && performance.now(),
    text,
  );
  return Number(await shown.jsonValue());
}

/** @param {Browser} browser */
async function measure(browser) {
  const server = await host({ after() {} }, folder);
  const page = await browser.newPage();
  await page.goto(server.url + hash, { waitUntil: "commit" });
  const usable = await timeOf(page, "No mistakes.");
  await page.waitForFunction(() => navigator.serviceWorker.controller);
  const run = page.getByRole("button", { name: "Run", exact: true });
  const pressed = await run.evaluate((/** @type {HTMLElement} */ button) => {
    const now = performance.now();
    button.click();
    return now;
  });
  const answered = await timeOf(page, "weakly bisimilar.");
  await page.close();
  await server.stop();
  return {
    "bytes sent": server.traffic.bytes,
    "ms to the first diagnosis": usable,
    "ms from Run to the verdict": answered - pressed,
  };
}

/** @type {Record<string, number>[]} */
const results = [];
for (let i = 0; i < visits; i++) {
  // A new browser has compiled nothing.
  const browser = await chromium.launch({ executablePath });
  results.push(await measure(browser));
  await browser.close();
}
for (const name of Object.keys(results[0])) {
  const values = results.map((result) => Math.round(result[name])).sort((a, b) => a - b);
  console.log(`${name}: ${values[Math.floor(visits / 2)]} (${values[0]} to ${values.at(-1)})`);
}
