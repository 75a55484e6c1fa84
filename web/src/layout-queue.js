// Runs ELK in a web worker, one graph at a time, so that a large layout never holds up the page.
/** @import { ElkNode } from "elkjs/lib/elk-api.js" */
import ELK from "elkjs/lib/elk-api.js";
import { ActionQueue } from "./dom.js";

/** A layout that nobody waits for may go on this long, about what a new worker costs. */
const graceMs = 400;
const longestLayoutMs = 60_000;

const queue = new ActionQueue();

/** @type {{worker: Worker, elk: InstanceType<typeof ELK>} | null} */
let running = null;

function start() {
  const worker = new Worker(new URL("elk-worker.js", import.meta.url));
  return { worker, elk: new ELK({ workerFactory: () => worker }) };
}

/**
 * @param {ElkNode} graph
 * @param {AbortSignal} signal
 * @returns {Promise<ElkNode>}
 */
async function runNow(graph, signal) {
  signal.throwIfAborted();
  running ??= start();
  const { worker, elk } = running;
  const stopped = new Promise((_, reject) => {
    worker.onerror = () => reject(new Error("its layout could not be loaded"));
    signal.addEventListener("abort", () => setTimeout(reject, graceMs, signal.reason));
    setTimeout(reject, longestLayoutMs, new Error("it takes too long to lay out"));
  });
  try {
    return await Promise.race([elk.layout(graph), stopped]);
  } catch (error) {
    worker.terminate();
    running = null;
    throw error;
  }
}

/**
 * Returns the graph with its places and routes.
 * @param {ElkNode} graph
 * @param {AbortSignal} signal
 */
export function runLayout(graph, signal) {
  return /** @type {Promise<ElkNode>} */ (queue.run(() => runNow(graph, signal)));
}
