import type { FastifyRequest } from 'fastify'

/** What early releases of Fastify 5 lack. */
interface TimedRequest {
  readonly routeOptions: { readonly handlerTimeout?: number }
  readonly signal: AbortSignal
}

/** Aborts when the route's `handlerTimeout` passes. `request.signal` also aborts once the request has been read. */
export function timeoutSignal(request: FastifyRequest): AbortSignal | undefined {
  const timed = request as unknown as TimedRequest
  if (!timed.routeOptions.handlerTimeout) return undefined
  const { signal } = timed
  const timeout = new AbortController()
  const onAbort = (): void => {
    const reason = signal.reason as { code?: unknown } | undefined
    if (reason?.code === 'FST_ERR_HANDLER_TIMEOUT') timeout.abort(reason)
  }
  if (signal.aborted) onAbort()
  else signal.addEventListener('abort', onAbort)
  return timeout.signal
}
