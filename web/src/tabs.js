// Views of which one is shown at a time, under a row of tabs.
import { button, h } from "./dom.js";

/**
 * @typedef {object} View
 * @property {HTMLElement} element
 * @property {() => unknown} [enter] is called when the user opens its tab
 */

export class Tabs {
  /** @param {Record<string, View>} views by title; the first is shown */
  constructor(views) {
    this.pages = Object.entries(views).map(([title, view]) => this.page(title, view));
    const tabs = this.pages.map(({ tab }) => tab);
    const panels = this.pages.map(({ panel }) => panel);
    const list = h("div", { role: "tablist", "aria-label": "Views" }, ...tabs);
    list.addEventListener("keydown", (event) => followArrow(event, tabs));
    this.element = h("section", { class: "views", "aria-label": "Views" }, list, ...panels);
    this.show(this.pages[0].title);
  }

  /**
   * @param {string} title
   * @param {View} view
   */
  page(title, view) {
    const tabID = `${title}-tab`;
    const panelID = `${title}-panel`;
    const open = () => {
      this.show(title);
      return view.enter?.();
    };
    const tab = button(title, open, { role: "tab", id: tabID, "aria-controls": panelID });
    const attributes = { role: "tabpanel", class: "stack", id: panelID, "aria-labelledby": tabID };
    return { title, tab, panel: h("div", attributes, view.element) };
  }

  /** @param {string} shown a title */
  show(shown) {
    for (const { title, tab, panel } of this.pages) {
      const selected = title === shown;
      panel.hidden = !selected;
      tab.tabIndex = selected ? 0 : -1; // the arrow keys reach the others
      tab.setAttribute("aria-selected", String(selected));
    }
  }
}

/**
 * Opens the next or the previous tab, round the ends.
 * @param {KeyboardEvent} event
 * @param {HTMLElement[]} tabs
 */
function followArrow({ key, target }, tabs) {
  if (key !== "ArrowRight" && key !== "ArrowLeft") return;
  const from = tabs.findIndex((tab) => tab === target);
  const to = key === "ArrowRight" ? from + 1 : from - 1;
  const next = tabs[(to + tabs.length) % tabs.length];
  next.focus();
  next.click();
}
