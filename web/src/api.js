// Asks for the operations of internal/app/workbench. They travel to bisim serve (server.js)
// or, on the static site, to web workers (site/transport.js). The views cannot tell which.
/** @import { Diagnostic, Source, Start, State } from "./types.js" */
import { ServerTransport } from "./server.js";
import { SiteTransport } from "./site/transport.js";

/** @typedef {{signal?: AbortSignal, onProgress?: (progress: string) => void}} Options */

/**
 * An operation gives any number of replies with progress, and then one with a result or an error.
 * @typedef {{progress?: string, result?: any, error?: string, mistake?: Diagnostic}} Reply
 */

/**
 * @typedef {object} Task
 * @property {string} operation
 * @property {string} request as JSON
 * @property {boolean} runsCheck whether it has the limits and the queue of a check
 */

/**
 * @typedef {object} Transport
 * @property {() => Promise<Start>} start is called once, before any task is sent
 * @property {(task: Task, options: Options) => Promise<Reply>} send returns the last reply
 */

/** Only the static site's page names a build. */
const build = document.querySelector("meta[name=site-build]")?.getAttribute("content");

/** @type {Transport} */
const transport = build ? new SiteTransport(build) : new ServerTransport();

/** @type {(source: Source, mistake: Diagnostic) => void} */
let reportMistake = () => {};

/**
 * Sets who hears of a mistake in a model that an operation has run into.
 * @param {typeof reportMistake} listener
 */
export function onReachedMistake(listener) {
  reportMistake = listener;
}

/** Returns what the page opens with. */
export const askStart = () => transport.start();

/**
 * Asks for one operation.
 * @param {string} operation
 * @param {object} request
 * @param {Options} [options]
 * @returns {Promise<any>}
 */
export async function ask(operation, request, options = {}) {
  const runsCheck = operation === "check" || operation === "replay";
  const task = { operation, request: JSON.stringify(request), runsCheck };
  const reply = await transport.send(task, options);
  if (reply.mistake && "model" in request) {
    reportMistake(/** @type {Source} */ (request), reply.mistake);
  }
  if (reply.error) throw new Error(reply.error);
  return reply.result;
}

/** @param {State[]} states as a result lists them */
export const byID = (states) => new Map(states.map((state) => [state.id, state]));
