// The user's work, how it is kept in the browser's storage, and how the views hear
// that it has changed.
/** @import { Doc, OpenDoc, Source } from "./types.js" */
import { tell } from "./dom.js";

/**
 * This is the stored format too.
 * @typedef {object} Work
 * @property {OpenDoc} doc the current document
 * @property {OpenDoc[]} earlier documents that were replaced, the latest first
 * @property {string} equations the user's own, in the solver's view
 * @property {string} served stands for the model that the server last offered
 * @property {string} theme "light", "dark", or empty for the system's
 * @property {number} [editorWidth] in percent of the window
 */

/** A later version of the page must still read version 1. */
const version = 1;
const storageKey = "bisim-workbench";
const mostEarlier = 12;

/** @returns {OpenDoc} */
export const blankDocument = () => ({ name: "model.ccs", text: "", checks: [] });

/** @type {Work} */
export const work = {
  doc: blankDocument(),
  earlier: [],
  equations: "",
  served: "",
  theme: "",
};

/** The work as this tab last read or wrote it. What differs in the store is another tab's. */
let synced = structuredClone(work);

/** What could not be read is never overwritten. */
let writable = true;

const events = new EventTarget();

/**
 * The document was replaced, its text was edited, the names that it defines or the checks
 * that it states are known, it is known whether it is timed or a script, or the theme has changed.
 * Or a document was renamed, or an earlier one deleted.
 * @typedef {"replaced" | "documents" | "edited" | "names" | "checks" | "timed"
 *   | "script" | "theme"} Change
 */

/**
 * @param {Change} change
 * @param {() => void} listener
 */
export function on(change, listener) {
  events.addEventListener(change, listener);
}

/** @param {Change} change */
export function announce(change) {
  events.dispatchEvent(new Event(change));
}

/** @returns {Work | undefined} */
function stored() {
  const found = JSON.parse(localStorage.getItem(storageKey) ?? "null");
  if (found && found.version !== version) {
    throw new Error("it was stored by a later version of bisim");
  }
  return found?.work;
}

export function restore() {
  try {
    Object.assign(work, stored());
    synced = structuredClone(work);
  } catch (error) {
    writable = false;
    tell(
      `The work stored in this browser could not be read (${error}). ` +
        "It is left as it is, so save your changes as a file.",
    );
  }
}

/**
 * @param {Doc} a
 * @param {Doc} b
 */
const same = (a, b) => JSON.stringify(a) === JSON.stringify(b);

/**
 * Makes documents the earlier work, leaving out blank ones, repeats and the current one.
 * @param {OpenDoc[]} docs the latest first
 */
function setEarlier(docs) {
  /** @type {OpenDoc[]} */
  const kept = [];
  for (const doc of docs) {
    const known = same(doc, work.doc) || kept.some((other) => same(doc, other));
    if (doc.text.trim() && !known) kept.push(doc);
  }
  work.earlier = kept.slice(0, mostEarlier);
}

/**
 * Takes in what other tabs have stored. Their documents join the earlier work, and
 * their other fields count unless this tab has changed them too.
 * @param {Work} theirs
 * @param {OpenDoc[]} replaced by this tab just now
 */
function merge(theirs, replaced) {
  const theirDocs = [theirs.doc, ...theirs.earlier].filter((doc) => !same(doc, synced.doc));
  setEarlier([...replaced, ...theirDocs]);
  if (work.equations === synced.equations) work.equations = theirs.equations;
  if (work.served === synced.served) work.served = theirs.served;
}

/**
 * Stores the work. All tabs share one store.
 * @param {...OpenDoc} replaced a document that goes to the earlier work
 */
export function keep(...replaced) {
  store(replaced, (docs) => docs);
}

/**
 * @param {OpenDoc[]} replaced
 * @param {(earlier: OpenDoc[]) => OpenDoc[]} revise also sees what other tabs have stored
 */
function store(replaced, revise) {
  setEarlier(revise([...replaced, ...work.earlier])); // even if the store is of no use
  if (!writable) return;
  try {
    merge(stored() ?? synced, replaced);
    setEarlier(revise(work.earlier));
    localStorage.setItem(storageKey, JSON.stringify({ version, work }));
    synced = structuredClone(work);
  } catch {
    tell("This browser cannot keep your work; it may be out of room. Save it as a file.");
  }
}

/**
 * Makes a document the current one. The one that it replaces goes to the earlier work.
 * @param {Doc} doc
 */
export function replace({ name, text, checks, timed }) {
  const replaced = work.doc;
  work.doc = { name, text, checks: structuredClone(checks ?? []) };
  if (timed) work.doc.timed = true;
  keep(replaced);
  announce("replaced");
}

/**
 * @param {OpenDoc} doc the current document, or an earlier one
 * @param {string} name
 */
export function rename(doc, name) {
  if (doc === work.doc) {
    doc.name = name;
    keep();
  } else {
    store([], (docs) => docs.map((other) => (same(other, doc) ? { ...doc, name } : other)));
    doc.name = name; // so that the caller's copy still stands for it
  }
  announce("documents");
}

/**
 * Deletes a document for good. A blank one takes the place of the current one.
 * @param {OpenDoc} doc
 */
export function discard(doc) {
  const isOpen = doc === work.doc;
  if (isOpen) work.doc = blankDocument();
  store([], (docs) => docs.filter((other) => !same(other, doc)));
  announce(isOpen ? "replaced" : "documents");
}

/** @returns {Source} */
export const currentSource = () => ({ model: work.doc.text, timed: Boolean(work.doc.timed) });

/** @param {Source} source */
export function isCurrent({ model, timed }) {
  const current = currentSource();
  return model === current.model && timed === current.timed;
}
