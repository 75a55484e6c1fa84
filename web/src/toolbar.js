// The bar at the top: opening, saving and sharing documents, and the look of the page.
/** @import { Relations } from "./relations.js" */
/** @import { Doc } from "./types.js" */
import { ask } from "./api.js";
import { hasLongDelay, toCAAL } from "./caal.js";
import { DocumentsDialog } from "./documents.js";
import { button, download, fill, guarded, h, tell } from "./dom.js";
import { withChecks } from "./examples.js";
import { base64, linkTo } from "./link.js";
import { isScript } from "./script.js";
import { isTimed } from "./timed.js";
import { announce, blankDocument, keep, on, replace, work } from "./work.js";

/** The server refuses less than this, so there is no need to read more of a file. */
const mostBytesRead = 4 << 20;

/**
 * @param {Record<string, Doc[]>} examples by the titles of their groups
 * @param {Relations} relations
 */
function documentMenu(examples, relations) {
  const menu = h("select", { "aria-label": "Examples and earlier work" });

  /**
   * The documents by the values of their options. Another tab may change the
   * earlier work after it is listed.
   * @type {Doc[]}
   */
  let listed = [];

  /**
   * @param {string} label
   * @param {Doc[]} docs
   */
  function addGroup(label, docs) {
    if (docs.length === 0) return;
    const options = docs.map(({ name }, i) => h("option", { value: `${listed.length + i}` }, name));
    menu.append(h("optgroup", { label }, ...options));
    listed.push(...docs);
  }

  function list() {
    listed = [];
    fill(menu, h("option", { value: "" }, "Examples…"));
    for (const [label, group] of Object.entries(examples)) {
      const docs = group.map((example) => withChecks(example, relations));
      addGroup(label, docs);
    }
    addGroup("Earlier work", work.earlier);
  }

  on("replaced", list);
  on("documents", list);
  const openChosen = () => menu.value && replace(listed[Number(menu.value)]);
  menu.addEventListener("change", guarded(openChosen));
  return menu;
}

/** A hidden input that opens a file of any extension: the content tells the format. */
function fileInput() {
  const input = h("input", { type: "file", hidden: true });
  async function open() {
    const file = input.files?.[0];
    if (!file) return;
    const bytes = new Uint8Array(await file.slice(0, mostBytesRead).arrayBuffer());
    input.value = ""; // so that choosing the same file again is a change
    replace(await ask("open", { name: file.name, content: base64(bytes) }));
  }
  input.addEventListener("change", guarded(open));
  return input;
}

/** Returns the document's name without its extension. */
const title = () => work.doc.name.replace(/\.[^.]*$/, "");

/** Only its extension says that a text without a delay is timed, or that one may have commands. */
function extension() {
  if (isTimed()) return ".tccs";
  return isScript() ? ".cwb" : ".ccs";
}

function saveTextButton() {
  const save = button("", () => download(title() + extension(), new Blob([work.doc.text])));
  const label = () => fill(save, `Save ${extension()}`);
  on("timed", label);
  on("script", label);
  return save;
}

/** @param {Relations} relations */
function saveCAAL(relations) {
  const doc = { ...work.doc, timed: isTimed() };
  const { content, leftOut, foreign } = toCAAL(doc, title(), relations);
  download(`${title()}.caal`, new Blob([content], { type: "application/json" }));
  const remarks = [];
  if (leftOut > 0) {
    remarks.push(
      `${leftOut} of the checks have no counterpart in CAAL and are not in the file.`,
      "They are still here.",
    );
  }
  if (foreign > 0) {
    remarks.push(
      `${foreign} of the formulas have a name or sign that CAAL cannot read.`,
      "They are in the file all the same.",
    );
  }
  if (doc.timed && hasLongDelay(doc.text)) {
    remarks.push("CAAL reads only the first two digits of a delay, so its verdicts may differ.");
  }
  if (remarks.length > 0) tell(remarks.join(" "));
}

async function copyLink() {
  const link = linkTo(work.doc);
  try {
    await navigator.clipboard.writeText(link);
    tell(
      "The link is copied. It carries the model and its checks, " +
        "and opens wherever the workbench is at this address.",
    );
  } catch {
    prompt("Copy this link. It carries the model and its checks.", link);
  }
}

/** The theme follows the system's until the user presses this button. */
function themeButton() {
  const prefersDark = matchMedia("(prefers-color-scheme: dark)");
  const isDark = () => (work.theme ? work.theme === "dark" : prefersDark.matches);
  function apply() {
    document.documentElement.dataset.theme = isDark() ? "dark" : "light";
    toggle.textContent = isDark() ? "Light" : "Dark";
    announce("theme");
  }
  const toggle = button("", () => {
    work.theme = isDark() ? "light" : "dark";
    keep();
    apply();
  });
  prefersDark.addEventListener("change", apply);
  apply();
  return toggle;
}

function editorButton() {
  const toggle = button("Hide editor", () => {
    const hidden = document.body.classList.toggle("no-editor");
    toggle.textContent = hidden ? "Show editor" : "Hide editor";
  });
  return toggle;
}

function documentName() {
  const name = h("span", { class: "name" });
  const show = () => fill(name, work.doc.name);
  on("replaced", show);
  on("documents", show);
  return name;
}

/**
 * @param {Record<string, Doc[]>} examples by the titles of their groups
 * @param {Relations} relations
 */
export function toolbar(examples, relations) {
  const file = fileInput();
  const documents = new DocumentsDialog();
  const licences = h("a", { href: "licences.txt" }, "Licences");
  return h(
    "header",
    { class: "controls" },
    h("h1", {}, "bisim"),
    documentName(),
    documentMenu(examples, relations),
    button("New", () => replace(blankDocument())),
    button("Open…", () => file.click()),
    file,
    button("Documents…", () => documents.open()),
    documents.element,
    saveTextButton(),
    button("Save .caal", () => saveCAAL(relations)),
    button("Copy link", copyLink),
    h("span", { class: "controls right" }, editorButton(), themeButton(), licences),
  );
}
