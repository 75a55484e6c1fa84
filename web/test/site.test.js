// What only the static site does: its workers, its limits, and its life without a host.
/** @import { TestContext } from "node:test" */
/** @import { Page } from "playwright-core" */
import assert from "node:assert/strict";
import { cpSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { host } from "./host.js";
import { comparison, fileWith, folder, hashOf, site, siteOnly, visit } from "./session.js";

const verdict = "Machine and Fickle are not weakly bisimilar.";

/** Up and Other are bisimilar, and no search of their states ends. */
const runaway = "Up = a.(Up | b.0); Other = a.(b.0 | Again); Again = a.(Other | b.0); P = a.P;";
const runawayThenSmall = hashOf(runaway, comparison("Up", "Other"), comparison("P", "P"));

/**
 * Hosts a copy of the site, whose files the test may change.
 * @param {TestContext} t
 */
async function hostCopy(t) {
  const copy = join(folder, t.name.replaceAll(/\W/g, "-"));
  cpSync(site, copy, { recursive: true });
  /**
   * @param {string} name
   * @param {(content: string) => string} change
   */
  function edit(name, change) {
    const path = join(copy, name);
    writeFileSync(path, change(readFileSync(path, "utf8")));
  }
  return { server: await host(t, copy), copy, edit };
}

/**
 * Opens a site whose checks have other limits.
 * @param {TestContext} t
 * @param {object} limits
 */
async function visitWithLimits(t, limits) {
  const { server, edit } = await hostCopy(t);
  edit("start.json", (content) => {
    const start = JSON.parse(content);
    Object.assign(start.limits.checks, limits);
    return JSON.stringify(start);
  });
  return visit(t, { server, hash: runawayThenSmall });
}

/** @param {Page} page */
const keptOffline = (page) => page.waitForFunction(() => navigator.serviceWorker.controller);

test("after one visit of at most 6 MB, the site works without its host", siteOnly, async (t) => {
  const server = await host(t, site);
  const { page, press, sees } = await visit(t, { server, serviceWorkers: "allow" });
  await keptOffline(page);
  assert.ok(server.traffic.bytes <= 6e6, `${server.traffic.bytes} bytes were sent`);
  await server.stop();
  const devtools = await page.context().newCDPSession(page);
  await devtools.send("Network.clearBrowserCache");
  for (const address of ["index.html?from=course", ""]) {
    await page.goto(server.url + address);
    await press("Run");
    await sees(verdict);
  }
  await page.getByRole("tab", { name: "Explorer" }).click();
  await page.locator(".canvas .state").first().waitFor();
  await page.getByRole("link", { name: "Licences" }).click();
  await sees("The Go Authors");
});

test("a new build takes the place of the kept one, once it is whole", siteOnly, async (t) => {
  const { server, copy, edit } = await hostCopy(t);
  const { page, sees, press } = await visit(t, { server, serviceWorkers: "allow" });
  await keptOffline(page);
  await page.evaluate(() => caches.open("another site's"));
  const cacheNames = () => page.evaluate(() => caches.keys());
  const old = (await page.locator("meta[name=site-build]").getAttribute("content")) ?? "";
  edit("index.html", (html) => html.replaceAll(old, "next").replace("</title>", " 2</title>"));
  edit("offline.js", (script) => script.replaceAll(old, "next"));

  renameSync(join(copy, "worker.js"), join(copy, "not-yet"));
  await page.evaluate(async () => {
    const registration = await navigator.serviceWorker.ready;
    await registration.update();
    const { installing } = registration;
    if (!installing) return; // it has failed already
    await new Promise((resolve) => installing.addEventListener("statechange", resolve));
  });
  assert.deepEqual(await cacheNames(), [`bisim ${server.url} ${old}`, "another site's"]);

  renameSync(join(copy, "not-yet"), join(copy, "worker.js"));
  await page.reload();
  await sees("A new version of bisim is ready.");
  await server.stop();
  await page.reload();
  await press("Run");
  await sees(verdict);
  assert.equal(await page.title(), "bisim workbench 2");
  assert.deepEqual(await cacheNames(), ["another site's", `bisim ${server.url} next`]);
});

test("a host may send the checker as an encoding", siteOnly, async (t) => {
  const { sees } = await visit(t, { server: await host(t, site, { declaresGzip: true }) });
  await sees("No mistakes.");
});

test("a failed download is reported, and tried again", siteOnly, async (t) => {
  const { server, copy } = await hostCopy(t);
  renameSync(join(copy, "checker.wasm.gz"), join(copy, "away"));
  const { sees, press } = await visit(t, { server });
  await sees(/The checker could not be loaded \(status 404/);
  renameSync(join(copy, "away"), join(copy, "checker.wasm.gz"));
  await press("Run");
  await sees(verdict);
});

test("Cancel ends the check's worker, and the editor keeps its own", siteOnly, async (t) => {
  const { page, sees, press, write, server } = await visit(t, { hash: runawayThenSmall });
  await sees("No mistakes.");
  await server.stop(); // new workers need no host
  await press("Run");
  await sees(/Running… .* states/);
  const [editors, checks, ...more] = page.workers();
  for (const name of ["Clock", "Timer", "Watch"]) {
    await write(`${name} = a.${name}x;`);
    await sees(`did you mean ${name}?`);
  }
  assert.deepEqual(page.workers(), [editors, checks, ...more]);
  await Promise.all([checks.waitForEvent("close"), press("Cancel")]);
  assert.ok(page.workers().includes(editors));
});

const limits = [
  { name: "time", limit: { timeout_ms: 1000, grace_ms: 60_000 }, text: /Undecided.*time/i },
  { name: "memory", limit: { memory: 48 << 20 }, text: /Undecided.*memory/i },
  { name: "grace", limit: { grace_ms: 3000 - 300_000 }, text: /was stopped .* limit on time/ },
];

for (const { name, limit, text } of limits) {
  test(`a runaway model costs only its check: ${name}`, siteOnly, async (t) => {
    const { sees, press } = await visitWithLimits(t, limit);
    await press("Run all");
    await sees(text);
    await sees("P and P are weakly bisimilar.");
  });
}

test("evidence that is too deep for a browser does not cost the verdict", siteOnly, async (t) => {
  const model = "Down(n) = if n > 0 then a.Down(n - 1);";
  const hash = hashOf(model, comparison("Down(20000)", "Down(20001)"));
  const { sees, press } = await visit(t, { hash });
  await press("Run");
  await sees("are not weakly bisimilar.");
  await sees("The evidence is too deep for a browser.");
});

test("a model too deep or too large for a browser gets a message", siteOnly, async (t) => {
  const deep = `P = ${"(a.0 + b.\n".repeat(4900)}0${")\n".repeat(4900)};`;
  const { page, sees, press } = await visit(t, { hash: hashOf(deep) });
  await sees("nested too deeply for a browser");
  await press("New");
  await sees("No mistakes.");
  const large = fileWith("large.ccs", "* a comment\n".repeat(300_000));
  await page.locator("input[type=file]").setInputFiles(large);
  await sees("too large for the workbench");
});
