// A service worker that keeps the built page's own files, so that it can be reloaded offline. It leaves the API alone.
self.addEventListener('install', (event) => {
  const keep = async () => {
    const page = await (await fetch('/')).text()
    await (await caches.open('page')).addAll(['/', ...(page.match(/\/assets\/[^"]+/g) ?? [])])
  }
  event.waitUntil(keep())
})

self.addEventListener('fetch', (event) => {
  const { request } = event
  if (request.method !== 'GET' || new URL(request.url).origin !== location.origin) return
  event.respondWith(
    fetch(request).catch(async () => (await caches.match(request, { ignoreVary: true })) ?? Response.error()),
  )
})
