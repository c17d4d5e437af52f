// Keeps every file of the site on the device. An update fetches only the files that changed, and takes
// over when it has them all, so a broken connection leaves the earlier copy whole.
{
  /**
   * The digest of each file, filled in when the site is written.
   * @type {Record<string, string>}
   */
  const DIGESTS = {};
  // The types of a worker cannot be loaded beside those of a page.
  const worker = /** @type {any} */ (self);
  const home = new URL("./", location.href).href;
  const opened = () => caches.open(`tanabbu ${home}`);

  /** @param {string} place */
  const versioned = (place) => new URL(`${place}?v=${DIGESTS[place]}`, home).href;
  const wanted = Object.keys(DIGESTS).map(versioned);

  const fetchMissing = async () => {
    const cache = await opened();
    /** @param {string} address */
    const keep = async (address) => {
      if (await cache.match(address)) return;
      const response = await fetch(address, { cache: "no-store" });
      if (!response.ok) throw new Error(`${address}: ${response.status}`);
      // A copy, since a page may not be answered with a response that was redirected.
      await cache.put(address, new Response(await response.blob(), { headers: response.headers }));
    };
    await Promise.all(wanted.map(keep));
    await worker.skipWaiting();
  };

  const dropOutdated = async () => {
    const cache = await opened();
    for (const request of await cache.keys()) if (!wanted.includes(request.url)) await cache.delete(request);
    await worker.clients.claim();
  };

  /** @param {{request: Request, respondWith: (answer: Promise<Response>) => void}} event */
  const answer = (event) => {
    const address = event.request.url.replace(/[?#].*/, "");
    const path = address.slice(home.length) || "index";
    // Some hosts drop the .html of an address.
    const place = [path, `${path}.html`].find((each) => each in DIGESTS);
    if (event.request.method !== "GET" || !address.startsWith(home) || !place) return;
    const kept = opened().then((cache) => cache.match(versioned(place)));
    event.respondWith(kept.then((response) => response ?? fetch(event.request)));
  };

  worker.addEventListener("install", (/** @type {any} */ event) => event.waitUntil(fetchMissing()));
  worker.addEventListener("activate", (/** @type {any} */ event) => event.waitUntil(dropOutdated()));
  worker.addEventListener("fetch", answer);
}
