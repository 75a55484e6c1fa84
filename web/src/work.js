// The user's work, and how it is kept: in the browser's storage, and in links.
/** @import { Doc } from "./types.js" */
import { tell } from "./dom.js";

// The version of both formats. A later one must still read version 1.
const version = 1;
const key = "bisim-workbench";
const mostEarlier = 12;

export const work = {
  /** @type {Required<Doc>} */
  doc: { name: "model.ccs", text: "", checks: [] },
  /** @type {Required<Doc>[]} documents that were replaced, the latest first */
  earlier: [],
  equations: "",
  served: "", // the text of the MODEL that the server last offered
  theme: "",
};

/** The names that the model defined when it last had no mistakes. @type {string[]} */
export const names = [];

const events = new EventTarget();

/** @typedef {"replaced" | "edited" | "names" | "theme"} Change */

/** @param {Change} change @param {() => void} listener */
export const on = (change, listener) => events.addEventListener(change, listener);

/** @param {Change} change */
export const announce = (change) => events.dispatchEvent(new Event(change));

let writable = true;

/** The work as this tab last read or wrote it. */
let synced = structuredClone(work);

/** @param {Doc} a @param {Doc} b */
const same = (a, b) => JSON.stringify(a) === JSON.stringify(b);

/** @returns {typeof work | undefined} */
function stored() {
  const found = JSON.parse(localStorage.getItem(key) ?? "null");
  if (found && found.version !== version) throw new Error("it was stored by a later version of bisim");
  return found?.work;
}

export function restore() {
  try {
    synced = structuredClone(Object.assign(work, stored()));
  } catch (error) {
    writable = false;
    tell(`The work stored in this browser could not be read (${error}). It is left as it is, so save your changes as a file.`);
  }
}

/**
 * Stores the work. The tabs share one store, so a document that another tab has
 * put there moves to the earlier work.
 * @param {Required<Doc>} [replaced] goes there too
 */
export function keep(replaced) {
  /** @param {Required<Doc>[]} docs */
  const shelve = (docs) =>
    (work.earlier = docs.filter((doc, i) => doc.text.trim() && ![work.doc, ...docs.slice(0, i)].some((other) => same(doc, other))).slice(0, mostEarlier));
  const mine = replaced ? [replaced] : [];
  shelve([...mine, ...work.earlier]);
  if (!writable) return;
  try {
    const theirs = stored() ?? synced;
    shelve([...mine, ...[theirs.doc, ...theirs.earlier].filter((doc) => !same(doc, synced.doc))]);
    for (const field of /** @type {const} */ (["equations", "served"])) if (work[field] === synced[field]) work[field] = theirs[field];
    localStorage.setItem(key, JSON.stringify({ version, work }));
    synced = structuredClone(work);
  } catch {
    tell("This browser cannot keep your work; it may be out of room. Save it as a file.");
  }
}

/**
 * Makes a document the current one. The one that it replaces goes to the earlier work.
 * @param {Doc} doc
 */
export function replace({ name, text, checks }) {
  const old = work.doc;
  work.doc = { name, text, checks: structuredClone(checks ?? []) };
  names.length = 0;
  keep(old);
  announce("replaced");
}

/** @param {Uint8Array} bytes */
export const base64 = (bytes) => btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));

export function link() {
  const payload = base64(new TextEncoder().encode(JSON.stringify(work.doc)));
  return `${location.origin}${location.pathname}#v${version}=${payload.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "")}`;
}

/** @param {string} hash @returns {Doc} */
export function fromLink(hash) {
  const [, linked, payload] = hash.match(/^#v(\d+)=(.*)$/) ?? [];
  if (linked && Number(linked) !== version) throw new Error("This link was made by a later version of bisim.");
  try {
    const bytes = Uint8Array.from(atob(payload.replaceAll("-", "+").replaceAll("_", "/")), (c) => c.charCodeAt(0));
    const { name, text, checks } = JSON.parse(new TextDecoder().decode(bytes));
    const strings = (/** @type {object} */ check) => Object.fromEntries(Object.entries(check).map(([field, value]) => [field, String(value)]));
    return { name: String(name), text: text.toString(), checks: checks.map((/** @type {object} */ check) => ({ relation: "", left: "", right: "", formula: "", ...strings(check) })) };
  } catch {
    throw new Error("This link is incomplete or damaged. Ask for it again.");
  }
}

/** The two processes most likely to be compared. @returns {[string, string]} */
export function likelyPair() {
  const check = work.doc.checks.find((c) => c.relation && c.left);
  if (check) return [check.left, check.right];
  return names.includes("Impl") && names.includes("Spec") ? ["Impl", "Spec"] : [names[0] ?? "", names[1] ?? names[0] ?? ""];
}

/**
 * Keeps some inputs filled with the likely pair until the user types in them.
 * @param {...HTMLInputElement} inputs
 */
export function suggestPair(...inputs) {
  let typed = false;
  for (const input of inputs) input.addEventListener("input", () => (typed = true));
  on("replaced", () => (typed = false));
  on("names", () => typed || inputs.forEach((input, i) => (input.value = likelyPair()[i])));
}
