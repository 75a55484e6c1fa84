// Shows why a process has a transition, as a proof tree: premises above a line, and the
// conclusion below it.
/** @import { Edge, Source } from "./types.js" */
import { ask } from "./api.js";
import { button, code, fill, h, quiet } from "./dom.js";

/**
 * @typedef {object} Derivation
 * @property {string} rule
 * @property {string} from
 * @property {string} action
 * @property {string} to
 * @property {string} [condition]
 * @property {Derivation[]} [premises]
 */

/** A wide tree shrinks this far to fit, and then scrolls. */
const leastZoom = 0.8;

/** @type {Record<string, string>} */
const meanings = {
  Act: "a prefix does its action",
  Sum: "a choice does what one summand does",
  Par: "one part moves, and the others stay",
  Com: "two parts do an action and its complement, which is τ",
  Res: "a restriction passes what it does not forbid",
  Rel: "a relabelling renames the action",
  Con: "a name does what its definition does",
  Seq: "P ; Q does what P does, and becomes Q when P terminates",
  End: "parts in parallel terminate together",
  Time: "time passes in all parts at once",
};

/**
 * @param {Derivation} derivation
 * @returns {HTMLElement}
 */
function proofTree({ rule, from, action, to, condition, premises = [] }) {
  const label = action === "tau" ? "τ" : action;
  const arrow = h("span", { class: "arrow", role: "img", "aria-label": `does ${label} to` }, label);
  return h(
    "div",
    { class: "inference" },
    h("div", { class: "premises" }, ...premises.map(proofTree)),
    h("div", { class: "conclusion" }, code(from), arrow, code(to)),
    // The definition that is Con's condition can be read in its premise.
    h("div", { class: "rule" }, h("b", {}, rule), rule !== "Con" && condition),
  );
}

/**
 * @param {Derivation} derivation
 * @returns {string[]}
 */
function rulesOf({ rule, premises = [] }) {
  return [...premises.flatMap(rulesOf), ...rule.split(", ")];
}

/** @param {Derivation} derivation */
function legend(derivation) {
  const rules = [...new Set(rulesOf(derivation))].filter((rule) => rule in meanings);
  return quiet(rules.map((rule) => `${rule}: ${meanings[rule]}.`).join(" "));
}

export class DerivationPane {
  element = h("section", { class: "derivation", "aria-label": "Derivation", hidden: true });

  /** @param {Source & {left: string, expanded: number[], from: number, edge: Edge}} transition */
  async show(transition) {
    const opener = document.activeElement;
    /** @type {Derivation} */
    const derivation = await ask("derive", transition);
    const close = button("Close", () => {
      this.hide();
      if (opener instanceof HTMLElement) opener.focus();
    });
    const attributes = { class: "proof", tabindex: "0", role: "group", "aria-label": "Proof tree" };
    const tree = proofTree(derivation);
    const proof = h("div", attributes, tree);
    const heading = h("header", {}, h("h2", {}, "Derivation"), close);
    fill(this.element, heading, proof, legend(derivation));
    this.element.hidden = false;
    tree.style.zoom = String(Math.max(leastZoom, proof.clientWidth / proof.scrollWidth));
    proof.focus();
  }

  hide() {
    this.element.hidden = true;
  }
}
