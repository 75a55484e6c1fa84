// A drawn graph that can be panned, zoomed and saved as a picture.
/** @import { Arc, Vertex } from "./layout.js" */
import cytoscape from "cytoscape";
import { button, download, h } from "./dom.js";
import { graphStyle } from "./graph-style.js";
import { bend, boxFor, place } from "./layout.js";
import { on } from "./work.js";

// Fitting keeps the labels legible, and does not blow a small graph up.
const legibleZoom = 0.75;
const largestFittedZoom = 1.15;
const fitMargin = 24;

const largestPicture = 4000; // pixels each way

/** @param {number} index */
const arcID = (index) => `arc ${index}`;

export class Graph {
  /** The vertices and arcs that the layout was made for, as text that can be compared. */
  shape = "";

  /**
   * @param {string} title for screen readers
   * @param {(id: string) => unknown} [onTap] is given a vertex
   */
  constructor(title, onTap) {
    this.canvas = h("div", { class: "canvas", role: "img", "aria-label": title });
    this.caption = h("span", { class: "caption" });
    this.cy = cytoscape({
      container: this.canvas,
      layout: { name: "preset" },
      minZoom: 0.03,
      maxZoom: 2,
      boxSelectionEnabled: false,
      autounselectify: true,
    });
    const bar = h(
      "div",
      { class: "graph-bar" },
      this.caption,
      button("Fit", () => this.fit(0)),
      button("Picture", () => download("graph.png", this.picture())),
    );
    this.element = h("div", { class: "graph" }, bar, this.canvas);
    this.cy.on("tap", "node", (event) => onTap?.(event.target.id()));
    on("theme", () => this.cy.style(graphStyle()));
    new ResizeObserver(() => this.fit()).observe(this.canvas);
  }

  picture() {
    return this.cy.png({
      output: "blob",
      full: true,
      maxWidth: largestPicture,
      maxHeight: largestPicture,
      scale: 2,
      bg: getComputedStyle(this.canvas).backgroundColor,
    });
  }

  /** Shows the whole graph, or where that is too small to read, the current vertex. */
  fit(leastZoom = legibleZoom) {
    const { cy } = this;
    cy.resize().fit(undefined, fitMargin);
    const wholeZoom = cy.zoom();
    cy.zoom(Math.min(Math.max(wholeZoom, leastZoom), largestFittedZoom));
    const current = cy.$(".current");
    cy.center(wholeZoom < leastZoom && current.nonempty() ? current : cy.elements());
  }

  /** Pans to the current vertex if any of it is out of sight. */
  revealCurrent() {
    const current = this.cy.$(".current");
    if (current.empty()) return;
    const box = current.boundingBox();
    const view = this.cy.extent();
    const inSight =
      box.x1 >= view.x1 && box.x2 <= view.x2 && box.y1 >= view.y1 && box.y2 <= view.y2;
    if (!inSight) this.cy.center(current);
  }

  /**
   * Draws a graph. One of the same shape as the last keeps the user's pan and zoom.
   * @param {Vertex[]} vertices the root first
   * @param {Arc[]} arcs
   */
  draw(vertices, arcs) {
    const shape = JSON.stringify([
      vertices.map(({ id }) => id),
      arcs.map(({ from, to, label }) => [from, to, label]),
    ]);
    const reshaped = shape !== this.shape;
    this.cy.batch(() => {
      if (reshaped) this.layOut(vertices, arcs);
      this.decorate(vertices, arcs);
    });
    this.shape = shape;
    if (reshaped) {
      this.fit();
    } else {
      this.revealCurrent();
    }
  }

  /**
   * Replaces all the elements.
   * @param {Vertex[]} vertices
   * @param {Arc[]} arcs
   */
  layOut(vertices, arcs) {
    const places = place(vertices, arcs);
    const nodes = vertices.map(({ id, label }) => ({
      data: { id, ...boxFor(label) },
      position: places.get(id),
    }));
    const edges = arcs.map(({ from, to, label = "" }, index) => ({
      data: {
        id: arcID(index),
        source: from,
        target: to,
        label,
        bend: bend(places.get(from), places.get(to)),
      },
    }));
    this.cy.elements().remove();
    this.cy.style(graphStyle());
    this.cy.add([...nodes, ...edges]);
  }

  /**
   * Sets what may change within one shape: the classes, and the labels of vertices.
   * @param {Vertex[]} vertices
   * @param {Arc[]} arcs
   */
  decorate(vertices, arcs) {
    for (const { id, label, classes = "" } of vertices) {
      const node = this.cy.getElementById(id);
      node.data(boxFor(label));
      node.classes(classes);
    }
    for (const [index, { classes = "" }] of arcs.entries()) {
      this.cy.getElementById(arcID(index)).classes(classes);
    }
  }
}
