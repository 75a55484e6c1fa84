// Downloads and compiles the checker, once for all the workers of a page.
/** @import { Program } from "./checker.js" */
import { messageOf } from "../dom.js";

/** @param {string} address */
async function fetchFile(address) {
  const response = await fetch(address);
  if (!response.ok) throw new Error(`status ${response.status} for ${address}`);
  return response.blob();
}

/**
 * The WebAssembly is stored with gzip, since many hosts would not compress it. Some hosts
 * declare a .gz file as an encoding, and then the browser has already expanded it.
 * @param {Blob} file
 */
async function compile(file) {
  const [first, second] = new Uint8Array(await file.slice(0, 2).arrayBuffer());
  const isGzip = first === 0x1f && second === 0x8b;
  const bytes = isGzip ? file.stream().pipeThrough(new DecompressionStream("gzip")) : file;
  const headers = { "Content-Type": "application/wasm" };
  return WebAssembly.compileStreaming(new Response(bytes, { headers }));
}

/**
 * The worker's script is held in memory too. A page that stays open can therefore start
 * workers after the host has gone, or has been given another build.
 * @param {string} build
 * @returns {Promise<Program>}
 */
export async function download(build) {
  try {
    const [module, source] = await Promise.all([
      fetchFile(`checker.wasm.gz?${build}`).then(compile),
      fetchFile(`worker.js?${build}`),
    ]);
    const script = URL.createObjectURL(new Blob([source], { type: "text/javascript" }));
    return { module, script };
  } catch (error) {
    throw new Error(`The checker could not be loaded (${messageOf(error)}).`, { cause: error });
  }
}
