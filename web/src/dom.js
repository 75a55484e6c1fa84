// Small builders of elements. Strings only ever become text nodes.

/** @typedef {Node | string | false | null | undefined} Child */

/**
 * @template {keyof HTMLElementTagNameMap} K
 * @param {K} tag
 * @param {Record<string, string | boolean | undefined>} [attributes]
 * @param {...Child} children
 * @returns {HTMLElementTagNameMap[K]}
 */
export function h(tag, attributes = {}, ...children) {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (value !== false && value !== undefined) element.setAttribute(name, value === true ? "" : value);
  }
  fill(element, ...children);
  return element;
}

/**
 * Replaces an element's children. If the keyboard was among them, it moves to the first new button.
 * @param {Element} element
 * @param {...Child} children
 */
export function fill(element, ...children) {
  const hadFocus = element !== document.activeElement && element.contains(document.activeElement);
  element.replaceChildren(...children.flatMap((child) => child || []));
  if (hadFocus) /** @type {HTMLElement | null} */ (element.querySelector("button:enabled, [tabindex]"))?.focus();
}

/**
 * @param {Child | Child[]} label
 * @param {() => unknown} action whatever it throws is shown to the user
 * @param {Record<string, string | boolean | undefined>} [attributes]
 */
export function button(label, action, attributes = {}) {
  const element = h("button", { type: "button", ...attributes }, ...[label].flat());
  element.addEventListener("click", guarded(action));
  return element;
}

/** @param {[string, string][]} options values and their labels */
export const select = (options) => h("select", {}, ...options.map(([value, label]) => h("option", { value }, label)));

/** @param {string} label @param {HTMLElement} control */
export const field = (label, control) => h("label", { class: "field" }, h("span", {}, label), control);

/** @param {string} text */
export const code = (text) => h("code", {}, text);

/** An input for a process: a name of the model, or an expression. */
export const processInput = () => h("input", { list: "processes", spellcheck: "false", autocomplete: "off", size: "9" });

/** @param {{action: string, via?: string}} move */
export const actionLabel = ({ action, via }) => (action === "tau" ? "τ" : action) + (via ? ` (${via})` : "");

export const notice = h("div", { class: "notice", role: "alert" });

/** @param {string} message an empty one clears the notice */
export function tell(message) {
  fill(notice, message && h("span", {}, message), message && button("Dismiss", () => tell("")));
}

/** @param {unknown} error */
export const messageOf = (error) => (error instanceof Error ? error.message : String(error));

/** @param {() => unknown} action @returns {() => Promise<void>} */
export const guarded = (action) => async () => {
  try {
    await action();
  } catch (error) {
    tell(messageOf(error));
  }
};

/**
 * Returns a wrapper under which actions run one after another, so that quick clicks cannot overtake each other.
 * @returns {(action: () => unknown) => Promise<unknown>}
 */
export function inTurn() {
  /** @type {Promise<unknown>} */
  let last = Promise.resolve();
  return (action) => (last = last.then(action, action));
}

/** @param {string} name @param {Blob} content */
export function download(name, content) {
  const href = URL.createObjectURL(content);
  h("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 10_000);
}
