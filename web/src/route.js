// Turns the corners that the layout gives an arrow into a smooth line with a head.
//
// An arrow runs straight down through a layer, and slants only in the gap between two, where there
// is no state and no label. A slant becomes a curve that leaves and arrives upright. That curve
// stays within the rectangle of its two ends, and so within the gap.

/** @typedef {{x: number, y: number}} Point */
/** @typedef {[Point, Point, Point]} Curve the two control points of a Bézier curve, and its end */
/** @typedef {{start: Point, curves: Curve[], head: Point[]}} Route */

const headLength = 7;
const headWidth = 6;

/**
 * @param {Point} a
 * @param {Point} b
 */
const distance = (a, b) => Math.hypot(b.x - a.x, b.y - a.y);

/**
 * @param {Point} from
 * @param {Point} to
 * @returns {Curve}
 */
function upright(from, to) {
  const pull = (to.y - from.y) * 0.4;
  return [{ x: from.x, y: from.y + pull }, { x: to.x, y: to.y - pull }, to];
}

/**
 * Returns the head of an arrow, and the middle of its base, where the line ends.
 * @param {Point} tip
 * @param {Point} from a point that the head points away from
 */
function headAt(tip, from) {
  const length = distance(from, tip);
  const along = { x: (tip.x - from.x) / length, y: (tip.y - from.y) / length };
  const base = { x: tip.x - along.x * headLength, y: tip.y - along.y * headLength };
  const wing = (/** @type {number} */ side) => ({
    x: base.x + (side * along.y * headWidth) / 2,
    y: base.y - (side * along.x * headWidth) / 2,
  });
  return { base, head: [tip, wing(1), wing(-1)] };
}

/**
 * The tail stays upright for as long as a head, so that it cuts across no head beside it.
 * @param {Point[]} corners from the source to the target
 * @returns {Route}
 */
export function routeThrough(corners) {
  const [start] = corners;
  const tip = corners[corners.length - 1];
  const down = Math.sign(tip.y - start.y);
  const tail = { x: start.x, y: start.y + down * headLength };
  const { base, head } = headAt(tip, { x: tip.x, y: tip.y - down });
  const between = corners.filter(({ y }) => (y - tail.y) * down > 0 && (base.y - y) * down > 0);
  const points = [start, tail, ...between, base];
  return { start, curves: points.slice(1).map((to, i) => upright(points[i], to)), head };
}

/** How far the control points of a loop lie above and below its ends. */
const loopFlare = 11;

/**
 * Returns a round loop that reaches as far from the side of its state as the layout's angular one.
 * @param {Point[]} corners
 * @returns {Route}
 */
export function loopThrough(corners) {
  const [start] = corners;
  const tip = corners[corners.length - 1];
  const offsets = corners.map(({ x }) => x - start.x);
  const reach = Math.min(...offsets) + Math.max(...offsets); // one of the two is 0
  const x = start.x + reach * 1.25; // a Bézier curve goes about three quarters of the way
  const flare = Math.sign(tip.y - start.y) * loopFlare;
  const returning = { x, y: tip.y + flare };
  const { base, head } = headAt(tip, returning);
  return { start, curves: [[{ x, y: start.y - flare }, returning, base]], head };
}
