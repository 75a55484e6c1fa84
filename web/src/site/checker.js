// The page's end of one web worker. worker.js is the other end.
/** @import { Options, Reply, Task } from "../api.js" */
import { unlessAborted } from "../turns.js";

/** @typedef {{module: WebAssembly.Module, script: string}} Program */

/**
 * @typedef {object} Limits
 * @property {number} at_once
 * @property {number} memory bytes
 * @property {number} timeout_ms
 * @property {number} grace_ms for a worker to report its own time limit, before it is ended
 */

/**
 * A worker says that it is ready, gives a reply with its size in bytes, or says why it has died.
 * @typedef {{ready?: true, line?: string, bytes?: number, death?: string}} Message
 */

/** Go's calls are on the browser's stack, which is far smaller than Go's own may grow. */
export class StackOverflow extends Error {
  message = "The model is nested too deeply for a browser. The command line may take it.";
}

/** @param {string} death */
function stopped(death) {
  if (/call stack|too much recursion/i.test(death)) return new StackOverflow();
  return new Error(`The work was stopped before it had an answer (${death}).`);
}

export class Checker {
  /** The size of the worker's memory, which never shrinks. */
  bytes = 0;

  /** @type {(message: Message) => void} */
  listener = () => {};

  /** @param {Program} program */
  constructor({ module, script }) {
    this.worker = new Worker(script, { name: "checker" });
    this.worker.addEventListener("message", ({ data }) => this.listener(data));
    this.worker.addEventListener("error", (event) => {
      event.preventDefault();
      this.listener({ death: event.message ?? "the browser did not start a worker" });
    });
    /** @type {Promise<void>} */
    this.ready = new Promise((resolve, reject) => {
      this.listener = ({ death }) => (death ? reject(stopped(death)) : resolve());
    });
    this.worker.postMessage({ module });
  }

  /**
   * Returns a task's last reply. If it throws, the worker is of no more use.
   * @param {Task} task
   * @param {Limits} limits
   * @param {Options} options
   * @returns {Promise<Reply>}
   */
  async run({ operation, request }, limits, { signal, onProgress }) {
    await unlessAborted(this.ready, signal);
    const lastReply = new Promise((resolve, reject) => {
      this.listener = ({ line = "", bytes = 0, death }) => {
        if (death) return reject(stopped(death));
        this.bytes = bytes;
        const reply = JSON.parse(line);
        return reply.progress ? onProgress?.(reply.progress) : resolve(reply);
      };
    });
    const overdue = () => this.listener({ death: "the limit on time was reached" });
    const timer = setTimeout(overdue, limits.timeout_ms + limits.grace_ms);
    this.worker.postMessage({ operation, request, limits });
    try {
      return await unlessAborted(lastReply, signal);
    } finally {
      clearTimeout(timer);
    }
  }

  end() {
    this.listener = () => {};
    this.worker.terminate();
  }
}
