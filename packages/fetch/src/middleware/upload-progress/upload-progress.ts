import { notify } from '../../errors/notify.ts'
import { isReplayable } from '../../http/request-facts.ts'
import type { Middleware } from '../../request.ts'
import type { Settings, UploadProgress } from '../../types/settings.ts'
import { transparent } from '../sharing/postpone.ts'
import { sendCounted } from './counted.ts'
import { refuseUnsupported, sendByXhr } from './xhr.ts'

/**
 * Makes `onUploadProgress` work, and leaves other calls alone. Its place among the middleware does not matter.
 * In a browser such a call goes by XMLHttpRequest, since `fetch` cannot tell how much it has sent.
 */
export function uploadProgress(): Middleware {
  return transparent((request, next) => {
    const { hooks } = request
    const { onUploadProgress }: Settings = request.init
    if (!onUploadProgress) return next(request)
    // A `fetch` of the app's own may add credentials or be a mock, so it is never bypassed.
    const usesXhr = (sent = request): boolean =>
      'XMLHttpRequest' in globalThis && (sent.fetch ?? fetch) === fetch && isReplayable(sent)
    if (request.body !== undefined && usesXhr()) refuseUnsupported(request)

    hooks.transport = (url, { onUploadProgress: _, ...init }: RequestInit & Settings) => {
      const send = (hooks.sent ?? request).fetch ?? fetch
      if (init.body == null) return send(url, init)
      let last: number | undefined
      const report = (progress: UploadProgress): void => {
        if (progress.loaded !== last) notify(onUploadProgress, progress)
        last = progress.loaded
      }
      return usesXhr(hooks.sent) ? sendByXhr(url, init, report) : sendCounted(send, url, init, report)
    }
    return next(request)
  })
}
