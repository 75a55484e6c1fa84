// Builds the page, and opens its first document.
/** @import { Doc } from "./types.js" */
import { askStart } from "./api.js";
import { ChecksView } from "./checks.js";
import { divider } from "./divider.js";
import { guarded, h, notice } from "./dom.js";
import { editorPane } from "./editor.js";
import { withChecks } from "./examples.js";
import { ExplorerView } from "./explorer.js";
import { GameView } from "./game.js";
import { solverTopic } from "./help-topics.js";
import { HelpView } from "./help.js";
import { fromLink } from "./link.js";
import { Relations } from "./relations.js";
import { StepperView } from "./stepper.js";
import { processList } from "./suggest.js";
import { Tabs } from "./tabs.js";
import { toolbar } from "./toolbar.js";
import { announce, replace, restore, work } from "./work.js";

/**
 * @param {Relations} relations
 * @param {Doc[]} equationFiles
 */
function views(relations, equationFiles) {
  const explorer = new ExplorerView(relations);
  const game = new GameView(relations);
  const checks = new ChecksView(relations, {
    replay(check, source) {
      tabs.show("Explorer");
      return explorer.replay(check, source);
    },
    play(check) {
      tabs.show("Games");
      return game.play(check);
    },
  });
  const help = new HelpView();
  const stepper = new StepperView(relations, equationFiles, () => {
    tabs.show("Help");
    help.show(solverTopic);
  });
  const tabs = new Tabs({
    Checks: checks,
    Explorer: explorer,
    Games: game,
    Solver: stepper,
    Help: help,
  });
  return tabs.element;
}

/**
 * The same text is another model once its file says that it is timed.
 * @param {Doc} doc
 */
const identityOf = ({ text, timed }) => (timed ? `timed: ${text}` : text);

/**
 * The server's model is opened once. After that, and after a restart, the edits to it stay.
 * @param {Doc | null} served
 * @param {Doc[]} examples
 * @param {Relations} relations
 */
function openFirstDocument(served, examples, relations) {
  const firstVisit = !work.doc.text && work.earlier.length === 0;
  if (served && identityOf(served) !== work.served) {
    work.served = identityOf(served);
    replace({ ...served, checks: served.checks ?? withChecks(served, relations).checks });
  } else if (firstVisit && !location.hash) {
    const example = examples.find(({ name }) => name === "vending.ccs") ?? examples[0];
    replace(withChecks(example, relations));
  } else {
    announce("replaced");
  }
}

function followLink() {
  const { hash } = location;
  history.replaceState(null, "", location.pathname); // so that a reload keeps the edits made since
  if (hash) replace(fromLink(hash));
}

restore();
const start = await askStart();
const relations = new Relations(start.relations, start.default_relation);
const models = start.examples.filter(({ name }) => /\.t?ccs$/.test(name));
const equationFiles = start.examples.filter(({ name }) => name.endsWith(".eq"));

const editor = editorPane(relations);
document.body.append(
  toolbar({ Examples: models, "Protocols with data": start.protocols }, relations),
  notice,
  h("main", {}, editor, divider(editor), views(relations, equationFiles)),
  processList(),
);
openFirstDocument(start.model, models, relations);
addEventListener("hashchange", guarded(followLink));
await guarded(followLink)();
