/** @import { Doc } from "./types.js" */
import { checksView } from "./checks.js";
import { button, fill, guarded, h, notice } from "./dom.js";
import { editorPane } from "./editor.js";
import { explorerView } from "./explorer.js";
import { gameView } from "./game.js";
import { stepperView } from "./stepper.js";
import { toolbar, withChecks } from "./toolbar.js";
import { announce, fromLink, names, on, replace, restore, work } from "./work.js";

/** @typedef {{element: HTMLElement, enter?: () => unknown}} View */

/** @param {Record<string, View>} views */
function tabbed(views) {
  const titles = Object.keys(views);
  const panels = titles.map((title) => h("div", { role: "tabpanel", class: "stack", id: `${title}-panel`, "aria-labelledby": `${title}-tab` }, views[title].element));
  const tabs = titles.map((title) => button(title, () => show(title) ?? views[title].enter?.(), { role: "tab", id: `${title}-tab`, "aria-controls": `${title}-panel` }));
  /** @param {string} shown @returns {undefined} */
  function show(shown) {
    titles.forEach((title, i) => {
      [panels[i].hidden, tabs[i].tabIndex] = [title !== shown, title === shown ? 0 : -1];
      tabs[i].setAttribute("aria-selected", String(title === shown));
    });
  }
  const list = h("div", { role: "tablist", "aria-label": "Views" }, ...tabs);
  list.addEventListener("keydown", (event) => {
    const by = { ArrowRight: 1, ArrowLeft: tabs.length - 1 }[event.key];
    const next = by && tabs[(tabs.findIndex((tab) => tab === event.target) + by) % tabs.length];
    if (next) next.focus();
    if (next) next.click();
  });
  show(titles[0]);
  return { element: h("section", { class: "views", "aria-label": "Views" }, list, ...panels), show };
}

function followLink() {
  const { hash } = location;
  history.replaceState(null, "", "/"); // so that a reload keeps the edits made since
  if (hash) replace(fromLink(hash));
}

restore();
/** @type {{model: Doc | null, examples: Doc[]}} */
const { model, examples } = await (await fetch("api/v1/start")).json();
const models = examples.filter(({ name }) => name.endsWith(".ccs"));

const header = toolbar(models);
const [explorer, game] = [explorerView(), gameView()];
const checks = checksView({
  replay: (answer, text) => views.show("Explorer") ?? explorer.replay(answer, text),
  play: (check) => views.show("Games") ?? game.play(check),
});
const views = tabbed({ Checks: checks, Explorer: explorer, Games: game, Solver: stepperView(examples.filter(({ name }) => name.endsWith(".eq"))) });
const processes = h("datalist", { id: "processes" });
on("names", () => fill(processes, ...names.map((value) => h("option", { value }))));
document.body.append(header, notice, h("main", {}, editorPane(), views.element), processes);

// The server's model is opened once. After that, and after a restart, the edits to it stay.
if (model && model.text !== work.served) {
  work.served = model.text;
  replace(model.checks ? model : { ...withChecks(model), text: model.text });
} else if (!work.doc.text && !work.earlier.length && !location.hash) {
  replace(withChecks(models.find(({ name }) => name === "vending.ccs") ?? models[0]));
} else {
  announce("replaced");
}
addEventListener("hashchange", guarded(followLink));
await guarded(followLink)();
