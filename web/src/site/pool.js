// Workers for one kind of request. A worker has one thread, so it has one request at a time.
// It serves the next one too, unless it was cancelled, died or grew large.
/** @import { Options, Task } from "../api.js" */
/** @import { Limits, Program } from "./checker.js" */
import { Turns, unlessAborted } from "../turns.js";
import { Checker } from "./checker.js";

/** Two, so that one slow view does not make the editor wait for a worker to start. */
const mostIdle = 2;

/** Only the end of a worker gives its memory back. */
const mostIdleBytes = 128 * 2 ** 20;

export class Pool {
  /** @type {Checker[]} */
  idle = [];

  /**
   * @param {() => Promise<Program>} program
   * @param {Limits} limits
   */
  constructor(program, limits) {
    this.program = program;
    this.limits = limits;
    this.turns = new Turns(limits.at_once);
  }

  /** Starts a worker ahead of need, unless one is idle or busy. */
  async warm() {
    try {
      const program = await this.program();
      if (this.idle.length > 0 || this.turns.running.size > 0) return;
      const checker = new Checker(program);
      this.idle.push(checker);
      await checker.ready;
    } catch {
      // The request that needs the worker meets the same failure, and reports it.
    }
  }

  /**
   * @param {Task} task
   * @param {Options} options
   */
  async send(task, options) {
    const run = async () => this.run(await this.checker(options), task, options);
    try {
      return await this.turns.take(run, options);
    } finally {
      this.warm();
    }
  }

  /**
   * Returns a worker that has no request.
   * @param {Options} options
   */
  async checker({ signal, onProgress }) {
    if (this.idle.length === 0) onProgress?.("starting the checker");
    const program = await unlessAborted(this.program(), signal);
    return this.idle.pop() ?? new Checker(program);
  }

  /**
   * @param {Checker} checker
   * @param {Task} task
   * @param {Options} options
   */
  async run(checker, task, options) {
    let isKept = false;
    try {
      const reply = await checker.run(task, this.limits, options);
      isKept = checker.bytes <= mostIdleBytes && this.idle.length < mostIdle;
      return reply;
    } finally {
      if (isKept) {
        this.idle.push(checker);
      } else {
        checker.end();
      }
    }
  }
}
