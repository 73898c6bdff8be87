import { InvalidOptionsError, UnsupportedError } from 'txscope'

/** One call on its way to Prisma's engine. */
export interface Request {
  /** The calls of one `$transaction([…])` share their `lock`. */
  readonly transaction?: { readonly kind: 'itx' } | { readonly kind: 'batch'; readonly lock: object } | undefined
}

/** Collects the requests of one tick, and sends them on in the async context of the first. */
export interface Loader {
  readonly options: {
    readonly singleLoader: (request: Request) => Promise<unknown>
    readonly batchLoader: (requests: Request[]) => Promise<unknown[]>
  }
  request(request: Request): Promise<unknown>
}

/** Starts a lazy promise. It is called once, except that each `$transaction([…])` calls it anew. */
export type Start = (transaction?: Request['transaction']) => unknown

/**
 * All that this package uses of Prisma's private members. Every client that `$extends` or `$transaction` derives
 * inherits them from this one object.
 */
export interface Internals {
  readonly _clientVersion: string
  readonly _globalOmit?: Readonly<Record<string, Readonly<Record<string, boolean>> | undefined>> | undefined
  readonly _engine: { readonly name: string }
  readonly _engineConfig: {
    readonly adapter?: unknown
    readonly inlineSchema: string
    readonly transactionOptions: { readonly maxWait: number; readonly timeout: number }
  }
  readonly _requestHandler: {
    dataloader: Pick<Loader, 'request'>
    handleRequestError: (failure: { readonly error: unknown }) => never
    /** Turns the one value of `response` from the engine's JSON into what a caller gets. */
    unpack(response: object, path: readonly string[]): unknown
  }
  _createPrismaPromise: (start: Start, operation?: unknown) => unknown
  _request: (request: Request) => Promise<unknown>
  $transaction: (...args: unknown[]) => Promise<unknown>
  $extends: (extension: unknown) => unknown
}

/** Refuses a client that could send a statement to the wrong transaction. */
export function internalsOf(client: unknown, adapter: unknown): Internals {
  const internals = (client as { _originalClient?: Partial<Internals> } | undefined)?._originalClient
  if (internals?._engineConfig?.adapter !== adapter || !internals) {
    throw new InvalidOptionsError(
      "scopedPrisma's function must return a new client on the adapter that it is given: " +
        '(adapter) => new PrismaClient({ adapter }).',
    )
  }
  if (internals._engine?.name !== 'ClientEngine') {
    throw new UnsupportedError(
      "This Prisma client runs on the Rust engine, which loses a call's async context, and with it the scope. " +
        'Set engineType = "client" in the generator block and generate it again, or use Prisma 7.',
    )
  }
  if (hasKnownShape(internals)) return internals
  throw new UnsupportedError(
    `@txscope/prisma does not know how Prisma ${internals._clientVersion} batches calls, so it cannot keep scopes ` +
      'apart. Use Prisma 6.19 or 7, or a newer @txscope/prisma.',
  )
}

function hasKnownShape(internals: Partial<Internals>): internals is Internals {
  const { _requestHandler: handler, _engineConfig: config } = internals
  const loader = handler?.dataloader as Partial<Loader> | undefined
  const types = [
    typeof internals._createPrismaPromise,
    typeof internals._request,
    typeof internals.$extends,
    typeof handler?.handleRequestError,
    typeof handler?.unpack,
    typeof loader?.request,
    typeof loader?.options?.singleLoader,
    typeof loader?.options?.batchLoader,
  ]
  return (
    types.every((type) => type === 'function') &&
    typeof config?.inlineSchema === 'string' &&
    typeof config.transactionOptions === 'object'
  )
}
