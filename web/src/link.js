// A link carries a whole document after its "#", which browsers send to no server:
// "#v1=" and the document's JSON, in URL-safe base64 without padding.
/** @import { Check, Doc } from "./types.js" */

/** A later version of the page must still read version 1. */
const version = 1;

/** @param {Uint8Array} bytes */
export function base64(bytes) {
  return btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
}

/** @param {string} text */
function encode(text) {
  const standard = base64(new TextEncoder().encode(text));
  return standard.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

/** @param {string} payload */
function decode(payload) {
  const standard = payload.replaceAll("-", "+").replaceAll("_", "/");
  const bytes = Uint8Array.from(atob(standard), (character) => character.charCodeAt(0));
  return new TextDecoder().decode(bytes);
}

/** @param {Doc} doc */
export function linkTo(doc) {
  return `${location.origin}${location.pathname}#v${version}=${encode(JSON.stringify(doc))}`;
}

/**
 * Anyone can write a link, so each field is given its type, and none is left missing.
 * @param {Record<string, unknown>} linked
 * @returns {Check}
 */
function checkOf({ untimed, ...linked }) {
  const fields = Object.entries(linked).map(([field, value]) => [field, String(value)]);
  const check = { relation: "", left: "", right: "", formula: "", ...Object.fromEntries(fields) };
  return untimed === true ? { ...check, untimed } : check;
}

/**
 * @param {string} hash
 * @returns {Doc}
 */
export function fromLink(hash) {
  const [, linkVersion, payload] = hash.match(/^#v(\d+)=(.*)$/) ?? [];
  if (linkVersion && Number(linkVersion) !== version) {
    throw new Error("This link was made by a later version of bisim.");
  }
  try {
    // Whatever is missing, from the payload to the text or the checks, throws here.
    const { name, text, checks, timed } = JSON.parse(decode(payload));
    const doc = { name: String(name), text: text.toString(), checks: checks.map(checkOf) };
    return { ...doc, timed: timed === true };
  } catch {
    throw new Error("This link is incomplete or damaged. Ask for it again.");
  }
}
