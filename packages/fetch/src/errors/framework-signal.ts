/** Whether a framework threw this to steer a render: Next and React mark it, and routers throw a redirect. */
export function isFrameworkSignal(thrown: unknown): boolean {
  return thrown instanceof Response || ['digest', '$$typeof', 'location'].some((mark) => mark in Object(thrown))
}
