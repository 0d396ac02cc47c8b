export { createHandler } from './create-handler.ts'
export { createWebhookHandler, type WebhookOptions } from './create-webhook-handler.ts'
export type { Contract, Handle, HandlerOptions, Handlers, WebhookHandlers } from './types.ts'
