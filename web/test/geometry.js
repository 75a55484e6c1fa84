// Measures a graph as the browser has drawn it, knowing nothing of how it was laid out.
/** @import { Locator } from "playwright-core" */

/**
 * Runs in the page. Returns what is drawn over what, by following each arrow in short steps.
 * @param {Element} graph
 */
function collisionsIn(graph) {
  /** @param {string} selector */
  const boxesOf = (selector) =>
    [...graph.querySelectorAll(selector)].map((element) => ({
      name: element.parentElement?.textContent,
      box: /** @type {SVGGraphicsElement} */ (element).getBBox(),
      owner: element.parentElement,
    }));
  const touch = 1; // an arrow starts on the outline of its state
  /**
   * @param {{x: number, y: number, width?: number, height?: number}} a
   * @param {DOMRect} b
   */
  const overlap = ({ x, y, width = 0, height = 0 }, b) =>
    x + width > b.x + touch &&
    x < b.x + b.width - touch &&
    y + height > b.y + touch &&
    y < b.y + b.height - touch;
  const obstacles = [...boxesOf(".state rect"), ...boxesOf(".arc text")];
  const found = new Set();
  for (const line of graph.querySelectorAll(".arc path, .arc polygon")) {
    if (!(line instanceof SVGGeometryElement)) continue;
    const bounds = line.getBBox();
    const near = obstacles.filter(({ box }) => overlap(bounds, box));
    const length = near.length > 0 ? line.getTotalLength() : 0;
    for (let along = 0; along < length; along += 4) {
      const point = line.getPointAtLength(along);
      const hit = near.find(({ box }) => overlap(point, box));
      if (hit) found.add(`the arrow ${line.parentElement?.textContent} crosses ${hit.name}`);
    }
  }
  for (const a of obstacles) {
    const b = obstacles.find(({ owner, box }) => owner !== a.owner && overlap(a.box, box));
    if (b) found.add(`${a.name} covers ${b.name}`);
  }
  for (const { name, box, owner } of boxesOf(".state text")) {
    const outline = owner?.querySelector("rect")?.getBBox();
    if (!outline || box.width > outline.width) found.add(`${name} is wider than its state`);
  }
  return [...found];
}

/**
 * Runs in the page. Returns what the user sees of a graph.
 * @param {Element} graph
 */
function sightOf(graph) {
  const frame = /** @type {Element} */ (graph.querySelector(".canvas")).getBoundingClientRect();
  const drawing = /** @type {SVGSVGElement} */ (graph.querySelector(".canvas svg"));
  const whole = drawing.getBoundingClientRect();
  /** @param {Element} element */
  function inSight(element) {
    const { left, right, top, bottom } = element.getBoundingClientRect();
    return left >= frame.left && right <= frame.right && top >= frame.top && bottom <= frame.bottom;
  }
  const zoom = drawing.getScreenCTM()?.a ?? 0;
  const sizes = [...drawing.querySelectorAll("text")].map((text) => {
    const { display, fontSize } = getComputedStyle(text);
    return display === "none" ? 0 : parseFloat(fontSize) * zoom;
  });
  const states = [...drawing.querySelectorAll(".state")];
  const cut = whole.top < frame.top - 1 || whole.bottom > frame.bottom + 1;
  return {
    states: states.length,
    statesInSight: states.filter(inSight).length,
    currentInSight: [...drawing.querySelectorAll(".current")].some(inSight),
    smallestText: Math.min(...sizes),
    wastesRoom: cut && (whole.top > frame.top + 1 || whole.bottom < frame.bottom - 20),
  };
}

/**
 * Waits until a graph has been laid out.
 * @param {Locator} graph
 */
export const drawn = (graph) => graph.locator('.canvas[aria-busy="false"] svg').waitFor();

/** @param {Locator} graph */
export async function collisions(graph) {
  await drawn(graph);
  return graph.evaluate(collisionsIn);
}

/** @param {Locator} graph */
export async function sight(graph) {
  await drawn(graph);
  return graph.evaluate(sightOf);
}
