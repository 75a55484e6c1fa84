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

export function restore() {
  try {
    const stored = JSON.parse(localStorage.getItem(key) ?? "null");
    if (stored && stored.version !== version) throw new Error("it was stored by a later version of bisim");
    Object.assign(work, stored?.work);
  } catch (error) {
    writable = false;
    tell(`The work stored in this browser could not be read (${error}). It is left as it is, so save your changes as a file.`);
  }
}

export function keep() {
  try {
    if (writable) localStorage.setItem(key, JSON.stringify({ version, work }));
  } catch {
    tell("This browser has no room to keep your work. Save it as a file.");
  }
}

/**
 * Makes a document the current one. The one that it replaces goes to the earlier work.
 * @param {Doc} doc
 */
export function replace({ name, text, checks }) {
  const old = work.doc;
  const same = (/** @type {Doc} */ a, /** @type {Doc} */ b) => JSON.stringify(a) === JSON.stringify(b);
  work.doc = { name, text, checks: structuredClone(checks ?? []) };
  if (old.text.trim()) work.earlier = [old, ...work.earlier.filter((doc) => !same(doc, old))];
  work.earlier = work.earlier.filter((doc) => !same(doc, work.doc)).slice(0, mostEarlier);
  names.length = 0;
  keep();
  announce("replaced");
}

/** @param {Uint8Array} bytes */
export const base64 = (bytes) => btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));

export function link() {
  const payload = base64(new TextEncoder().encode(JSON.stringify(work.doc)));
  return `${location.origin}/#v${version}=${payload.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "")}`;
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
