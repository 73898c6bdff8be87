import type { TransactionManager } from '../../index.js'
import type { Exchange } from './exchange.js'
import { toHttpError } from '../http-error.js'
import { RequestAttempt } from './request-attempt.js'
import { optionsFor, type RequestOptionsSource } from '../request-options.js'
import { RequestScope } from './request-scope.js'

/**
 * Runs a Node HTTP request in a transaction. Use it to write an adapter for another framework; `txscope/express` and
 * `txscope/fastify` are built on it. It resolves once the response has been released or the client has gone. If the
 * options function returns `false`, it resolves to what `handleWithoutScope` returned.
 *
 * @throws The error to pass to the framework's error handler: the handler's own, or an `HttpError`.
 * @example
 * import { createServer } from 'node:http'
 * createServer((req, res) => {
 *   const handle = () => handler(req, res)
 *   const exchange = { request: req, req, res, url: req.url ?? '/', handle, handleWithoutScope: handle }
 *   runRequest(txm, {}, exchange).catch((error) => res.writeHead(error.status ?? 500).end())
 * })
 */
export async function runRequest<Request extends object>(
  txm: TransactionManager,
  source: RequestOptionsSource<Request>,
  exchange: Exchange<Request>,
): Promise<unknown> {
  const run = async (): Promise<unknown> => {
    let scope: RequestScope<Request> | undefined
    try {
      const options = await optionsFor(source, exchange.request)
      if (options !== false) {
        scope = new RequestScope(txm, options, exchange)
        return await scope.run()
      }
    } catch (error) {
      const answer = toHttpError(txm, error, {
        bodyConsumed: scope?.bodyConsumed,
        ifMatch: exchange.req.headers['if-match'],
      })
      // An error of the handler's own is its answer, and may come with a flash message or a count of failed logins.
      if (answer !== error || !scope?.isHandlersError(error)) scope?.putSessionBack()
      throw answer
    }
    return exchange.handleWithoutScope()
  }
  // A scope that is not this request's own came with a shared socket, queue or timer. Joining it would mix two requests'
  // work, and answer this one before COMMIT.
  return RequestAttempt.current(exchange.res) ? run() : txm.detach(run)
}
