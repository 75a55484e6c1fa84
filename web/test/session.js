// A server of our own on a free loopback port, and Chromium pages on it.
import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, before } from "node:test";
import { fileURLToPath } from "node:url";
import { chromium } from "playwright-core";

export const folder = mkdtempSync(join(tmpdir(), "bisim-page-"));
export const binary = join(folder, "bisim");
let browser;

before(async () => {
  execFileSync("go", ["build", "-o", binary, "./cmd/bisim"], { cwd: fileURLToPath(new URL("../..", import.meta.url)) });
  const executablePath = process.env.CHROMIUM ?? execFileSync("sh", ["-c", "command -v chromium"], { encoding: "utf8" }).trim();
  browser = await chromium.launch({ executablePath });
});

after(async () => {
  await browser?.close();
  rmSync(folder, { recursive: true });
});

export async function serve(t, address = "127.0.0.1:0", ...args) {
  const child = spawn(binary, ["serve", "--addr", address, ...args], { stdio: ["ignore", "pipe", "ignore"] });
  const exited = once(child, "exit");
  const stop = () => (child.kill(), exited);
  t.after(stop);
  const [line] = await once(child.stdout, "data");
  const url = new URL(String(line).match(/http\S+/)[0]);
  return { url, stop, pid: child.pid };
}

/** Opens the page. The test fails if it throws, breaks its policy or asks another origin for anything. */
export async function visit(t, { server, hash = "", ...options } = {}) {
  server ??= await serve(t);
  const context = await browser.newContext({ viewport: { width: 1366, height: 768 }, permissions: ["clipboard-read", "clipboard-write"], ...options });
  const page = await context.newPage();
  page.setDefaultTimeout(Number(process.env.PATIENCE_MS ?? 20_000));
  const faults = [];
  page.on("pageerror", (error) => faults.push(error.message));
  // Chromium's own editing adds style attributes when a selection is typed over. The policy drops them, as the editor would.
  page.on("console", (message) => /Content Security Policy(?!.*style attributes)/.test(message.text()) && faults.push(message.text()));
  page.on("request", (request) => new URL(request.url()).origin === server.url.origin || faults.push(request.url()));
  t.after(async () => {
    await context.close();
    assert.deepEqual(faults, []);
  });
  await page.goto(server.url + hash);
  const editor = page.getByRole("textbox", { name: "CCS model" });
  const view = page.getByRole("tabpanel");
  return {
    server,
    page,
    editor,
    view,
    press: (name) => page.getByRole("button", { name, exact: typeof name === "string" }).first().click(),
    sees: (text) => page.getByText(text).filter({ visible: true }).first().waitFor(),
    open: (name) => page.getByRole("tab", { name }).click(),
    control: (name) => view.getByRole("combobox", { name, exact: true }).first(),
    async write(text) {
      await editor.press("ControlOrMeta+a");
      await page.keyboard.insertText(text);
    },
  };
}

export const linkTo = (doc) => `#v1=${Buffer.from(JSON.stringify(doc)).toString("base64url")}`;
export const comparing = (text, left, right) => linkTo({ name: "m.ccs", text, checks: [{ relation: "weak-bisim", left, right, formula: "" }] });
