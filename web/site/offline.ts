// The service worker. A page is asked of the network first, so a new version shows at the next
// visit; it names its script and styles by version, so those can come from the cache.

/** From scripts/bundle-web.mjs. */
declare const VERSION: string;
declare const FILES: string[];
/** The notes before `render`. They are a fifth of the size, and offline the script is there at once. */
declare const PLAIN_NOTES: string;

// The worker's own library of types cannot be loaded beside the DOM's.
interface WorkerEvent extends Event {
  request: Request;
  waitUntil(work: Promise<unknown>): void;
  respondWith(response: Promise<Response>): void;
}
const worker = self as unknown as {
  addEventListener(type: string, listener: (event: WorkerEvent) => void): void;
  skipWaiting(): Promise<void>;
  clients: { claim(): Promise<void> };
};

const PATIENCE = 4000;
const folder = new URL('.', location.href).href;
// Several copies of the site may share an origin.
const family = `perebor ${folder} `;
const cacheName = family + VERSION;
const isPage = (name: string) => name.endsWith('.html');

async function install(): Promise<void> {
  const cache = await caches.open(cacheName);
  await Promise.all(
    FILES.map(async (name) => {
      if (name === 'notes.html') {
        const headers = { 'content-type': 'text/html; charset=utf-8' };
        return cache.put(name, new Response(PLAIN_NOTES, { headers }));
      }
      // The page has just loaded the versioned files, so they need not be downloaded twice.
      const response = await (isPage(name)
        ? fetch(name, { cache: 'no-cache' })
        : fetch(`${name}?v=${VERSION}`, { cache: 'force-cache' }));
      if (!response.ok) throw new Error(`${name} is missing`);
      // A copy, since a page may not be answered with a response that was redirected.
      await cache.put(name, new Response(response.body, response));
    }),
  );
  await worker.skipWaiting();
}

async function activate(): Promise<void> {
  for (const name of await caches.keys()) {
    if (name.startsWith(family) && name !== cacheName) await caches.delete(name);
  }
  await worker.clients.claim();
}

async function answer(request: Request, name: string, version: string | null): Promise<Response> {
  const cached = await caches.match(name, { cacheName });
  if (!cached) return fetch(request);
  if (version === VERSION) return cached;
  if (version !== null) return fetch(request).catch(() => cached);
  const fresh = fetch(request, { cache: 'no-cache' }).then(
    (response) => (response.status >= 400 ? cached : response),
    () => cached,
  );
  return Promise.race([fresh, new Promise<Response>((done) => setTimeout(done, PATIENCE, cached))]);
}

worker.addEventListener('install', (event) => event.waitUntil(install()));
worker.addEventListener('activate', (event) => event.waitUntil(activate()));
worker.addEventListener('fetch', (event) => {
  const { origin, pathname, searchParams } = new URL(event.request.url);
  const path = origin + pathname;
  const name = path === folder ? 'index.html' : FILES.find((file) => folder + file === path);
  // Anything else in the folder is its owner's.
  if (name && event.request.method === 'GET') {
    event.respondWith(answer(event.request, name, searchParams.get('v')));
  }
});

export {};
