import { InvalidOptionsError, type TransactionManager } from 'txscope'
import { checkWebOptions, errorResponse, runWebRequest, type HttpError, type WebRequestOptions } from 'txscope/http'

type Awaitable<T> = T | PromiseLike<T>

/** The status that proxies log for a client that has gone. Nobody receives it. */
const CLIENT_CLOSED_REQUEST = 499

/**
 * Wraps a `(request, ...rest) => Response` handler so that each request runs in a transaction. The response is returned
 * only once the commit is confirmed, and after a conflict the handler runs again. A throw, a status of 400 or more, or
 * a client that goes away rolls the transaction back. `options` may be a function of the handler's arguments.
 *
 * Your own errors, such as a framework's redirect, come out as they are. An error of txscope or of the database goes to
 * `onError`, which by default answers with its status and a message that is safe to show.
 *
 * @throws `InvalidOptionsError` at set-up, if the arguments are in the wrong order or fixed options are bad. The
 * wrapped handler rejects with it if its first argument is not a `Request`.
 * @example
 * export const POST = transactional(txm, { isolation: 'serializable' }, async (request) => {
 *   return Response.json(await transfer(await request.json()), { status: 201 })
 * })
 */
export function transactional<Req extends Request = Request, Rest extends unknown[] = []>(
  txm: TransactionManager,
  options: WebRequestOptions<Req> | ((request: Req, ...rest: Rest) => Awaitable<WebRequestOptions<Req> | false>),
  handler: (request: Req, ...rest: Rest) => Awaitable<Response>,
  onError: (error: HttpError, request: Req) => Awaitable<Response> = errorResponse,
): (request: Req, ...rest: Rest) => Promise<Response> {
  checkArguments(txm, handler, onError)
  checkWebOptions(txm, options as WebRequestOptions<Req>)
  return async function transactional(this: unknown, request: Req, ...rest: Rest): Promise<Response> {
    checkRequest(request)
    const handle = (): Awaitable<Response> => handler.call(this, request, ...rest)
    const source = typeof options === 'function' ? () => options(request, ...rest) : options
    const outcome = await runWebRequest(txm, source, { context: request, request, handle })
    switch (outcome.kind) {
      case 'answered':
      case 'replayed':
        return outcome.response
      case 'failed':
        return onError(outcome.error, request)
      case 'thrown':
        throw outcome.error
      case 'abandoned':
        return new Response(null, { status: CLIENT_CLOSED_REQUEST })
      case 'unscoped':
        return handle()
    }
  }
}

function checkArguments(txm: TransactionManager, handler: unknown, onError: unknown): void {
  if (typeof (txm as Partial<TransactionManager> | undefined)?.run !== 'function') {
    throw new InvalidOptionsError('The manager comes first: write transactional(txm, options, handler).')
  }
  if (typeof handler !== 'function') {
    throw new InvalidOptionsError('The handler comes after the options: write transactional(txm, {}, handler).')
  }
  if (typeof onError !== 'function') {
    throw new InvalidOptionsError(
      'What follows the handler must be a function of (error, request) that gives a Response.',
    )
  }
}

function checkRequest(request: unknown): void {
  if (typeof (request as Partial<Request> | undefined)?.headers?.get === 'function') return
  throw new InvalidOptionsError(
    "The handler's first argument must be a web Request. Where a framework passes an object that holds one, write " +
      '(args) => wrapped(args.request, args).',
  )
}
