import { onAbort } from '../../http/abort.ts'
import { revive } from '../../http/snapshot.ts'
import type { ApiRequest } from '../../request.ts'
import type { UploadProgress } from '../../types/settings.ts'

/** The values of options that XMLHttpRequest can keep to. Any other would be ignored. */
const supported: Record<string, unknown[]> = {
  credentials: ['same-origin', 'include'],
  redirect: ['follow'],
  mode: ['cors'],
  keepalive: [false],
  integrity: [''],
  referrer: ['about:client'],
  referrerPolicy: [''],
}

export function refuseUnsupported({ operation, init }: ApiRequest): void {
  for (const [name, values] of Object.entries(supported)) {
    const value = Reflect.get(init, name)
    if (value === undefined || values.includes(value)) continue
    const reason = `onUploadProgress needs XMLHttpRequest here, which has no ${name}: ${JSON.stringify(value)}`
    throw new TypeError(`${operation}: ${reason}. Leave out one of the two.`)
  }
}

function responseOf(xhr: XMLHttpRequest, url: string): Response {
  const lines = xhr.getAllResponseHeaders().matchAll(/^([^:\r\n]+): ?(.*)$/gm)
  const asked = new URL(url, globalThis.location?.href).href
  return revive({
    status: xhr.status,
    statusText: xhr.statusText,
    headers: Array.from(lines, ([, name = '', value = '']) => [name.toLowerCase(), value]),
    body: xhr.response ?? '',
    url: xhr.responseURL,
    redirected: !!xhr.responseURL && xhr.responseURL !== asked,
  })
}

/** Acts as `fetch` does, but for an answer that comes only once it is whole. */
export function sendByXhr(
  url: string,
  init: RequestInit,
  report: (progress: UploadProgress) => void,
): Promise<Response> {
  const xhr = new XMLHttpRequest()
  let unlink = (): void => {}
  const loaded = new Promise<unknown>((resolve, reject) => {
    xhr.open(init.method ?? 'POST', url)
    // React Native's Response would not read bytes as UTF-8.
    xhr.responseType = 'body' in Response.prototype ? 'arraybuffer' : 'blob'
    if (init.credentials) xhr.withCredentials = init.credentials === 'include'
    for (const [name, value] of Object.entries(init.headers ?? {})) xhr.setRequestHeader(name, value)
    xhr.upload.onprogress = xhr.upload.onload = ({ loaded, total }) => report({ loaded, total })
    xhr.onload = resolve
    xhr.onerror = xhr.ontimeout = xhr.onabort = () => reject(new TypeError('Network request failed'))
    unlink = onAbort(init.signal, (reason) => {
      reject(reason)
      xhr.abort()
    })
    if (!init.signal?.aborted) xhr.send(init.body as XMLHttpRequestBodyInit)
  })
  return loaded.then(() => responseOf(xhr, url)).finally(() => unlink())
}
