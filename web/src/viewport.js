// A window on a drawing. It is an element that scrolls, so touch and the wheel work as they do
// elsewhere, and no part of it is empty while some of the drawing is out of sight.
/** @import { Box } from "./layout.js" */
/** @import { Point } from "./route.js" */
import { h } from "./dom.js";

const leastZoom = 0.02;
const mostZoom = 3;

/** A press that moves fewer pixels is a click. */
const leastDrag = 4;

/** The pixels that are kept in sight round a box that is revealed, for its arrows. */
const surroundings = 40;

export class Viewport {
  zoom = 1;
  size = { width: 0, height: 0 };

  /** @type {SVGSVGElement | null} */
  content = null;

  /** The last press was a drag, and so its click chooses nothing. */
  dragged = false;

  element = h("div", { class: "canvas" });

  /** @param {() => void} onZoom */
  constructor(onZoom) {
    this.onZoom = onZoom;
    this.element.addEventListener("pointerdown", (event) => this.drag(event));
    this.element.addEventListener("wheel", (event) => this.pinch(event), { passive: false });
  }

  /**
   * @param {SVGSVGElement} content
   * @param {{width: number, height: number}} size
   */
  show(content, size) {
    this.content = content;
    this.size = size;
    this.element.replaceChildren(content);
  }

  /**
   * Returns the zoom at which all of a drawing is in sight.
   * @param {{width: number, height: number}} size
   */
  zoomToFit({ width, height }) {
    const { offsetWidth, offsetHeight } = this.element;
    return Math.min((offsetWidth - 2) / width, (offsetHeight - 2) / height);
  }

  /** @param {number} zoom */
  setZoom(zoom) {
    this.zoom = zoom;
    this.content?.setAttribute("width", `${this.size.width * zoom}`);
    this.content?.setAttribute("height", `${this.size.height * zoom}`);
    this.onZoom();
  }

  /**
   * @param {number} factor
   * @param {Point} [fixed] the point of the screen that stays put; the middle by default
   */
  zoomBy(factor, fixed) {
    if (!this.content) return;
    const frame = this.element.getBoundingClientRect();
    const { x, y } = fixed ?? { x: frame.x + frame.width / 2, y: frame.y + frame.height / 2 };
    const before = this.content.getBoundingClientRect();
    this.setZoom(Math.min(Math.max(this.zoom * factor, leastZoom), mostZoom));
    const after = this.content.getBoundingClientRect();
    const grown = after.width / before.width;
    const moved = { x: after.x + (x - before.x) * grown, y: after.y + (y - before.y) * grown };
    this.element.scrollBy(moved.x - x, moved.y - y);
  }

  /** @param {Box} box */
  centre({ x, y, width, height }) {
    const { element, zoom } = this;
    element.scrollTo(
      (x + width / 2) * zoom - element.clientWidth / 2,
      (y + height / 2) * zoom - element.clientHeight / 2,
    );
  }

  /**
   * Scrolls to a box, if it is out of sight or near the edge.
   * @param {Box} box
   */
  reveal(box) {
    const { scrollLeft, scrollTop, clientWidth, clientHeight } = this.element;
    const left = box.x * this.zoom - scrollLeft;
    const top = box.y * this.zoom - scrollTop;
    const right = clientWidth - left - box.width * this.zoom;
    const bottom = clientHeight - top - box.height * this.zoom;
    if (Math.min(left, top, right, bottom) < surroundings) this.centre(box);
  }

  /** @param {WheelEvent} event a pinch on a trackpad arrives as the wheel with Ctrl */
  pinch(event) {
    if (!event.ctrlKey && !event.metaKey) return;
    event.preventDefault();
    const turn = Math.min(Math.max(event.deltaY, -25), 25);
    this.zoomBy(Math.exp(-turn / 100), event);
  }

  /** @param {PointerEvent} press */
  drag(press) {
    const { element } = this;
    const { scrollLeft, scrollTop } = element;
    this.dragged = false;
    const onScrollbar =
      press.target === element &&
      (press.offsetX >= element.clientWidth || press.offsetY >= element.clientHeight);
    if (press.pointerType !== "mouse" || press.button !== 0 || onScrollbar) return;
    const released = new AbortController();
    const { signal } = released;
    const follow = (/** @type {PointerEvent} */ { x, y }) => {
      if (Math.hypot(x - press.x, y - press.y) >= leastDrag) this.dragged = true;
      if (this.dragged) element.scrollTo(scrollLeft + press.x - x, scrollTop + press.y - y);
    };
    addEventListener("pointermove", follow, { signal });
    addEventListener("pointerup", () => released.abort(), { signal });
    addEventListener("pointercancel", () => released.abort(), { signal });
  }
}
