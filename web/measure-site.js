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
 * Waits for an element with a text, and returns the milliseconds since the page was asked for.
 * @param {Page} page
 * @param {string} selector
 * @param {string} text
 */
async function timeOf(page, selector, text) {
  const shown = await page.waitForFunction(
    ([where, what]) =>
      document.querySelector(where)?.textContent?.includes(what) && performance.now(),
    [selector, text],
  );
  return Number(await shown.jsonValue());
}

/**
 * Returns the milliseconds of CPU time that all of a browser's processes have used.
 * On a busy machine this says more than the clock.
 * @param {Browser} browser
 */
async function cpuTime(browser) {
  const devtools = await browser.newBrowserCDPSession();
  const { processInfo } = await devtools.send("SystemInfo.getProcessInfo");
  return 1000 * processInfo.reduce((sum, one) => sum + one.cpuTime, 0);
}

/** @param {Browser} browser */
async function measure(browser) {
  const server = await host({ after() {} }, folder);
  const page = await browser.newPage();
  const cpuAtStart = await cpuTime(browser);
  await page.goto(server.url + hash, { waitUntil: "commit" });
  const usable = await timeOf(page, ".problems > *", "");
  const cpuWhenUsable = await cpuTime(browser);
  await page.waitForFunction(() => navigator.serviceWorker.controller);
  const run = page.getByRole("button", { name: "Run", exact: true });
  await run.waitFor();
  const cpuWhenPressed = await cpuTime(browser);
  const pressed = await run.evaluate((/** @type {HTMLElement} */ button) => {
    const now = performance.now();
    button.click();
    return now;
  });
  const answered = await timeOf(page, "main", "weakly bisimilar.");
  const cpuWhenAnswered = await cpuTime(browser);
  await page.close();
  await server.stop();
  return {
    "bytes sent": server.traffic.bytes,
    "ms to the first diagnosis": usable,
    "ms of CPU to the first diagnosis": cpuWhenUsable - cpuAtStart,
    "ms from Run to the verdict": answered - pressed,
    "ms of CPU from Run to the verdict": cpuWhenAnswered - cpuWhenPressed,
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
