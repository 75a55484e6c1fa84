// Whether the model is in timed CCS. It is if its document says so, or if it has a delay,
// which only the server can tell.
import { checkbox, controls, h, ticked } from "./dom.js";
import { announce, keep, on, work } from "./work.js";

/** The text was timed without its document saying so, when it could last be read. */
let hasDelay = false;

on("replaced", () => setHasDelay(false));

export const isTimed = () => Boolean(work.doc.timed) || hasDelay;

/** @param {boolean} found */
export function setHasDelay(found) {
  hasDelay = found;
  announce("timed");
}

/**
 * The switch that makes a model timed. It cannot turn off what a delay has turned on.
 * @param {() => void} onChange
 */
export function timedSwitch(onChange) {
  const box = checkbox();
  const reason = h("span", { class: "quiet", hidden: true }, "The model has a delay.");
  box.addEventListener("change", () => {
    work.doc.timed = box.checked || undefined; // which is not stored
    keep();
    announce("edited");
    announce("timed");
    onChange();
  });
  on("timed", () => {
    box.checked = isTimed();
    box.disabled = hasDelay;
    reason.hidden = !hasDelay;
  });
  const bar = controls(ticked("Timed CCS", box), reason);
  bar.classList.add("language");
  return bar;
}
