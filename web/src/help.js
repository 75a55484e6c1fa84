// The view of the help, which can be read beside the editor.
/** @import { Block } from "./help-topics.js" */
import { button, code, controls, h } from "./dom.js";
import { topics } from "./help-topics.js";

/**
 * Three spaces part the forms that share a row.
 * @param {[string, string]} row
 */
function formRow([forms, meaning]) {
  const head = h("th", { scope: "row" }, ...forms.split("   ").map(code));
  return h("tr", {}, head, h("td", {}, meaning));
}

/** @param {Block} block */
function blockElement(block) {
  if (typeof block === "string") return h("p", {}, block);
  if ("example" in block) return h("pre", {}, block.example);
  return h("table", {}, h("tbody", {}, ...block.forms.map(formRow)));
}

export class HelpView {
  /** @type {Map<string, HTMLElement>} */
  headings = new Map();

  constructor() {
    const contents = Object.keys(topics).map((title) => button(title, () => this.show(title)));
    const sections = Object.entries(topics).map(([title, blocks]) => {
      const heading = h("h2", { tabindex: "-1" }, title);
      this.headings.set(title, heading);
      return h("section", {}, heading, ...blocks.map(blockElement));
    });
    this.element = h("div", { class: "view scrolling help" }, controls(...contents), ...sections);
  }

  /** @param {string} title of a topic */
  show(title) {
    const heading = this.headings.get(title);
    heading?.focus();
    heading?.scrollIntoView();
  }
}
