import { InvalidOptionsError, UnsupportedError } from 'txscope'

const REMEDY = 'Use a procedure without transactional(), and call txm.run for each piece of its work.'

/** Deep enough for a procedure with a hundred pieces of middleware. */
const STACK_FRAMES = 300

export function subscriptionError(path: string): Error {
  return new UnsupportedError(`The subscription "${path}" would run after its transaction had ended. ${REMEDY}`)
}

/** The error for a result that tRPC goes on reading after the middleware has returned, if `data` is one. */
export function streamError(path: string, data: unknown): Error | undefined {
  if (typeof data !== 'object' || data === null || Array.isArray(data) || ArrayBuffer.isView(data)) return undefined
  if (!isPending(data) && !Object.values(data).some(isPending)) return undefined
  return new UnsupportedError(
    `The procedure "${path}" gives a generator or a promise to stream, which would run after its transaction had ` +
      `ended, so nothing was saved. ${REMEDY}`,
  )
}

function isPending(value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return false
  return Symbol.asyncIterator in value || ('then' in value && typeof value.then === 'function')
}

/**
 * Throws if the running middleware has an `.output()` check in front of it, which would fail only after COMMIT. tRPC
 * shows middleware nothing of its procedure, so this reads the stack, and finds nothing where tRPC has been minified.
 */
export function checkOutputIsBehind(path: string): void {
  const { stackTraceLimit } = Error
  Error.stackTraceLimit = STACK_FRAMES
  const stack = String(new Error().stack)
  Error.stackTraceLimit = stackTraceLimit
  // The frames past the procedure's own are those of a procedure that has called it.
  const end = stack.search(/\bat (async )?procedure \(/)
  if (end < 0 || !stack.slice(0, end).includes('outputValidatorMiddleware')) return
  throw new InvalidOptionsError(
    `The procedure "${path}" has .output() before transactional(), so a result that fails the check would be saved ` +
      'all the same. Put .output() after .use(transactional(…)).',
  )
}
