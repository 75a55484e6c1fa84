// A static host for the site, as plain as a university's: under a sub-path, with gzip only
// for text, no type for WebAssembly, and files that a browser may keep for ten minutes.
/** @import { AddressInfo } from "node:net" */
/** @import { TestContext } from "node:test" */
import { once } from "node:events";
import { readFileSync, statSync } from "node:fs";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import { gzipSync } from "node:zlib";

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
    const textType = types[extname(file)];
    const body = textType ? gzipSync(readFileSync(file), { level: 1 }) : readFileSync(file);
    const isEncoded = textType || (declaresGzip && file.endsWith(".gz"));
    if (isEncoded) response.setHeader("Content-Encoding", "gzip");
    response.setHeader("Content-Type", textType ?? "application/octet-stream");
    traffic.bytes += body.length;
    return response.end(body);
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
