/** A delivery is not to be trusted. Answer it with 400 or 401. */
export class WebhookError extends Error {
  override name = 'WebhookError'
  readonly reason: 'header' | 'timestamp' | 'signature'

  constructor(reason: 'header' | 'timestamp' | 'signature', message: string) {
    super(message)
    this.reason = reason
  }
}
