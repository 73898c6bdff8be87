import type { AbstractCursor, ClientSession, Document, MongoClient } from 'mongodb'
import type { Router, ScopeRef } from 'txscope/driver'
import { statementOf, type Placement } from '../work.js'
import { checkCommand } from './commands.js'
import { replaceMethod } from './overlay.js'
import { checkPipeline, checkSession } from './refusals.js'
import { outsideOnly, type Method } from './route.js'

/** What the client keeps to itself. All of a cursor's ways to read come down to `fetchBatch`. */
interface CursorInternals {
  readonly client: MongoClient
  readonly pipeline?: unknown
  readonly command?: unknown
  readonly cursorOptions: Document
  cursorSession: ClientSession | null
  fetchBatch(): Promise<void>
  readonly count?: Method
  readonly explain?: Method
}

/**
 * Makes each of a new cursor's fetches take its turn in a scope, so that other operations can come between them. It
 * belongs to the scope that made it, or else to the one that first reads it. One that has started outside stays outside.
 */
export function scopeCursor<Cursor extends AbstractCursor>(router: Router, label: string, cursor: Cursor): Cursor {
  const inner = cursor as unknown as CursorInternals
  const maker = router.scope()
  const given = inner.cursorSession
  const fetchBatch = inner.fetchBatch.bind(inner)
  const close = cursor.close.bind(cursor)
  const clone = cursor.clone.bind(cursor)
  let owner: ScopeRef | undefined

  function start(): void {
    // After `rewind()` it still has the session of its last transaction.
    if (owner) inner.cursorSession = given
    owner = maker ?? router.scope()
    if (!owner) return
    // One from outside would come to the next attempt used up.
    if (!maker) owner.forbidRetry()
    checkSession(given)
    checkPipeline(inner.pipeline)
    if (inner.command) checkCommand(inner.command, true)
  }

  function run({ session }: Placement): Promise<void> {
    if (cursor.id === undefined) {
      inner.cursorSession = session ?? null
      Object.assign(inner.cursorOptions, { readConcern: undefined, writeConcern: undefined })
      cursor.withReadPreference('primary')
    }
    return fetchBatch()
  }

  replaceMethod(cursor, 'fetchBatch', async () => {
    if (cursor.closed || cursor.killed || cursor.id?.isZero()) return await fetchBatch()
    if (cursor.id === undefined) start()
    if (!owner) return await fetchBatch()
    await owner.innermost.enter(() => router.execute(statementOf(label, { run })))
  })
  // Closing can come at any moment, also after the transaction, so it goes on a session that the cursor owns and ends.
  replaceMethod(cursor, 'close', (options?: Parameters<typeof close>[0]) => {
    if (owner && cursor.id?.isZero() === false && !cursor.killed) {
      inner.cursorSession = inner.client.startSession({ owner: cursor, explicit: false } as object)
    }
    return close(options)
  })
  replaceMethod(cursor, 'clone', () => scopeCursor(router, label, clone()))
  for (const name of ['count', 'explain'] as const) {
    const method = inner[name]
    if (method) replaceMethod(cursor, name, outsideOnly(router, label, name, method.bind(inner)))
  }
  return cursor
}
