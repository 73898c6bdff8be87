import type { Transaction } from 'txscope'
import type { QueryRunner } from 'typeorm'
import { depthOf, stateOf } from './runner-state.js'
import { handleOf } from './setup.js'

type Broadcaster = QueryRunner['broadcaster']
type Broadcast = (this: Broadcaster, event: string, ...details: unknown[]) => Promise<void>

/**
 * In a scope, holds back the after-commit events of the runner's own transactions until the real COMMIT. If the work is
 * undone before that, the subscribers hear of a rollback instead, so each start that they hear of gets one end.
 */
export function deferCommitEvents(runner: QueryRunner): void {
  const { broadcaster } = runner
  const state = stateOf(runner)
  /** By depth: how many nested transactions have committed into the open one. */
  const held: number[] = []

  const broadcast: Broadcast = async (event, ...details) => {
    const { scope } = state
    const depth = depthOf(runner)
    if (!scope || (event !== 'AfterTransactionCommit' && event !== 'AfterTransactionRollback')) {
      return broadcastNow(runner, event, ...details)
    }
    const ended = held.splice(depth + 1).reduce((sum, count) => sum + count, 1)
    if (event === 'AfterTransactionRollback') for (const due of times(ended, event)) await broadcastNow(runner, due)
    else if (depth > 0) held[depth] = (held[depth] ?? 0) + ended
    else announceEnd(runner, handleOf(state.setup, scope.innermost), ended)
  }
  Object.assign(broadcaster, { broadcast })
}

/** Tells the subscribers what became of `count` transactions whose work is now that of `tx`, once that is certain. */
export function announceEnd(runner: QueryRunner, tx: Transaction, count: number): void {
  tx.afterCommit(() => announce(runner, times(count, 'AfterTransactionCommit')))
  tx.afterRollback(() => announce(runner, ['BeforeTransactionRollback', ...times(count, 'AfterTransactionRollback')]))
}

/** TypeORM's subscribers can still query through the event's runner, so it borrows another's connection meanwhile. */
async function announce(runner: QueryRunner, events: readonly string[]): Promise<void> {
  const state = stateOf(runner)
  if (state.started) await runner.release()
  state.started = undefined
  state.scope = undefined
  const spare = runner.isReleased ? state.setup.source.createQueryRunner() : undefined
  if (spare) Object.assign(runner, { isReleased: false, query: spare.query.bind(spare) })
  try {
    for (const event of events) await broadcastNow(runner, event)
  } finally {
    if (spare) Object.assign(runner, { isReleased: true })
    await spare?.release()
  }
}

function broadcastNow({ broadcaster }: QueryRunner, event: string, ...details: unknown[]): Promise<void> {
  const inherited = Object.getPrototypeOf(broadcaster) as { broadcast: Broadcast }
  return inherited.broadcast.call(broadcaster, event, ...details)
}

function times(count: number, event: string): string[] {
  return Array<string>(count).fill(event)
}
