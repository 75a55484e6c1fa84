/** @import { Doc } from "./types.js" */
import { ask } from "./api.js";
import { toCAAL } from "./caal.js";
import { button, download, fill, guarded, h, tell } from "./dom.js";
import { announce, base64, keep, link, on, replace, work } from "./work.js";

/**
 * An example comes with the checks that its comments say to try.
 * @param {Doc} example
 * @returns {Doc}
 */
export function withChecks({ name, text }) {
  const checks = [...text.matchAll(/Try: bisim (check|verify) \S+ (\S+) (?:'(.*)'|(\S+)(?: -r (\S+))?)/g)].map(([, command, left, formula = "", right = "", relation = "weak-bisim"]) => ({
    relation: command === "check" ? relation : "",
    left,
    right,
    formula,
  }));
  return { name, text: text.replace(/^\*\n(\* Try: .*\n)+/m, ""), checks };
}

/** @param {Doc[]} examples */
function menu(examples) {
  const element = h("select", { "aria-label": "Examples and earlier work" });
  const option = (/** @type {Doc} */ doc, /** @type {number} */ i) => h("option", { value: String(i) }, doc.name);
  let listed = work.earlier; // another tab may change the earlier work after it is listed
  on("replaced", () => {
    listed = work.earlier;
    const earlier = listed.map((doc, i) => option(doc, examples.length + i));
    fill(element, h("option", { value: "" }, "Examples…"), h("optgroup", { label: "Examples" }, ...examples.map(option)), earlier.length > 0 && h("optgroup", { label: "Earlier work" }, ...earlier));
  });
  element.addEventListener("change", () => element.value && replace([...examples.map(withChecks), ...listed][Number(element.value)]));
  return element;
}

function opener() {
  const input = h("input", { type: "file", hidden: true }); // of any extension: the content tells the format
  input.addEventListener(
    "change",
    guarded(async () => {
      const file = input.files?.[0];
      if (!file) return;
      const content = base64(new Uint8Array(await file.slice(0, 4 << 20).arrayBuffer())); // the server refuses less than this
      input.value = "";
      replace(await ask("open", { name: file.name, content }));
    }),
  );
  return [button("Open…", () => input.click()), input];
}

const title = () => work.doc.name.replace(/\.[^.]*$/, "");

function saveCAAL() {
  const { content, leftOut, foreign } = toCAAL(work.doc, title());
  download(`${title()}.caal`, new Blob([content], { type: "application/json" }));
  const remarks = [];
  if (leftOut) remarks.push(`${leftOut} of the checks have no counterpart in CAAL and are not in the file. They are still here.`);
  if (foreign) remarks.push(`${foreign} of the formulas have a name or sign that CAAL cannot read. They are in the file all the same.`);
  if (remarks.length > 0) tell(remarks.join(" "));
}

async function share() {
  try {
    await navigator.clipboard.writeText(link());
    tell("The link is copied. It carries the model and its checks, and opens wherever bisim serve runs at this address.");
  } catch {
    prompt("Copy this link. It carries the model and its checks.", link());
  }
}

function theme() {
  const dark = matchMedia("(prefers-color-scheme: dark)");
  const apply = () => {
    document.documentElement.dataset.theme = work.theme || (dark.matches ? "dark" : "light");
    toggle.textContent = document.documentElement.dataset.theme === "dark" ? "Light" : "Dark";
    announce("theme");
  };
  const toggle = button("", () => {
    work.theme = toggle.textContent?.toLowerCase() ?? "";
    keep();
    apply();
  });
  dark.addEventListener("change", apply);
  apply();
  return toggle;
}

/** @param {Doc[]} examples */
export function toolbar(examples) {
  const name = h("span", { class: "name" });
  on("replaced", () => (name.textContent = work.doc.name));
  const hide = button("Hide editor", () => (hide.textContent = document.body.classList.toggle("no-editor") ? "Show editor" : "Hide editor"));
  const files = [button("New", () => replace({ name: "model.ccs", text: "" })), ...opener(), button("Save .ccs", () => download(`${title()}.ccs`, new Blob([work.doc.text])))];
  const right = h("span", { class: "controls right" }, hide, theme(), h("a", { href: "licences.txt" }, "Licences"));
  return h("header", { class: "controls" }, h("h1", {}, "bisim"), name, menu(examples), ...files, button("Save .caal", saveCAAL), button("Copy link", share), right);
}
