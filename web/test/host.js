// A static host for the site, as plain as a university's: under a sub-path, with no
// compression, no type for WebAssembly, and files that a browser may keep for ten minutes.
/** @import { AddressInfo } from "node:net" */
/** @import { TestContext } from "node:test" */
import { once } from "node:events";
import { readFileSync, statSync } from "node:fs";
import { createServer } from "node:http";
import { extname, join } from "node:path";

const path = "/~course/bisim/";

/** @type {Record<string, string>} */
const types = {
  ".html": "text/html",
  ".js": "text/javascript",
  ".css": "text/css",
  ".txt": "text/plain",
};

/**
 * Serves a folder on a free loopback port until the test ends.
 * @param {Pick<TestContext, "after">} t
 * @param {string} folder
 * @param {{declaresGzip?: boolean}} [options] whether a .gz file is sent as an encoding
 */
export async function host(t, folder, { declaresGzip = false } = {}) {
  const traffic = { bytes: 0 };
  const server = createServer((request, response) => {
    const { pathname } = new URL(request.url ?? "", "http://localhost");
    const file = join(folder, pathname.slice(path.length) || "index.html");
    const stats = pathname.startsWith(path) && statSync(file, { throwIfNoEntry: false });
    if (!stats || !stats.isFile()) return response.writeHead(404).end();

    const version = `"${stats.mtimeMs}"`;
    response.setHeader("ETag", version);
    response.setHeader("Cache-Control", "max-age=600");
    if (request.headers["if-none-match"] === version) return response.writeHead(304).end();
    response.setHeader("Content-Type", types[extname(file)] ?? "application/octet-stream");
    if (declaresGzip && file.endsWith(".gz")) response.setHeader("Content-Encoding", "gzip");
    traffic.bytes += stats.size;
    return response.end(readFileSync(file));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  async function stop() {
    const closed = new Promise((resolve) => server.close(resolve));
    server.closeAllConnections();
    await closed;
  }
  t.after(stop);
  const { port } = /** @type {AddressInfo} */ (server.address());
  return { url: new URL(`http://127.0.0.1:${port}${path}`), stop, traffic };
}
