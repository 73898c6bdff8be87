import fc from 'fast-check'
import type { Knex } from 'knex'
import type { Trace } from '../orms/differential/same-behaviour.js'

export type Step =
  | { readonly kind: 'insert' | 'upsert' | 'add' | 'remove' | 'read' | 'raw' | 'batch' | 'caught'; readonly id: number }
  | { readonly kind: 'stream' | 'throw' }
  | { readonly kind: 'nested'; readonly block: Block }
  | { readonly kind: 'side by side'; readonly blocks: readonly Block[] }

/** One of Knex's own transactions. Its failure is caught. */
export interface Block {
  readonly style: 'function' | 'by hand' | 'rolled back'
  readonly steps: readonly Step[]
}

export type Program = readonly Step[]

const id = fc.integer({ min: 1, max: 6 })
const kind = fc.constantFrom('insert', 'upsert', 'add', 'remove', 'read', 'raw', 'batch', 'caught' as const)
const leaf: fc.Arbitrary<Step> = fc.oneof(
  { weight: 10, arbitrary: fc.record({ kind, id }) },
  { weight: 2, arbitrary: fc.record({ kind: fc.constantFrom('stream', 'throw' as const) }) },
)

function stepsOf(depth: number): fc.Arbitrary<Step[]> {
  if (depth === 0) return fc.array(leaf, { maxLength: 3 })
  const block = (...styles: Block['style'][]): fc.Arbitrary<Block> =>
    fc.record({ style: fc.constantFrom(...styles), steps: stepsOf(depth - 1) })
  const nested = fc.record({ kind: fc.constant('nested' as const), block: block('function', 'by hand', 'rolled back') })
  const blocks = fc.array(block('function', 'rolled back'), { minLength: 2, maxLength: 3 })
  const siblings = fc.record({ kind: fc.constant('side by side' as const), blocks })
  return fc.array(fc.oneof(leaf, leaf, nested, siblings), { minLength: 1, maxLength: 4 })
}

export const programs: fc.Arbitrary<Program> = stepsOf(2)

/** An error as plain data. Knex puts the statement into the message. */
export function describeError(error: unknown): unknown {
  const { name, code, message } = error as Error & { code?: unknown }
  return { name, code, message }
}

/** Runs `steps` through `db`, which is the root client in a scope and a handle in Knex's own transaction. */
export async function play(db: Knex, steps: readonly Step[], trace: Trace): Promise<void> {
  for (const step of steps) trace.note([step.kind, await playStep(db, step, trace)])
}

async function playStep(db: Knex, step: Step, trace: Trace): Promise<unknown> {
  const entries = db('entries')
  entries.on('query', ({ sql, bindings }) => trace.note([sql, bindings]))
  entries.on('query-error', (error) => trace.note(describeError(error)))
  switch (step.kind) {
    case 'insert':
      return countOf(await entries.insert({ id: step.id, amount: 10 }))
    case 'upsert':
      return countOf(await entries.insert({ id: step.id, amount: 20 }).onConflict('id').merge())
    case 'add':
      return entries.where('id', '<=', step.id).increment('amount', step.id)
    case 'remove':
      return entries.where({ id: step.id }).del()
    case 'read':
      return entries.where({ id: step.id }).first('id', 'amount')
    case 'raw': {
      const result = await db.raw('select amount from entries where id = ?', [step.id])
      return result.rows ?? (Array.isArray(result[0]) ? result[0] : result)
    }
    case 'batch': {
      const rows = [step.id + 10, step.id].map((id) => ({ id, amount: 30 }))
      return db.batchInsert('entries', rows, 1).then((results) => results.length, describeError)
    }
    case 'caught':
      return db.transaction((trx) => trx('entries').where({ id: step.id }).update({ amount: -1 })).catch(describeError)
    case 'stream':
      return entries.orderBy('id').select('id', 'amount').stream().toArray()
    case 'throw':
      throw new Error('The program gave up.')
    case 'nested':
      return playBlock(db, step.block, trace)
    case 'side by side':
      return Promise.all(step.blocks.map((block) => playBlock(db, block, trace)))
  }
}

async function playBlock(db: Knex, { style, steps }: Block, trace: Trace): Promise<unknown> {
  if (style !== 'by hand') {
    const run = async (trx: Knex.Transaction): Promise<string> => {
      await play(trx, steps, trace)
      if (style === 'rolled back') await trx.rollback()
      return 'done'
    }
    return db.transaction(run).catch(describeError)
  }
  const trx = await db.transaction()
  try {
    await play(trx, steps, trace)
    await trx.commit()
    return trx.isCompleted()
  } catch (error) {
    await trx.rollback()
    return describeError(error)
  }
}

function countOf(result: unknown): unknown {
  // SQLite's last id outlives a rollback, and so depends on earlier runs.
  return Array.isArray(result) ? result.length : (result as { rowCount: number }).rowCount
}
