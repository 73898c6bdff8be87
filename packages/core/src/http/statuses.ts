/** The statuses with which a timeout answers. */
const TIMEOUTS = new Set<unknown>([408, 503, 504])

export function isTimeoutStatus(status: unknown): boolean {
  return TIMEOUTS.has(status)
}

/** Whether a status says that the request was not dealt with. Any other is an answer, such as a refusal of the handler's. */
export function givesUp(status: number): boolean {
  return status >= 500 || isTimeoutStatus(status)
}

/** The status that an error asks for, if any. */
export function statusOf(error: unknown): number | undefined {
  const { status, statusCode } = Object(error) as { status?: unknown; statusCode?: unknown }
  return [status, statusCode].find((value): value is number => typeof value === 'number' && value >= 400 && value < 600)
}

/** Whether something that was thrown is a redirect: a `Response` or an exception with such a status, or that of Next.js. */
export function isRedirect(thrown: unknown): boolean {
  const { status, digest } = Object(thrown) as { status?: unknown; digest?: unknown }
  if (typeof digest === 'string') return digest.startsWith('NEXT_REDIRECT')
  return typeof status === 'number' && status >= 300 && status < 400
}

/** The statuses of a response that can have no body. */
export const WITHOUT_BODY: ReadonlySet<number> = new Set([204, 205, 304])
