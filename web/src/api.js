// Requests to the server. A response is lines of JSON: any number with progress,
// and then one with a result or an error.
/** @import { Diagnostic, Source, State } from "./types.js" */
import { clearNotice, notice, tell } from "./dom.js";

/** @typedef {{signal?: AbortSignal, onProgress?: (progress: string) => void}} Options */

const unreachable =
  "The server cannot be reached. " +
  "Your work is kept in this browser; start bisim serve again to go on.";

// A browser opens six connections to a server. Checks that waited there would take
// them all from the editor, so those beyond the four that it runs at once wait here.
const checksAtOnce = 4;

/** @type {Set<Promise<unknown>>} */
const sentChecks = new Set();

/** @type {(source: Source, mistake: Diagnostic) => void} */
let reportMistake = () => {};

/**
 * Sets who hears of a mistake in a model that an operation has run into.
 * @param {typeof reportMistake} listener
 */
export function onReachedMistake(listener) {
  reportMistake = listener;
}

/**
 * Asks the server for one operation.
 * @param {string} operation
 * @param {object} request
 * @param {Options} [options]
 * @returns {Promise<any>}
 */
export async function ask(operation, request, options = {}) {
  const runsCheck = operation === "check" || operation === "replay";
  if (!runsCheck) return send(operation, request, options);

  const cancelled = new Promise((resolve) => {
    options.signal?.addEventListener("abort", resolve);
  });
  while (sentChecks.size >= checksAtOnce) {
    options.onProgress?.("waiting for its turn");
    // Another check's failure is not this one's.
    await Promise.race([cancelled, ...sentChecks]).catch(() => {});
    options.signal?.throwIfAborted();
  }
  const check = send(operation, request, options).finally(() => sentChecks.delete(check));
  sentChecks.add(check);
  return check;
}

/**
 * @param {string} operation
 * @param {object} request
 * @param {Options} options
 * @returns {Promise<any>}
 */
async function send(operation, request, { signal, onProgress }) {
  const response = await fetch(`api/v1/${operation}`, {
    method: "POST",
    headers: { "Content-Type": "application/json" },
    body: JSON.stringify(request),
    signal,
  }).catch((error) => connectionLost(error, signal));
  if (notice.textContent?.startsWith(unreachable)) clearNotice();
  if (!response.ok || !response.body) throw new Error((await response.text()).trim());

  for await (const line of linesOf(response.body, signal)) {
    const reply = JSON.parse(line);
    if (reply.mistake && "model" in request) {
      reportMistake(/** @type {Source} */ (request), reply.mistake);
    }
    if (reply.error) throw new Error(reply.error);
    if (!reply.progress) return reply.result;
    onProgress?.(reply.progress);
  }
  return connectionLost(new Error("closed"), signal);
}

/**
 * Yields the lines of a response that are whole and not empty, as they arrive.
 * @param {NonNullable<Response["body"]>} body
 * @param {AbortSignal} [signal]
 */
async function* linesOf(body, signal) {
  const reader = body.pipeThrough(new TextDecoderStream()).getReader();
  let unfinished = "";
  while (true) {
    const { done, value } = await reader.read().catch((error) => connectionLost(error, signal));
    if (done) return;
    const lines = (unfinished + value).split("\n");
    unfinished = lines.pop() ?? "";
    yield* lines.filter(Boolean);
  }
}

/**
 * Says that the server has gone, unless it was the user who ended the request.
 * @param {unknown} error
 * @param {AbortSignal} [signal]
 * @returns {never}
 */
function connectionLost(error, signal) {
  if (signal?.aborted) throw error;
  tell(unreachable);
  throw new Error(unreachable);
}

/** @param {State[]} states as a result lists them */
export const byID = (states) => new Map(states.map((state) => [state.id, state]));
