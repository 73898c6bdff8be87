import fc from 'fast-check'
import type { BuiltQuery, Transaction, TransactionManager } from 'txscope'
import { expect } from 'vitest'
import { expectSameBehaviour, type Subject } from './same-behaviour.js'

/** A row of `crates`, with values that an ORM converts on their way. */
export interface Crate {
  readonly id: number
  readonly weight: number
  readonly label: string | null
  readonly isOpen: boolean
  readonly packedAt: Date
  readonly contents: object
}

/** `insert` can meet a duplicate, and `lighten` the check on `weight`. The others cannot fail. */
export type WriteKind = 'insert' | 'lighten' | 'replace' | 'remove'

/** An ORM whose builders `tx.bufferWrite` takes, with a client on a plain pool and one on `txm`. */
export interface Builders<Client> {
  readonly txm: TransactionManager
  readonly root: Client
  readonly plain: Client
  /** Each gives a query that has not been run. */
  readonly writes: Readonly<Record<WriteKind, (client: Client, crate: Crate) => BuiltQuery>>
  execute(query: BuiltQuery): PromiseLike<unknown>
  read(client: Client): PromiseLike<unknown>
  /** The ORM's own transaction, on a client or on the handle of another. */
  transaction<T>(client: Client, fn: (own: Client) => Promise<T>): PromiseLike<T>
  /** Runs one statement on a second connection. */
  query(sql: string): Promise<unknown>
}

type Step =
  | { readonly kind: WriteKind; readonly crate: Crate; readonly isBuffered: boolean }
  | { readonly kind: 'read' }
  /** The failure of a joined scope passes, and the others' are caught. */
  | { readonly kind: 'join' | 'savepoint' | 'transaction'; readonly block: Block }

interface Block {
  readonly steps: readonly Step[]
  readonly throws: boolean
}

const TABLE = `create table crates (id integer primary key, weight integer not null check (weight >= 0),
  label varchar(40), is_open boolean, packed_at timestamp(3) null, contents json)`

const crates: fc.Arbitrary<Crate> = fc.record({
  id: fc.integer({ min: 1, max: 6 }),
  weight: fc.integer({ min: 0, max: 9 }),
  label: fc.constantFrom(null, '', '007', "it's ? \\ $1 --"),
  isOpen: fc.boolean(),
  packedAt: fc.constantFrom(new Date('2024-02-29T23:59:58.123Z'), new Date('2001-07-01T00:00:00Z')),
  contents: fc.constantFrom({ nails: [1, null] }, ['?', 2]),
})

/**
 * A buffered write that fails is a failure of its scope, and an ORM's own transaction is no scope. So directly in one,
 * a write that can fail is awaited.
 */
function blocks(depth: number, isInOrmTransaction = false): fc.Arbitrary<Block> {
  const mostly = fc.constantFrom(true, true, true, false)
  const write = (isBuffered: fc.Arbitrary<boolean>, ...kinds: WriteKind[]): fc.Arbitrary<Step> =>
    fc.record({ kind: fc.constantFrom(...kinds), crate: crates, isBuffered })
  const steps: fc.Arbitrary<Step>[] = [
    write(isInOrmTransaction ? fc.constant(false) : mostly, 'insert', 'insert', 'lighten'),
    write(mostly, 'replace', 'replace', 'remove'),
    fc.constant({ kind: 'read' }),
  ]
  if (depth > 0) {
    steps.push(fc.record({ kind: fc.constant('savepoint' as const), block: blocks(depth - 1) }))
    steps.push(fc.record({ kind: fc.constant('transaction' as const), block: blocks(depth - 1, true) }))
    if (!isInOrmTransaction) steps.push(fc.record({ kind: fc.constant('join' as const), block: blocks(depth - 1) }))
  }
  const throws = fc.constantFrom(false, false, false, false, false, true)
  return fc.record({ steps: fc.array(fc.oneof(...steps), { minLength: 1, maxLength: 4 }), throws })
}

/** A throw drops the writes that are unsent, so it may come out where the first of them would have failed. */
function mayThrow({ steps, throws }: Block): boolean {
  return throws || steps.some((step) => step.kind === 'join' && mayThrow(step.block))
}

/** Programs that buffer writes must read, fail and store as they do with each write awaited in the ORM's own transaction. */
export async function expectSameWhenBuffered<Client>(orm: Builders<Client>): Promise<void> {
  const { txm, root } = orm
  const endingOf = (block: Block, work: PromiseLike<unknown>): PromiseLike<unknown> =>
    work.then(
      (value) => ({ value }),
      (error) => ({ error: mayThrow(block) || txm.classify(error) }),
    )

  /** The writes that worked when awaited, and how the others failed. Two runs that both fail for a typo would agree. */
  const seen = new Set<string>()
  function noteFailure(error: unknown): never {
    seen.add(txm.classify(error))
    throw error
  }

  /** Without `tx`, it is in the ORM's own transaction. */
  async function perform({ steps, throws }: Block, client: Client, tx?: Transaction): Promise<unknown[]> {
    const results: unknown[] = []
    for (const step of steps) {
      if (step.kind === 'read') {
        results.push(await orm.read(client))
      } else if ('crate' in step) {
        const query = orm.writes[step.kind](client, step.crate)
        if (tx && step.isBuffered) tx.bufferWrite(query)
        else await orm.execute(query).then(() => seen.add(step.kind), noteFailure)
      } else if (step.kind === 'join') {
        results.push(await (tx ? txm.run((inner) => perform(step.block, client, inner)) : perform(step.block, client)))
      } else {
        const work =
          tx && step.kind === 'savepoint'
            ? tx.savepoint((inner) => perform(step.block, root, inner))
            : orm.transaction(client, (own) => perform(step.block, own, tx))
        results.push(await endingOf(step.block, work))
      }
    }
    if (throws) throw new RangeError('The program gave up on purpose.')
    return results
  }

  const subject: Subject<Block> = {
    txm,
    stored: () => orm.query('select * from crates order by id'),
    async reset() {
      await orm.query('delete from crates')
      await orm.query('insert into crates (id, weight) values (1, 10), (2, 3)')
    },
    play: async (program, mode, _trace, inScope) =>
      endingOf(
        program,
        mode === 'own'
          ? orm.transaction(orm.plain, (own) => perform(program, own))
          : inScope((tx) => perform(program, root, tx)),
      ),
    describeError: (error) => error,
  }
  await orm.query(TABLE)
  await expectSameBehaviour(subject, blocks(2), { runs: 25 })
  expect([...seen]).toEqual(expect.arrayContaining(['insert', 'lighten', 'replace', 'remove', 'unique-violation']))
}
