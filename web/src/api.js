import { notice, tell } from "./dom.js";

const gone = "The server cannot be reached. Your work is kept in this browser; start bisim serve again to go on.";

/** @typedef {{signal?: AbortSignal, onProgress?: (progress: string) => void}} Options */

// A browser opens six connections to a server. Checks that waited there would take
// them all from the editor, so those beyond the four that it runs at once wait here.
const checksAtOnce = 4;

/** @type {Set<Promise<any>>} */
const sentChecks = new Set();

/**
 * Asks the server for one operation.
 * @param {string} operation
 * @param {object} request
 * @param {Options} [options]
 * @returns {Promise<any>}
 */
export async function ask(operation, request, options = {}) {
  if (operation !== "check") return send(operation, request, options);
  const cancelled = new Promise((resolve) => options.signal?.addEventListener("abort", resolve));
  while (sentChecks.size >= checksAtOnce) {
    options.onProgress?.("waiting for its turn");
    await Promise.race([cancelled, ...sentChecks]).catch(() => {}); // another check's failure is not this one's
    options.signal?.throwIfAborted();
  }
  const check = send(operation, request, options).finally(() => sentChecks.delete(check));
  sentChecks.add(check);
  return check;
}

/** @param {string} operation @param {object} request @param {Options} options @returns {Promise<any>} */
async function send(operation, request, { signal, onProgress }) {
  /** @param {unknown} error @returns {never} */
  const lost = (error) => {
    if (signal?.aborted) throw error;
    tell(gone);
    throw new Error(gone);
  };
  const headers = { "Content-Type": "application/json" };
  const response = await fetch(`api/v1/${operation}`, { method: "POST", headers, body: JSON.stringify(request), signal }).catch(lost);
  if (notice.textContent?.startsWith(gone)) tell("");
  if (!response.ok || !response.body) throw new Error((await response.text()).trim());
  const reader = response.body.pipeThrough(new TextDecoderStream()).getReader();
  for (let rest = ""; ; ) {
    const { done, value } = await reader.read().catch(lost);
    if (done) return lost(new Error("closed"));
    const lines = (rest + value).split("\n");
    rest = lines.pop() ?? "";
    for (const reply of lines.filter(Boolean).map((line) => JSON.parse(line))) {
      if (reply.error) throw new Error(reply.error);
      if (!reply.progress) return reply.result;
      onProgress?.(reply.progress);
    }
  }
}
