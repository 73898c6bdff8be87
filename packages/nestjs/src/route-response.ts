import type { OutgoingHttpHeader, OutgoingHttpHeaders } from 'node:http'
import { HttpException } from '@nestjs/common'
import type { Transaction } from 'txscope'
import { isKeptOnError } from 'txscope/http'

/** What Express's response and Fastify's reply have in common. */
interface RouteResponse {
  statusCode: number
  readonly headersSent?: boolean
  getHeaders(): OutgoingHttpHeaders
  removeHeader(name: string): unknown
  header(name: string, value: OutgoingHttpHeader): unknown
}

/** Whether an argument is a real response, and not a test's mock or a resolver's parent. */
export function isRouteResponse(value: unknown): value is RouteResponse {
  const { getHeaders, removeHeader, header } = Object(value) as Record<string, unknown>
  return [getHeaders, removeHeader, header].every((method) => typeof method === 'function')
}

/** If `tx` fails, takes back the status and headers that are set from now on, such as the cookie of a lost session. */
export function undoOnFailure(tx: Transaction, response: RouteResponse): void {
  const { statusCode } = response
  // Copied, since a further cookie may be pushed on to the same array.
  const before = Object.entries(response.getHeaders()).map(
    ([name, value]) => [name, Array.isArray(value) ? [...value] : value] as const,
  )
  tx.afterRollback(({ cause, willRetry }) => {
    // A dry run, and the route's own refusal, answer as they would without a scope.
    const isOwnAnswer = !willRetry && (cause === undefined || cause instanceof HttpException)
    if (isOwnAnswer || response.headersSent) return
    const isUndone = (name: string): boolean => willRetry || !isKeptOnError(name)
    response.statusCode = statusCode
    for (const name of Object.keys(response.getHeaders())) if (isUndone(name)) response.removeHeader(name)
    for (const [name, value] of before) if (value !== undefined && isUndone(name)) response.header(name, value)
  })
}
