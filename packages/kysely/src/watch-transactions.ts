import type { Router } from 'txscope/driver'

type Method = (...args: unknown[]) => unknown

/** The methods that give another client. Those with a `$` are new in Kysely 0.29. */
const DERIVING = [
  'withPlugin',
  'withoutPlugins',
  'withSchema',
  'withTables',
  '$extendTables',
  '$omitTables',
  '$pickTables',
]

/** A subclass's method may return a client that is watched already, and a transaction must not wait for itself. */
const watched = new WeakSet<object>()

/**
 * Sends `transaction().execute` through `ownTransaction`, on `client` and on every client that comes from it. Kysely
 * makes each of them with `new`, so each gets methods of its own that stand before its class's.
 */
export function watchTransactions<Client extends object>(client: Client, router: Router): Client {
  if (watched.has(client)) return client
  watched.add(client)
  for (const name of DERIVING) around(client, name, (call, args) => watchTransactions(call(...args) as object, router))
  around(client, 'transaction', (call, args) => watchTransactionBuilder(call(...args) as object, router))
  around(client, 'connection', (call, args) => watchConnectionBuilder(call(...args) as object, router))
  return client
}

function watchTransactionBuilder(builder: object, router: Router): object {
  for (const name of ['setIsolationLevel', 'setAccessMode']) {
    around(builder, name, (call, args) => watchTransactionBuilder(call(...args) as object, router))
  }
  around(builder, 'execute', (call, args) => router.ownTransaction(() => call(...args) as Promise<unknown>))
  return builder
}

function watchConnectionBuilder(builder: object, router: Router): object {
  around(builder, 'execute', (call, [callback, ...rest]) => {
    const run = (): Promise<unknown> =>
      call((held: object) => (callback as Method)(watchTransactions(held, router)), ...rest) as Promise<unknown>
    // Each caller counts on a connection to itself, so in a scope they take turns.
    return router.scope() ? router.ownTransaction(run) : run()
  })
  return builder
}

/** Replaces one object's method, if it has it. `replacement` gets the original, bound to that object. */
function around(target: object, name: string, replacement: (call: Method, args: unknown[]) => unknown): void {
  const original = (target as Record<string, Method | undefined>)[name]
  if (!original) return
  const call = original.bind(target)
  const value: Method = (...args) => replacement(call, args)
  Object.defineProperty(target, name, { configurable: true, writable: true, value })
}
