// Keeps one version of the site for use offline. The constant `site` is put before this by the Go package.
"use strict";

// Other sites on this origin have caches too, and so may a copy of this one under another base.
const cachePrefix = `satdoku ${site.base} `;
const cacheName = cachePrefix + site.version;
const isPage = (path) => site.pages.includes(path.replace(/index\.html$/, "").replace(/\/?$/, "/"));

async function store() {
  // The page has no version in its address, so it must not come from the HTTP cache.
  const page = await fetch(site.base, { cache: "no-cache" });
  if (!(await page.clone().text()).includes(site.version)) throw new Error("the server has another version");
  const cache = await caches.open(cacheName);
  await cache.addAll(site.files);
  await cache.put(site.base, page);
}

async function dropOlderVersions() {
  const older = (await caches.keys()).filter((name) => name.startsWith(cachePrefix) && name !== cacheName);
  await Promise.all(older.map((name) => caches.delete(name)));
  await clients.claim();
}

async function stored(address, request) {
  return await caches.match(address, { cacheName, ignoreVary: true }) ?? fetch(request);
}

self.addEventListener("install", (event) => event.waitUntil(store()));
self.addEventListener("activate", (event) => event.waitUntil(dropOlderVersions()));
self.addEventListener("message", (event) => event.data === "take over" && self.skipWaiting());

self.addEventListener("fetch", (event) => {
  const { request } = event;
  const { origin, pathname, search } = new URL(request.url);
  if (request.method !== "GET" || origin !== location.origin) return;
  if (request.mode === "navigate" && isPage(pathname)) event.respondWith(stored(site.base, request));
  else if (site.files.includes(pathname + search)) event.respondWith(stored(request.url, request));
});
