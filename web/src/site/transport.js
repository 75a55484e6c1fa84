// The transport of the static site. Operations run in this browser, as WebAssembly in web workers.
/** @import { Options, Task } from "../api.js" */
/** @import { Program } from "./checker.js" */
import { tell } from "../dom.js";
import { StackOverflow } from "./checker.js";
import { download } from "./download.js";
import { Pool } from "./pool.js";

/** Gigabytes, where a browser does not say how much memory the device has. */
const assumedMemory = 4;

/** A quarter of what WebAssembly can address. The rest is for garbage and holes in the heap. */
const mostMemory = 2 ** 30;

/** Returns the bytes that one check may hold: an eighth of the device's, as in bisim serve. */
function memoryOfACheck() {
  const gigabytes = "deviceMemory" in navigator ? Number(navigator.deviceMemory) : assumedMemory;
  return Math.min((gigabytes * 2 ** 30) / 8, mostMemory);
}

/** Has offline.js keep the site. A browser allows that over https and at localhost. */
async function keepOffline() {
  const { serviceWorker } = navigator;
  if (serviceWorker.controller) {
    serviceWorker.addEventListener("controllerchange", () => {
      tell("A new version of bisim is ready. Reload the page to use it; your work is kept.");
    });
  }
  await serviceWorker.register("offline.js");
}

/**
 * The search for a formula recurses as deep as the difference lies. That must not cost the verdict.
 * @param {Pool} pool
 * @param {Task} task
 * @param {Options} options
 */
async function checkWithoutEvidence(pool, task, options) {
  const request = JSON.stringify({ ...JSON.parse(task.request), no_evidence: true });
  const reply = await pool.send({ ...task, request }, options);
  const note = "The evidence is too deep for a browser. The command line may give it.";
  for (const answer of reply.result ?? []) answer.notes = [...(answer.notes ?? []), note];
  return reply;
}

export class SiteTransport {
  /** @type {Promise<Program> | undefined} */
  downloaded;

  /** @type {{checks: Pool, others: Pool} | undefined} */
  pools;

  /** @param {string} build is in the address of each file, so that no cache mixes two builds */
  constructor(build) {
    this.build = build;
  }

  /** Returns the checker's program. If its download fails, the next request tries again. */
  program() {
    this.downloaded ??= download(this.build).catch((error) => {
      this.downloaded = undefined;
      throw error;
    });
    return this.downloaded;
  }

  async start() {
    const program = () => this.program();
    // The service worker comes second, so that it finds the files in the browser's cache.
    // A failed download is reported by the request that needs it, and the page works online
    // without the service worker.
    program()
      .then(keepOffline)
      .catch(() => {});

    const response = await fetch(`start.json?${this.build}`);
    const { limits, ...start } = await response.json();
    const others = new Pool(program, limits.others);
    const checks = new Pool(program, { memory: memoryOfACheck(), ...limits.checks });
    this.pools = { checks, others };
    others.warm().then(() => checks.warm());
    document.getElementById("loading")?.remove();
    return start;
  }

  /**
   * @param {Task} task
   * @param {Options} options
   */
  async send(task, options) {
    if (!this.pools) throw new Error("The page has not started.");
    const pool = task.runsCheck ? this.pools.checks : this.pools.others;
    try {
      return await pool.send(task, options);
    } catch (error) {
      const mayBeTheEvidence = error instanceof StackOverflow && task.operation === "check";
      if (!mayBeTheEvidence) throw error;
      return checkWithoutEvidence(pool, task, options);
    }
  }
}
