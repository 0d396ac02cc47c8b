/** Calls a user's listener. A fault in it is logged, and never changes the outcome of a call. */
export function notify<Args extends unknown[], Value>(
  listener: ((...args: Args) => Value) | undefined,
  ...args: Args
): Value | undefined {
  try {
    const value = listener?.(...args)
    if (value instanceof Promise) value.catch(console.error)
    return value
  } catch (error) {
    console.error(error)
    return undefined
  }
}
