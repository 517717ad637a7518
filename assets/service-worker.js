// Keeps one release for offline use. scripts/build puts RELEASE and FILES in front of this file.
//
// Code and styles are named after their content, so a page can only ever load its own release's.

const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
// Copies of the site under other paths share this origin's caches.
const PREFIX = `paint-rotate ${worker.registration.scope} `;
const CACHE = PREFIX + RELEASE;
const PAGE_PATIENCE_MS = 3000;

/**
 * Reads the body at once: responses that wait unread hold their connections, and can stall the fetches behind them.
 * The copy has no Vary, since a release's files are the same for every request.
 * @param {string} file
 */
async function download(file) {
  const response = await fetch(file, { cache: "no-cache" });
  if (!response.ok) throw new Error(`The host does not hold ${file}.`);
  const headers = new Headers(response.headers);
  headers.delete("vary");
  return new Response(await response.blob(), { headers });
}

async function store() {
  const responses = await Promise.all(FILES.map(download));
  const page = await responses[FILES.indexOf("./")].clone().text();
  if (!page.includes(RELEASE)) throw new Error("The host holds another release.");
  const cache = await caches.open(CACHE);
  await Promise.all(FILES.map((file, index) => cache.put(file, responses[index])));
}

/** Another app on this origin may have cleared the caches. */
async function restore() {
  const stored = await Promise.all(FILES.map((file) => caches.match(file, { cacheName: CACHE })));
  if (!stored.every(Boolean)) await store().catch((cause) => console.info("No offline use for now:", cause));
}

async function otherReleases() {
  return (await caches.keys()).filter((name) => name.startsWith(PREFIX) && name !== CACHE);
}

/** Spares the release before this one: a page that is still open may yet ask for its worker. */
async function dropOldReleases() {
  const others = await otherReleases();
  await Promise.all(others.slice(0, -1).map((name) => caches.delete(name)));
  await worker.clients.claim();
}

/**
 * The host's page if it answers soon, so that a corrected recipe reaches people on their next visit.
 * @param {Request} request
 */
async function page(request) {
  const stored = await caches.match("./", { cacheName: CACHE });
  const fresh = fetch(request.url, { cache: "no-cache", redirect: "manual" });
  if (!stored) return fresh;
  /** @type {Promise<Response>} */
  const timeout = new Promise((resolve) => setTimeout(resolve, PAGE_PATIENCE_MS, stored));
  const usable = fresh.then((response) => (response.status < 400 ? response : stored)).catch(() => stored);
  return Promise.race([usable, timeout]);
}

/** @param {Request} request */
async function file(request) {
  for (const cacheName of [CACHE, ...(await otherReleases())]) {
    const stored = await caches.match(request, { cacheName, ignoreVary: true });
    if (stored) return stored;
  }
  return fetch(request);
}

worker.addEventListener("install", (event) => event.waitUntil(store().then(() => worker.skipWaiting())));
worker.addEventListener("activate", (event) => event.waitUntil(dropOldReleases()));
worker.addEventListener("fetch", (event) => {
  const { request } = event;
  if (request.method !== "GET") return;
  const address = request.url.split(/[?#]/)[0];
  const isPage = [worker.registration.scope, `${worker.registration.scope}index.html`].includes(address);
  event.respondWith(isPage ? page(request) : file(request));
  if (isPage) event.waitUntil(restore());
});
