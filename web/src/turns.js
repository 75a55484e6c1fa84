// Lets only so many requests run at once.
/** @import { Options } from "./api.js" */

/**
 * Returns what a promise gives, unless the signal comes first.
 * @template T
 * @param {Promise<T>} promise
 * @param {AbortSignal} [signal]
 * @returns {Promise<T>}
 */
export function unlessAborted(promise, signal) {
  return new Promise((resolve, reject) => {
    const abort = () => reject(signal?.reason);
    if (signal?.aborted) abort();
    signal?.addEventListener("abort", abort);
    promise.then(resolve, reject).finally(() => signal?.removeEventListener("abort", abort));
  });
}

export class Turns {
  /** @type {Set<Promise<unknown>>} */
  running = new Set();

  /** @param {number} atOnce */
  constructor(atOnce) {
    this.atOnce = atOnce;
  }

  /**
   * Waits for a turn, and does some work in it.
   * @template T
   * @param {() => Promise<T>} work
   * @param {Options} options
   */
  async take(work, { signal, onProgress }) {
    while (this.running.size >= this.atOnce) {
      onProgress?.("waiting for its turn");
      // Another request's failure is not this one's.
      const oneHasEnded = Promise.race(this.running).catch(() => {});
      await unlessAborted(oneHasEnded, signal);
    }
    signal?.throwIfAborted();
    const turn = work().finally(() => this.running.delete(turn));
    this.running.add(turn);
    return turn;
  }
}
