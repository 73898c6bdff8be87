import { test } from 'vitest'
import { failure, layersOf } from '../orms/conformance/rig.js'
import { expectSameWhenBuffered, type Builders } from '../orms/differential/buffered-programs.js'
import { expectSameBehaviour, type Subject } from '../orms/differential/same-behaviour.js'
import { allowed, SWALLOWED } from './allowed.js'
import { programs, type Block, type Step } from './program.js'
import { open, tablesOf, tablesSql, type Site } from './site.js'

/** Where a block runs, and where it writes what it sees. */
interface Place {
  /** The nearest handle, or the root database at the top of a scope. */
  readonly db
  /** In a scope. */
  readonly root?
  readonly isOutermost: boolean
  readonly seen: unknown[]
  readonly afterCommit: (hook: () => void) => unknown
}

export function describeSameBehaviour(site: Site): void {
  test('random programs behave in a scope, and in a retried one, as in a transaction of its own', async () => {
    await site.exec(tablesSql)
    await expectSameBehaviour(subjectOn(site), programs, { runs: 40, allowed })
  })

  test('programs that buffer its queries do what they do awaited in a transaction of its own', async () => {
    await expectSameWhenBuffered(buildersOn(site))
  })
}

function buildersOn(site: Site): Builders<Place['db']> {
  const { core, integer, system } = site
  const { eq, sql } = site.version.orm
  const isSqlite = system === 'sqlite'
  const crates = site.table('crates', {
    id: integer().primaryKey(),
    weight: integer().notNull(),
    label: core.text(),
    isOpen: isSqlite ? core.integer('is_open', { mode: 'boolean' }) : core.boolean('is_open'),
    packedAt: isSqlite ? core.integer('packed_at', { mode: 'timestamp_ms' }) : core.timestamp('packed_at'),
    contents: isSqlite ? core.text({ mode: 'json' }) : core.json(),
  })
  const { txm, db: root } = open(site)
  const plain = site.plain()
  const read = async (db) => await db.select().from(crates).orderBy(crates.id)
  return {
    txm,
    root,
    plain,
    writes: {
      insert: (db, crate) => db.insert(crates).values(crate),
      lighten: (db, { id, weight }) =>
        db
          .update(crates)
          .set({ weight: sql`weight - ${weight}` })
          .where(eq(crates.id, id)),
      replace: (db, crate) => db.update(crates).set(crate).where(eq(crates.id, crate.id)),
      remove: (db, { id }) => db.delete(crates).where(eq(crates.id, id)),
    },
    execute: async (query) => await query,
    read,
    transaction: (db, fn) => db.transaction(fn),
    query: (text) => (text.startsWith('select') ? read(plain) : site.exec(text)),
  }
}

function subjectOn(site: Site): Subject<Block> {
  const { accounts } = tablesOf(site)
  const { system, version } = site
  const { eq, sql, TransactionRollbackError } = version.orm
  const config = version.isLegacy ? { schema: { accounts } } : { relations: version.orm.defineRelations({ accounts }) }
  const plain = site.plain(config)
  const { txm, db: scoped } = open(site, config)
  let hookRan: (entry: unknown) => void

  const describeError = (error): unknown => layersOf(error).map((layer) => [layer!.constructor.name, layer!['code']])

  function write(db, kind: string, id: number): PromiseLike<unknown> {
    if (kind === 'delete') return db.delete(accounts).where(eq(accounts.id, id))
    if (kind === 'spend')
      return db
        .update(accounts)
        .set({ balance: sql`balance - 60` })
        .where(eq(accounts.id, id))
    const insert = db.insert(accounts).values({ id, balance: 70 })
    if (kind === 'insert') return insert
    const set = { balance: 80 }
    return system === 'mysql'
      ? insert.onDuplicateKeyUpdate({ set })
      : insert.onConflictDoUpdate({ target: accounts.id, set })
  }

  async function step(step: Step, place: Place): Promise<unknown> {
    const { db, seen } = place
    switch (step.kind) {
      case 'read':
        return db.select().from(accounts).orderBy(accounts.id)
      case 'find':
        return (await db.query.accounts.findMany()).length
      case 'stream':
        if (system === 'mysql') for await (const row of db.select().from(accounts).iterator()) seen.push(row)
        return undefined
      case 'hook': {
        const label = JSON.stringify(seen)
        return void (await place.afterCommit(() => hookRan(label)))
      }
      case 'transactions':
        return transactions(step, place)
    }
    try {
      const result = await write((step.viaRoot && place.root) || db, step.kind, step.id)
      return result!['rowCount'] ?? result![0]?.affectedRows
    } catch (error) {
      // Past a caught error in a nested transaction, PostgreSQL lets nothing but a rollback follow.
      if (!step.isCaught || (system === 'postgresql' && !place.isOutermost)) throw error
      if (system === 'postgresql') seen.push(SWALLOWED)
      return describeError(error)
    }
  }

  /** Drizzle gives siblings one savepoint name, so its own transaction is asked what they do one after another. */
  async function transactions({ siblings, isCaught }: Step & { kind: 'transactions' }, place: Place): Promise<unknown> {
    const run = async (sibling: Block) => {
      const seen: unknown[] = []
      const hooks: (() => void)[] = []
      const afterCommit = place.root ? place.afterCommit : (hook) => hooks.push(hook)
      try {
        await place.db.transaction((db) => block(sibling, { ...place, db, seen, afterCommit, isOutermost: false }))
      } catch (error) {
        return { seen, error }
      }
      hooks.forEach((hook) => place.afterCommit(hook))
      return { seen }
    }
    const results = place.root ? await Promise.all(siblings.map(run)) : []
    if (!place.root) for (const sibling of siblings) results.push(await run(sibling))
    const failed = results.find(({ error }) => error)
    if (failed && !isCaught) throw failed.error
    return results.map(({ seen, error }) => [seen, describeError(error)])
  }

  async function block({ steps, ending, tenant }: Block, place: Place): Promise<void> {
    const { db, seen } = place
    if (tenant && system === 'postgresql') {
      await db.execute(sql`select set_config('app.tenant', ${tenant}, true)`)
      seen.push(await site.raw(db, `select current_setting('app.tenant')`))
    }
    for (const next of steps) {
      seen.push(await step(next, place))
      if (seen.includes(SWALLOWED)) break
    }
    if (ending === 'throw') throw failure
    if (ending === 'rollback' && db.rollback) db.rollback()
    if (ending === 'rollback') throw new TransactionRollbackError()
  }

  return {
    txm,
    describeError,
    reset: () => site.exec('delete from accounts; insert into accounts values (1, 100), (2, 100)'),
    stored: () => site.column('select id * 1000 + balance from accounts order by id'),
    async play(program, mode, trace, inScope) {
      hookRan = trace.noteOnce
      const body = (db, root, afterCommit: Place['afterCommit']): Promise<void> => {
        const seen: unknown[] = []
        return block(program, { db, root, seen, afterCommit, isOutermost: true }).finally(() =>
          seen.forEach(trace.note),
        )
      }
      if (mode !== 'own') return inScope(() => body(scoped, scoped, (hook) => txm.afterCommit(hook)))
      const hooks: (() => void)[] = []
      await plain.transaction((own) => body(own, undefined, (hook) => hooks.push(hook)))
      return hooks.forEach((hook) => hook())
    },
  }
}
