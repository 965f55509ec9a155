/* global BUILD -- offline-plugin.ts puts it at the head of this file. */
// Keeps the app's own files, so that it starts with no network. Recordings, feeds and map tiles pass by.

const { scope } = self.registration;
const CACHE_PREFIX = `groundtrack ${scope} `;
const CACHE = CACHE_PREFIX + BUILD.version;
const OWN_FILES = new Set([...BUILD.atOnce, ...BUILD.onUse]);

async function keepBuild() {
  const cache = await caches.open(CACHE);
  await cache.addAll(BUILD.atOnce);
}

async function dropOtherBuilds() {
  const stale = (await caches.keys()).filter((name) => name.startsWith(CACHE_PREFIX) && name !== CACHE);
  await Promise.all(stale.map((name) => caches.delete(name)));
  await self.clients.claim();
}

const kept = (file) => caches.match(file, { cacheName: CACHE, ignoreVary: true });

/** For files named by their content, which never change. */
async function keptOrFetched(event, file) {
  const found = await kept(file);
  if (found) return found;
  const response = await fetch(event.request);
  if (response.status === 200) {
    const copy = response.clone();
    event.waitUntil(caches.open(CACHE).then((cache) => cache.put(file, copy)));
  }
  return response;
}

/** For the others, so that a new release or an edited config.json shows on the next visit. */
async function fetchedOrKept({ request }, file) {
  try {
    return await fetch(request);
  } catch {
    return (await kept(file)) ?? Response.error();
  }
}

self.addEventListener('install', (event) => event.waitUntil(keepBuild()));
self.addEventListener('activate', (event) => event.waitUntil(dropOtherBuilds()));
self.addEventListener('fetch', (event) => {
  const { url, method } = event.request;
  const file = url.slice(scope.length).replace(/[?#].*/, '') || 'index.html';
  if (method !== 'GET' || !url.startsWith(scope) || !OWN_FILES.has(file)) return;
  event.respondWith(file.startsWith('assets/') ? keptOrFetched(event, file) : fetchedOrKept(event, file));
});
