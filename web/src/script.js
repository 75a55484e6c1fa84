// Whether the text is a Workbench script, which the shell reads only from a .cwb file.
import { announce, on, work } from "./work.js";

/** It was one when it could last be read. Until then, the document's name tells. */
let script = false;

on("replaced", () => setScript(/\.cwb$/i.test(work.doc.name)));

export const isScript = () => script;

/** @param {boolean} found */
export function setScript(found) {
  script = found;
  announce("script");
}
