// A web worker that runs the checker, internal/app/site/checker. Its first message has the compiled
// WebAssembly, and each later one a request. The site puts Go's wasm_exec.js before this script.
/** @import { Limits, Message } from "./checker.js" */

/** Has Go from wasm_exec.js, and work once the checker has started. */
const scope = /** @type {any} */ (globalThis);

/** @type {WebAssembly.Memory} */
let memory;

/** @param {Message} message */
const say = (message) => postMessage(message);

/** @param {unknown} error */
const die = (error) => say({ death: String(error) });

/** @param {WebAssembly.Module} module */
async function start(module) {
  const go = new scope.Go();
  go.exit = () => die("the checker has failed, perhaps for lack of memory");
  const instance = await WebAssembly.instantiate(module, go.importObject);
  memory = /** @type {WebAssembly.Memory} */ (instance.exports.mem);
  go.run(instance).catch(die); // main has run before this returns
  say({ ready: true });
}

/** @param {{operation: string, request: string, limits: Limits}} message */
function answer({ operation, request, limits }) {
  /** @param {string} line */
  const onLine = (line) => say({ line, bytes: memory.buffer.byteLength });
  scope.work(operation, request, limits.memory, limits.timeout_ms, onLine);
}

addEventListener("message", async ({ data }) => {
  try {
    await (data.module ? start(data.module) : answer(data));
  } catch (error) {
    die(error);
  }
});
