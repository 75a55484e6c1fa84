// The line between the editor and the views, which the pointer or the arrow keys move.
import { h } from "./dom.js";
import { keep, work } from "./work.js";

// The editor's width, in percent of the window.
const narrowest = 15;
const usual = 34;
const widest = 75;

/** @type {Record<string, number | undefined>} */
const steps = { ArrowLeft: -3, ArrowRight: 3, Home: -100, End: 100 };

/** @param {HTMLElement} editor */
export function divider(editor) {
  const line = h("div", {
    class: "divider",
    role: "separator",
    tabindex: "0",
    "aria-label": "Width of the editor",
    "aria-orientation": "vertical",
    "aria-valuemin": String(narrowest),
    "aria-valuemax": String(widest),
  });
  let width = usual;

  /** @param {number} wanted */
  function resize(wanted) {
    width = Math.round(Math.max(narrowest, Math.min(wanted, widest)) * 10) / 10;
    editor.style.setProperty("--width", `${width}%`);
    line.setAttribute("aria-valuenow", String(width));
  }

  function store() {
    work.editorWidth = width;
    keep();
  }

  line.addEventListener("pointerdown", (event) => {
    event.preventDefault(); // which would select text on the way
    line.setPointerCapture(event.pointerId);
  });
  line.addEventListener("pointermove", ({ pointerId, clientX }) => {
    if (line.hasPointerCapture(pointerId)) resize((100 * clientX) / innerWidth);
  });
  line.addEventListener("pointerup", store);
  line.addEventListener("keydown", (event) => {
    const step = steps[event.key];
    if (!step) return;
    event.preventDefault();
    resize(width + step);
    store();
  });
  resize(work.editorWidth ?? usual);
  return line;
}
