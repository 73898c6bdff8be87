import { PropagationError, TransactionClosedError, type Transaction, type TransactionManager } from 'txscope'
import { check, engineOf, type ManagerEngine } from 'txscope/driver'
import * as z from 'zod'
import { FailedMessages, type FailedMessage } from './failed-messages.js'
import { encodeMessage, type EncodedMessage, type NewMessage } from './message.js'
import { countPending } from './pending-bytes.js'
import { checkRelayOptions, type RelayOptions } from './relay-options.js'
import { RelayLoop, type Relay } from './relay.js'
import { storeOf } from './store-of.js'

/**
 * Stores messages in the same transaction as your data, so that a message exists if and only if that transaction
 * committed. A relay then publishes them. The methods may be passed around without the object.
 */
export interface Outbox<Payload = unknown> {
  /** Creates or upgrades the outbox's tables. Call it at start-up. Any number of processes may call it at once. */
  migrate(this: void): Promise<void>

  /**
   * Adds a message to the current transaction, and resolves to the message's id. It is stored when the transaction
   * commits.
   *
   * @throws `PropagationError` outside any scope, and `TransactionClosedError` if the scope has ended.
   * @throws `InvalidOptionsError` if the message is malformed, and `UnstorableValueError` if its payload cannot be
   * stored.
   * @throws `LimitExceededError` if the topic, key or payload is too large, or if the transaction's messages would fill
   * a quarter of the heap.
   * @throws `StoredFormatError` if `migrate()` has not been run.
   */
  add(this: void, message: NewMessage<Payload>): Promise<string>

  /**
   * Starts a relay, which calls `publish` for each committed message: at least once, and in commit order for each key.
   * Any number of relays may run at once, in any number of processes.
   *
   * @throws `InvalidOptionsError` if an option is bad.
   */
  relay(this: void, options: RelayOptions<Payload>): Relay

  /**
   * Lists the messages whose last publish failed, oldest first. The list stops at 32 MiB of payloads, with a warning.
   *
   * @throws `StoredFormatError` if `migrate()` has not been run.
   */
  failed(
    this: void,
    options?: {
      /** How many messages to list at most. Default: 100. */
      readonly limit?: number | undefined
    },
  ): Promise<FailedMessage<Payload>[]>

  /**
   * Makes a failed message due now, without waiting for its next try. Resolves to `false` if no failed message has this
   * id.
   *
   * @throws `StoredFormatError` if `migrate()` has not been run.
   */
  retry(this: void, id: string): Promise<boolean>

  /**
   * Deletes a failed message, so that later messages with its key can go out. Resolves to `false` if no failed message
   * has this id.
   *
   * @throws `StoredFormatError` if `migrate()` has not been run.
   */
  drop(this: void, id: string): Promise<boolean>
}

const failedOptions = z.strictObject({ limit: z.int().min(1).default(100) })

// A database has one outbox however often it is created, so these are shared.
const relaysOf = new WeakMap<ManagerEngine, Set<RelayLoop>>()
/** By outermost scope: the messages that are about to be written. */
const batches = new WeakMap<Transaction, EncodedMessage[]>()

/**
 * Gives the outbox of a manager's database. Use it to send a message only if a transaction commits. Call `migrate()` on
 * it once before you add messages.
 *
 * @throws `InvalidOptionsError` if `txm` is not a manager.
 * @throws `UnsupportedError` if the manager is not on PostgreSQL, MySQL, SQLite or MongoDB.
 *
 * @example
 * const outbox = createOutbox(txm)
 * await txm.run(() => outbox.add({ topic: 'order.placed', key: order.id, payload: order }))
 * const relay = outbox.relay({ publish: (message) => broker.send(message) })
 */
export function createOutbox<Payload = unknown>(txm: TransactionManager): Outbox<Payload> {
  const engine = engineOf(txm)
  const store = storeOf(txm)
  const failures = new FailedMessages(store)
  const relays = relaysOf.get(engine) ?? new Set()
  relaysOf.set(engine, relays)

  const wake = (lanes?: readonly number[]): void => relays.forEach((relay) => relay.wake(lanes))

  function wakeIf(changed: boolean): boolean {
    if (changed) txm.afterCommit(() => wake())
    return changed
  }

  /** Runs as a `beforeCommit` hook, so only for a message whose savepoint was kept, and in the outermost scope. */
  function enlist(message: EncodedMessage): void {
    const tx = txm.current() as Transaction
    if (batches.get(tx)?.push(message)) return
    const batch = [message]
    batches.set(tx, batch)
    // A hook that a hook adds runs after all the others.
    tx.beforeCommit(() => {
      batches.delete(tx)
      return store.write(batch)
    })
    if (relays.size > 0) tx.afterCommit(() => wake(batch.map(({ lane }) => lane)))
  }

  return {
    migrate: () => store.migrate(),

    async add(message) {
      const tx = txm.current()
      const scope = engine.router.scope()
      if (!tx || !scope) throw outsideScope(engine)
      const encoded = encodeMessage(message)
      countPending(scope.attemptRef, encoded)
      tx.beforeCommit(() => enlist(encoded))
      await store.checkFormat()
      return encoded.id
    },

    relay(options) {
      const checked = checkRelayOptions(options)
      const loop = txm.detach(() => new RelayLoop(store, checked))
      relays.add(loop)
      return {
        stop() {
          relays.delete(loop)
          return loop.stop()
        },
      }
    },

    failed: async (options = {}) =>
      (await failures.list(check(failedOptions, options, 'options').limit)) as FailedMessage<Payload>[],
    retry: async (id) => wakeIf(await failures.retry(check(z.string(), id, 'id'))),
    drop: async (id) => wakeIf(await failures.drop(check(z.string(), id, 'id'))),
  }
}

function outsideScope(engine: ManagerEngine): Error {
  if (engine.router.scope()) {
    return new TransactionClosedError('outbox.add() came after its scope had ended. Await it inside the scope.')
  }
  return new PropagationError(
    'outbox.add() was called outside any scope, so there is no transaction for the message to follow. Call it inside txm.run().',
  )
}
