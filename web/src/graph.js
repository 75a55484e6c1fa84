// A drawn graph that can be scrolled, zoomed, read by keyboard and exported.
//
// Left to itself it shows the terms if all of them are legible at once, and else numbers. What is
// still too large is first shown at a legible size round the current vertex. "Fit" shows all of it,
// as an overview if the labels of its arcs would be too small to read.
/** @import { Picture } from "./graph-export.js" */
/** @import { Arc, Drawing, Vertex, View } from "./layout.js" */
import { button, code, download, field, fill, guarded, h, messageOf, select } from "./dom.js";
import { figureOf, hasClass } from "./figure.js";
import { toPNG, toSVG, toTikZ } from "./graph-export.js";
import { fontSize, layOut } from "./layout.js";
import { Viewport } from "./viewport.js";

// Sizes of text on the screen, in pixels. Below the least it is left out, and a state is a dot.
const legibleText = 10;
const comfortableText = 12;
const largestText = 17;
const leastText = 4.5;

const zoomStep = 1.3;
const scrollbar = 16; // about its width

/** More vertices never fit with their terms, so that layout is not tried. */
const mostWithTerms = 24;

/** A term that is no longer takes the room of a number. */
const shortTerm = 4;

/** Above these a graph opens as an overview: labels double the layers, and the time. */
const mostLabelled = { vertices: 100, arcs: 400 };

/** The most arcs that the line below the drawing lists. */
const mostListed = 30;

/** @type {Record<string, number>} how far each key moves through the vertices */
const keySteps = {
  ArrowRight: 1,
  ArrowDown: 1,
  ArrowLeft: -1,
  ArrowUp: -1,
  Home: -Infinity,
  End: Infinity,
};

export class Graph {
  /** @type {{vertices: Vertex[], arcs: Arc[]}} what was last asked for */
  wanted = { vertices: [], arcs: [] };

  /** The wanted graph without its classes, as text that can be compared. */
  shape = "";

  /** @type {Map<View, Promise<Drawing>>} of that shape */
  drawings = new Map();
  layouts = new AbortController();

  /** @type {(Omit<Picture, "note"> & ReturnType<typeof figureOf>) | null} */
  shown = null;

  /** Counts the calls of refresh, so that only the last one paints. */
  refreshes = 0;

  /** "Fit" was the last thing that set the zoom. */
  fitted = false;

  caption = h("span", { class: "caption" });
  note = h("code", { class: "note" });
  detail = h("p", { class: "detail", tabindex: "0" });
  viewport = new Viewport(() => this.markDistance());
  view = select([
    ["", "Automatic"],
    ["terms", "Terms"],
    ["numbers", "Numbers"],
    ["overview", "Numbers, no actions"],
  ]);

  /**
   * @param {string} title for screen readers
   * @param {(id: string) => unknown} [onTap] is given a vertex
   */
  constructor(title, onTap) {
    this.title = title;
    this.onTap = onTap;
    this.viewField = field("States", this.view);
    this.options = h(
      "div",
      { class: "options" },
      this.viewField,
      button("Export SVG", () => this.save("graph.svg", toSVG)),
      button("Export TikZ", () => this.save("graph.tex", toTikZ)),
      button("Export PNG", () => this.save("graph.png", toPNG)),
    );
    const menu = h("details", {}, h("summary", {}, "Options"), this.options);
    const bar = h(
      "div",
      { class: "graph-bar" },
      this.caption,
      button("−", () => this.zoomBy(1 / zoomStep), { "aria-label": "Zoom out" }),
      button("+", () => this.zoomBy(zoomStep), { "aria-label": "Zoom in" }),
      button("Fit", () => this.fit()),
      menu,
    );
    this.canvas = this.viewport.element;
    this.element = h("div", { class: "graph" }, bar, this.note, this.canvas, this.detail);
    closeWhenLeft(menu);
    this.view.addEventListener("change", () => this.refresh());
    new ResizeObserver(() => this.refresh()).observe(this.canvas, { box: "border-box" });
  }

  /**
   * Draws a graph, in its own time. One of the same shape as the last keeps the user's zoom.
   * @param {Vertex[]} vertices the root first
   * @param {Arc[]} arcs
   */
  draw(vertices, arcs) {
    this.wanted = { vertices, arcs };
    this.viewField.hidden = !vertices[0]?.number;
    const shape = JSON.stringify([
      vertices.map((vertex) => [vertex.id, vertex.label, hasClass(vertex, "open")]),
      arcs.map(({ from, to, labels }) => [from, to, labels]),
    ]);
    if (shape !== this.shape) {
      this.shape = shape;
      this.layouts.abort();
      this.layouts = new AbortController();
      this.drawings.clear();
      this.fitted = false;
      this.refresh();
    } else if (this.shown && this.canvas.ariaBusy !== "true") {
      this.decorate();
      this.viewport.reveal(this.shown.drawing.boxes[this.current]);
    }
  }

  /** The index of the current vertex, or else of the root. */
  get current() {
    return Math.max(this.wanted.vertices.findIndex((vertex) => hasClass(vertex, "current")), 0);
  }

  fit() {
    this.fitted = true;
    return this.refresh();
  }

  /** @param {number} factor */
  async zoomBy(factor) {
    const labelsLeftOut = this.shown?.drawing.view === "overview" && this.views()[0] !== "overview";
    if (factor > 1 && labelsLeftOut) {
      this.fitted = false;
      await this.refresh();
    } else {
      this.viewport.zoomBy(factor);
    }
  }

  /** @returns {View[]} those to try before "Fit", the most telling first */
  views() {
    const { vertices, arcs } = this.wanted;
    if (!vertices[0]?.number) return ["terms"];
    if (this.view.value) return [/** @type {View} */ (this.view.value)];
    if (vertices.length > mostLabelled.vertices) return ["overview"];
    if (arcs.length > mostLabelled.arcs) return ["overview"];
    if (vertices.every(({ label }) => label.length <= shortTerm)) return ["terms"];
    return vertices.length > mostWithTerms ? ["numbers"] : ["terms", "numbers"];
  }

  /** @param {Drawing} drawing */
  textWhenFitted(drawing) {
    return this.viewport.zoomToFit(drawing) * fontSize(drawing.view);
  }

  /** @param {View} view */
  drawingIn(view) {
    const { vertices, arcs } = this.wanted;
    const drawing = this.drawings.get(view) ?? layOut(vertices, arcs, view, this.layouts.signal);
    this.drawings.set(view, drawing);
    return drawing;
  }

  /** Returns the first drawing that is legible as a whole, or else the most compact. */
  async bestDrawing() {
    const { signal } = this.layouts;
    const views = this.views();
    if (this.fitted && !this.view.value && !this.viewField.hidden) views.push("overview");
    for (const view of views.slice(0, -1)) {
      const drawing = await this.drawingIn(view);
      signal.throwIfAborted();
      if (this.textWhenFitted(drawing) >= legibleText) return drawing;
    }
    return this.drawingIn(views[views.length - 1]);
  }

  /** Chooses the view and the zoom anew. A graph out of sight waits until it has a size. */
  async refresh() {
    this.refreshes++;
    const refresh = this.refreshes;
    if (this.wanted.vertices.length === 0) return this.clear("");
    this.canvas.ariaBusy = "true";
    if (this.canvas.offsetHeight === 0) return;
    try {
      const drawing = await this.bestDrawing();
      if (refresh === this.refreshes) this.paint(drawing);
    } catch (error) {
      if (refresh !== this.refreshes) return;
      this.drawings.clear();
      this.clear(`The graph is not drawn: ${messageOf(error)}.`);
    }
  }

  /** @param {string} reason */
  clear(reason) {
    this.shown = null;
    this.canvas.ariaBusy = "false";
    fill(this.canvas);
    fill(this.detail, reason);
  }

  /** @param {Drawing} drawing of the wanted graph */
  paint(drawing) {
    const { vertices, arcs } = this.wanted;
    const hadFocus = this.canvas.contains(document.activeElement);
    if (drawing !== this.shown?.drawing) {
      this.shown = { vertices, arcs, drawing, ...figureOf(vertices, arcs, drawing) };
      this.listen(this.shown);
      this.viewport.show(this.shown.root, drawing);
    }
    this.decorate();
    this.viewport.setZoom(this.firstTextSize(drawing) / fontSize(drawing.view));
    this.viewport.centre(drawing.boxes[this.current]);
    this.canvas.ariaBusy = "false";
    if (hadFocus) this.shown.states[this.current].focus({ preventScroll: true });
  }

  /**
   * Returns a size that shows all of a drawing, or else its whole width, or else is comfortable.
   * @param {Drawing} drawing
   */
  firstTextSize(drawing) {
    const whole = this.textWhenFitted(drawing);
    if (this.fitted || whole >= legibleText) return Math.min(whole, largestText);
    const across = this.textWhenFitted({ ...drawing, width: drawing.width + scrollbar, height: 1 });
    return across >= legibleText ? Math.min(across, comfortableText) : comfortableText;
  }

  markDistance() {
    if (!this.shown) return;
    const text = this.viewport.zoom * fontSize(this.shown.drawing.view);
    this.canvas.dataset.view = this.shown.drawing.view;
    this.canvas.classList.toggle("far", text < leastText);
  }

  /** @param {ReturnType<typeof figureOf>} figure */
  listen({ root, states, lines }) {
    root.setAttribute("role", "group");
    root.setAttribute("aria-label", this.title);
    for (const [i, state] of states.entries()) {
      state.setAttribute("role", this.onTap ? "button" : "img");
      state.addEventListener("pointerenter", () => this.describe(i));
      state.addEventListener("pointerleave", () => this.describe());
      state.addEventListener("focus", () => this.describe(i));
      state.addEventListener("blur", () => this.describe());
      state.addEventListener("keydown", (event) => this.pressed(event, i));
      state.addEventListener("click", () => {
        if (!this.viewport.dragged) this.tap(i);
      });
    }
    for (const [i, line] of lines.entries()) {
      line.setAttribute("aria-hidden", "true");
      const choose = () => !this.viewport.dragged && this.shown?.arcs[i].choose?.();
      line.addEventListener("click", guarded(choose));
    }
  }

  /** @param {number} index of a vertex */
  tap(index) {
    if (this.shown && this.canvas.ariaBusy !== "true") this.onTap?.(this.shown.vertices[index].id);
  }

  /**
   * @param {KeyboardEvent} event
   * @param {number} index of the vertex that has the keyboard
   */
  pressed(event, index) {
    if (!this.shown || event.altKey || event.ctrlKey || event.metaKey) return;
    const { states, drawing } = this.shown;
    if (event.key === "Enter" || event.key === " ") {
      event.preventDefault();
      this.tap(index);
    } else if (event.key in keySteps) {
      event.preventDefault();
      const next = Math.min(Math.max(index + keySteps[event.key], 0), states.length - 1);
      states[next].focus({ preventScroll: true });
      this.viewport.reveal(drawing.boxes[next]);
    }
  }

  /** Sets what may change within one shape. The Tab key stops at the current vertex only. */
  decorate() {
    if (!this.shown) return;
    Object.assign(this.shown, this.wanted);
    const { vertices, arcs, states, lines } = this.shown;
    const { current } = this;
    for (const [i, { number, label, classes = "" }] of vertices.entries()) {
      states[i].setAttribute("class", `state ${classes}`);
      states[i].setAttribute("tabindex", i === current ? "0" : "-1");
      states[i].setAttribute("aria-label", number ? `State ${number}: ${label}` : label);
    }
    for (const [i, { classes = "", choose }] of arcs.entries()) {
      lines[i].setAttribute("class", `arc ${classes}${choose ? " choosable" : ""}`);
    }
    this.describe();
  }

  /**
   * Writes a vertex in full below the drawing.
   * @param {number} [index] of one that is pointed at, whose arcs are then marked and listed
   */
  describe(index) {
    if (!this.shown) return;
    const { vertices, arcs, lines } = this.shown;
    const described = vertices[index ?? this.current] ?? vertices[0];
    const { id, number, label, detail = label } = described;
    const leaves = (/** @type {Arc} */ { from }) => index !== undefined && from === id;
    for (const [i, arc] of arcs.entries()) lines[i].classList.toggle("pointed", leaves(arc));
    const moves = arcs.filter(leaves).flatMap(({ labels = [], to }) => {
      return labels.map((action) => `${action} → ${to}`);
    });
    if (moves.length > mostListed) moves.splice(mostListed, Infinity, "…");
    const listed = moves.length > 0 && h("span", { class: "quiet" }, ` ${moves.join(" · ")}`);
    this.detail.classList.toggle("pointing", index !== undefined);
    fill(this.detail, number && h("b", {}, `${number} `), code(detail), listed);
  }

  /**
   * @param {string} name of the file
   * @param {(picture: Picture) => Blob | Promise<Blob>} write
   */
  async save(name, write) {
    if (!this.shown) throw new Error("There is no graph to export yet.");
    download(name, await write({ ...this.shown, note: this.note.textContent ?? "" }));
  }
}

/** @param {HTMLDetailsElement} menu */
function closeWhenLeft(menu) {
  addEventListener("click", ({ target }) => {
    const inside = target instanceof Node && menu.contains(target);
    if (!inside) menu.open = false;
  });
  menu.addEventListener("keydown", ({ key }) => {
    if (key !== "Escape") return;
    menu.open = false;
    menu.querySelector("summary")?.focus();
  });
}
