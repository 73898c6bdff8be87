/** Enough to reach past txscope's own frames. */
const OWN_FRAMES = 20

/** Notes where the calling code is, and who awaits it. V8 writes the text only if it is read. */
export function captureSite(): Error {
  const { stackTraceLimit } = Error
  Reflect.set(Error, 'stackTraceLimit', stackTraceLimit + OWN_FRAMES)
  const site = new Error()
  Reflect.set(Error, 'stackTraceLimit', stackTraceLimit)
  return site
}

/** Adds a line for `place` to an error's stack, and returns the error. */
export function withPlace<T>(error: T, place: string): T {
  const stack = (error as Partial<Error> | null | undefined)?.stack
  if (typeof stack === 'string') Reflect.set(error as object, 'stack', `${stack}\n    at ${place}`)
  return error
}

/** The site's frames without the core's. The top one gives away the core's folder; in a bundle none can be left out. */
export function callersAt({ stack }: Error): string[] {
  const frames = typeof stack === 'string' ? stack.split('\n').slice(1) : []
  const ownFolder = /\((.*[/\\])callers\.[jt]s:/.exec(frames[0] ?? '')?.[1]
  return ownFolder === undefined ? frames : frames.filter((frame) => !frame.includes(ownFolder))
}

/**
 * An error that was made in a socket's or a timer's callback does not name the code that asked. This adds the functions
 * that await the calling one to its stack, and returns it. Call it after an `await`.
 */
export function withCallers<T>(error: T): T {
  const stack = (error as Partial<Error> | null | undefined)?.stack
  if (typeof stack !== 'string' || Error.stackTraceLimit === 0) return error
  const known = new Set(stack.split('\n'))
  const frames = callersAt(captureSite()).filter((frame) => !known.has(frame) && !frame.includes('node:internal/'))
  if (frames.length > 0) Reflect.set(error as object, 'stack', [stack, ...frames].join('\n'))
  return error
}

/**
 * Resolve a promise with this to reject it {@link withCallers}. Unlike a `catch` on every statement, it costs those that
 * succeed nothing.
 */
export async function rejectWithCallers(error: unknown): Promise<never> {
  // V8 finds the callers only once their promise has been chained to this one, which takes two microtasks.
  await Promise.resolve()
  await Promise.resolve()
  throw withCallers(error)
}
