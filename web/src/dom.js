// Small builders of elements. Strings only ever become text nodes, so nothing in
// a model can become markup.

/** @typedef {Node | string | false | null | undefined} Child one that is falsy is left out */
/** @typedef {Record<string, string | boolean | undefined>} Attributes true is present and empty */
/** @typedef {[value: string, label: string]} Option */

/**
 * Builds an HTML element.
 * @template {keyof HTMLElementTagNameMap} K
 * @param {K} tag
 * @param {Attributes} [attributes]
 * @param {...Child} children
 * @returns {HTMLElementTagNameMap[K]}
 */
export function h(tag, attributes = {}, ...children) {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (value === false || value === undefined) continue;
    element.setAttribute(name, value === true ? "" : value);
  }
  fill(element, ...children);
  return element;
}

/**
 * Replaces an element's children. If the keyboard was among them, it moves to the
 * first new button.
 * @param {Element} element
 * @param {...Child} children
 */
export function fill(element, ...children) {
  const hadFocus = element !== document.activeElement && element.contains(document.activeElement);
  element.replaceChildren(...children.flatMap((child) => child || []));
  if (hadFocus) focusFirst(element, "button:enabled, [tabindex]");
}

/**
 * Moves the keyboard to the first match within an element, if there is one.
 * @param {Element} element
 * @param {string} selector
 */
export function focusFirst(element, selector) {
  const match = element.querySelector(selector);
  if (match instanceof HTMLElement) match.focus();
}

/**
 * @param {Child | Child[]} label
 * @param {() => unknown} action whatever it throws is shown to the user
 * @param {Attributes} [attributes]
 */
export function button(label, action, attributes = {}) {
  const element = h("button", { type: "button", ...attributes }, ...[label].flat());
  element.addEventListener("click", guarded(action));
  return element;
}

/** @param {Option[]} options */
export function select(options) {
  return h("select", {}, ...options.map(([value, label]) => h("option", { value }, label)));
}

/**
 * @param {string} label
 * @param {HTMLElement} control
 */
export function field(label, control) {
  return h("label", { class: "field" }, h("span", {}, label), control);
}

export const checkbox = () => h("input", { type: "checkbox" });

/**
 * A checkbox with its label after it.
 * @param {string} label
 * @param {HTMLInputElement} box
 */
export const ticked = (label, box) => h("label", { class: "ticked" }, box, label);

/**
 * A field on a line of its own.
 * @param {string} label
 * @param {HTMLElement} control
 */
export function wideField(label, control) {
  const element = field(label, control);
  element.classList.add("wide");
  return element;
}

/** @param {...Child} children */
export const controls = (...children) => h("div", { class: "controls" }, ...children);

/** @param {string} text */
export const code = (text) => h("code", {}, text);

/** @param {string} text */
export const quiet = (text) => h("p", { class: "quiet" }, text);

/** A line that screen readers announce when it changes. */
export const statusLine = (text = "") => h("p", { class: "status", role: "status" }, text);

/**
 * A warning, hidden at first, that what is shown is about an earlier model.
 * @param {string} text
 */
export const staleWarning = (text) => h("p", { class: "stale", hidden: true }, text);

/**
 * @param {string} heading
 * @param {Child[]} content
 * @param {string} [contentClass]
 */
export function tableRow(heading, content, contentClass) {
  const head = h("th", { scope: "row" }, heading);
  return h("tr", {}, head, h("td", { class: contentClass }, ...content));
}

/** An input for a process: a name of the model, or an expression such as Queue([]). */
export function processInput() {
  return h("input", { list: "processes", spellcheck: "false", autocomplete: "off", size: "9" });
}

/**
 * Sets what a datalist suggests.
 * @param {HTMLDataListElement} list
 * @param {string[]} values
 */
export function suggest(list, values) {
  fill(list, ...values.map((value) => h("option", { value })));
}

/** The bar in which {@link tell} writes. */
export const notice = h("div", { class: "notice", role: "alert" });

/** @param {string} message its later lines keep their columns, as a run needs */
export function tell(message) {
  const [first, ...rest] = message.split("\n");
  const details = rest.length > 0 && h("pre", { tabindex: "0" }, rest.join("\n"));
  fill(notice, h("div", {}, first, details), button("Dismiss", clearNotice));
}

export function clearNotice() {
  fill(notice);
}

/** @param {unknown} error */
export const messageOf = (error) => (error instanceof Error ? error.message : String(error));

/**
 * What the notice last said of an action that failed.
 * @type {Node | null}
 */
let failure = null;

/**
 * Wraps an action so that whatever it throws is shown to the user, until a later one succeeds.
 * @template {unknown[]} Arguments
 * @param {(...args: Arguments) => unknown} action
 * @returns {(...args: Arguments) => Promise<void>}
 */
export function guarded(action) {
  return async (...args) => {
    const earlier = failure;
    try {
      await action(...args);
      if (notice.contains(earlier)) clearNotice();
    } catch (error) {
      tell(messageOf(error));
      failure = notice.firstChild;
    }
  };
}

/**
 * Has Enter in a form's text fields do something. With Shift it still breaks a line.
 * @param {HTMLElement} form
 * @param {() => unknown} action
 */
export function onEnter(form, action) {
  form.addEventListener("keydown", (event) => {
    const { key, shiftKey, isComposing, target } = event;
    const inText = target instanceof Element && target.matches("textarea, input:not([type])");
    if (key !== "Enter" || shiftKey || isComposing || !inText) return;
    event.preventDefault();
    guarded(action)();
  });
}

/** Runs actions one after another, so that quick clicks cannot overtake each other. */
export class ActionQueue {
  /** @type {Promise<unknown>} */
  #last = Promise.resolve();

  /** @param {() => unknown} action runs even if the one before it failed */
  run(action) {
    this.#last = this.#last.then(action, action);
    return this.#last;
  }

  /**
   * A button whose action waits in this queue.
   * @param {Child | Child[]} label
   * @param {() => unknown} action
   * @param {Attributes} [attributes]
   */
  button(label, action, attributes) {
    return button(label, () => this.run(action), attributes);
  }
}

// No event says when the browser has read a download, so its address is kept this long.
const downloadLifeMs = 10_000;

/**
 * @param {string} name
 * @param {Blob} content
 */
export function download(name, content) {
  const href = URL.createObjectURL(content);
  h("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), downloadLifeMs);
}
