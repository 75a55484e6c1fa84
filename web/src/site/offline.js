// The service worker. It keeps one whole build of the site, and answers from that.
//
// The site puts the build's name and files before this script. A new build therefore changes the
// script, which a browser looks at again on each visit. The new script stores all of its files
// before it takes over, so an update that is cut short leaves the old build working.

/** A ServiceWorkerGlobalScope, whose types cannot be loaded beside those of a page. */
const scope = /** @type {any} */ (globalThis);

/** @type {{build: string, files: string[]}} */
const { build, files } = scope.site;

/** @type {string} the site's folder. Other sites may share its origin, and so its caches. */
const root = scope.registration.scope;
const cachePrefix = `bisim ${root} `;
const cacheName = cachePrefix + build;

/** @param {string} file */
async function fetchFile(file) {
  const response = await fetch(`${file}?${build}`, { cache: "no-cache" });
  if (!response.ok) throw new Error(`status ${response.status} for ${file}`);
  // A copy forgets any redirect, for which a browser would refuse it as a page.
  const headers = { "Content-Type": response.headers.get("Content-Type") ?? "" };
  return new Response(await response.blob(), { headers });
}

async function install() {
  const responses = await Promise.all(files.map(fetchFile));
  const cache = await caches.open(cacheName);
  await Promise.all(files.map((file, i) => cache.put(file, responses[i])));
  await scope.skipWaiting();
}

async function activate() {
  await scope.clients.claim();
  for (const name of await caches.keys()) {
    if (name.startsWith(cachePrefix) && name !== cacheName) await caches.delete(name);
  }
}

/**
 * @param {string} file
 * @param {Request} request is sent to the host if the browser has dropped the cache
 */
async function answer(file, request) {
  const kept = await caches.match(file, { cacheName });
  return kept ?? fetch(request);
}

scope.oninstall = (/** @type {any} */ event) => event.waitUntil(install());
scope.onactivate = (/** @type {any} */ event) => event.waitUntil(activate());
scope.onfetch = (/** @type {any} */ event) => {
  const { origin, pathname } = new URL(event.request.url);
  const address = origin + pathname;
  const file = address === root ? "index.html" : files.find((name) => root + name === address);
  if (file) event.respondWith(answer(file, event.request));
};
