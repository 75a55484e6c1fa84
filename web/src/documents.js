// The dialog that lists the documents in this browser, to rename, open or delete them.
/** @import { OpenDoc } from "./types.js" */
import { button, controls, fill, h, quiet } from "./dom.js";
import { discard, keep, rename, replace, work } from "./work.js";

/**
 * Returns a document's first line that is no comment. Many have the same name.
 * @param {OpenDoc} doc
 */
function firstLine({ text }) {
  return text.match(/^[ \t]*[^\s*/].{0,80}/m)?.[0].trim() ?? "No definitions";
}

/** @param {OpenDoc} doc */
function nameInput(doc) {
  const input = h("input", { value: doc.name, "aria-label": "Name", spellcheck: "false" });
  input.addEventListener("change", () => {
    const name = input.value.trim();
    if (name) rename(doc, name);
    input.value = doc.name;
  });
  return input;
}

export class DocumentsDialog {
  list = h("ul", { class: "documents" });
  element = h(
    "dialog",
    { "aria-label": "Documents" },
    h("h2", {}, "Documents in this browser"),
    quiet("Type over a name to change it. The last twelve that were replaced are kept."),
    this.list,
    button("Close", () => this.close()),
  );

  open() {
    keep(); // which takes in the documents of other tabs
    this.refresh();
    this.element.showModal();
  }

  close() {
    this.element.close();
    fill(this.list);
  }

  refresh() {
    fill(this.list, ...[work.doc, ...work.earlier].map((doc) => this.row(doc)));
  }

  /** @param {OpenDoc} doc */
  row(doc) {
    const open = () => {
      replace(doc);
      this.close();
    };
    const remove = () => {
      if (!confirm(`Delete ${doc.name} and its checks? This cannot be undone.`)) return;
      discard(doc);
      this.refresh();
    };
    const opener = doc === work.doc ? h("span", {}, "In the editor") : button("Open", open);
    const bar = controls(nameInput(doc), opener, button("Delete", remove));
    return h("li", {}, bar, h("code", { class: "quiet" }, firstLine(doc)));
  }
}
