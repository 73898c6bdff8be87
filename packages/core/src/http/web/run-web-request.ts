import type { TransactionManager } from '../../index.js'
import { wakeEventLoop } from '../../time/clock.js'
import { toHttpError, type HttpError } from '../http-error.js'
import { optionsFor, type RequestOptions } from '../request-options.js'
import { isBelow400, RequestPolicy } from '../request-policy.js'
import { RequestRefusedError } from '../request-refused-error.js'
import { checkDeclaredLength, KeptBody } from './kept-body.js'
import type { WebExchange, WebOutcome } from './web-exchange.js'
import { webFacts, type Content } from './web-facts.js'
import { splitOptions, type WebRequestOptionsSource } from './web-options.js'
import { WebScope } from './web-scope.js'

/** The requests that have entered a scope. */
const scoped = new WeakSet<object>()

/**
 * Runs a web `Request` in a transaction. Use it to write an adapter for another framework; `txscope/fetch` and
 * `txscope/hono` are built on it. It resolves to a {@link WebOutcome} once there is something to send, and never
 * rejects.
 *
 * @example
 * const outcome = await runWebRequest(txm, {}, { context: request, request, handle: () => handler(request) })
 * if (outcome.kind === 'answered' || outcome.kind === 'replayed') return outcome.response
 */
export function runWebRequest<Context extends object>(
  txm: TransactionManager,
  source: WebRequestOptionsSource<Context>,
  exchange: WebExchange<Context>,
): Promise<WebOutcome> {
  wakeEventLoop()
  // A scope that is not this request's own came with a shared socket, queue or timer. Joining it would mix two requests'
  // work, and answer this one before COMMIT.
  if (scoped.has(exchange.context)) return run(txm, source, exchange)
  return txm.detach(() => run(txm, source, exchange))
}

async function run<Context extends object>(
  txm: TransactionManager,
  source: WebRequestOptionsSource<Context>,
  exchange: WebExchange<Context>,
): Promise<WebOutcome> {
  const { context, request } = exchange
  let policy: RequestPolicy<Context> | undefined
  let scope: WebScope<Context> | undefined
  let isTakenOver = false
  exchange.watch?.((status) => {
    if ((policy?.commitWhen ?? isBelow400)(status)) return false
    isTakenOver = true
    scope?.giveUp()
    return true
  })
  try {
    let kept = KeptBody.of(request)
    const computed = await optionsFor(source, context)
    if (computed === false) {
      if (!kept?.isWanted) kept?.release()
      kept?.rewind()
      return { kind: 'unscoped' }
    }

    const { options, maxRequestBytes } = splitOptions(computed)
    let content: Content | undefined
    if (kept?.isWanted || needsContent(options, exchange)) {
      content = await readContent(exchange, kept, maxRequestBytes, hasKey(options, request))
    } else {
      kept?.release()
      kept = undefined
    }
    if (isTakenOver) return { kind: 'abandoned' }

    policy = new RequestPolicy(options, webFacts(exchange, content))
    scope = new WebScope(txm, exchange, policy, kept)
    scoped.add(context)
    return await scope.run()
  } catch (error) {
    // The upload was broken off.
    if (!scope && request.signal.aborted) return { kind: 'abandoned' }
    const answer = toHttpError(txm, error, {
      bodyConsumed: scope?.bodyConsumed,
      ifMatch: request.headers.get('if-match'),
    })
    if (answer !== error || error instanceof RequestRefusedError) return { kind: 'failed', error: answer as HttpError }
    return { kind: 'thrown', error, isCommitted: policy?.hasCommittedThrow ?? false }
  }
}

function needsContent<Context>(options: RequestOptions<Context>, { request, canRetry }: WebExchange<Context>): boolean {
  return (canRetry !== false && options.retry !== false) || hasKey(options, request)
}

function hasKey<Context>({ idempotency, readOnly }: RequestOptions<Context>, { headers }: Request): boolean {
  return idempotency !== undefined && !readOnly && headers.has('idempotency-key')
}

/** Before the scope, so that a slow upload holds no connection and no lock. */
async function readContent<Context>(
  exchange: WebExchange<Context>,
  kept: KeptBody | undefined,
  maxBytes: number,
  isKeyed: boolean,
): Promise<Content | undefined> {
  const { request } = exchange
  if (kept) return { bytes: await kept.load(maxBytes), type: request.headers.get('content-type') ?? '' }
  checkDeclaredLength(request, maxBytes)
  const cached = isKeyed ? await exchange.cachedContent?.() : undefined
  return cached && { bytes: new Uint8Array(cached.bytes), type: cached.type }
}
