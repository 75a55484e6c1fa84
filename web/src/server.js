// The transport to bisim serve. A request is a POST, and its replies are lines of JSON.
/** @import { Options, Reply, Task } from "./api.js" */
import { clearNotice, notice, tell } from "./dom.js";
import { Turns } from "./turns.js";

const unreachable =
  "The server cannot be reached. " +
  "Your work is kept in this browser; start bisim serve again to go on.";

export class ServerTransport {
  // A browser opens six connections to a server. Checks that waited there would take
  // them all from the editor, so those beyond the four that it runs at once wait here.
  checks = new Turns(4);

  async start() {
    const response = await fetch("api/v1/start");
    return response.json();
  }

  /**
   * @param {Task} task
   * @param {Options} options
   */
  send(task, options) {
    if (!task.runsCheck) return post(task, options);
    return this.checks.take(() => post(task, options), options);
  }
}

/**
 * @param {Task} task
 * @param {Options} options
 * @returns {Promise<Reply>}
 */
async function post({ operation, request }, { signal, onProgress }) {
  const response = await fetch(`api/v1/${operation}`, {
    method: "POST",
    headers: { "Content-Type": "application/json" },
    body: request,
    signal,
  }).catch((error) => connectionLost(error, signal));
  if (notice.textContent?.startsWith(unreachable)) clearNotice();
  if (!response.ok || !response.body) throw new Error((await response.text()).trim());

  for await (const line of linesOf(response.body, signal)) {
    const reply = JSON.parse(line);
    if (!reply.progress) return reply;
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
