import { ForcedRetry } from '@txscope/testing'
import fc from 'fast-check'
import type { EntityManager, EntitySubscriberInterface } from 'typeorm'
import type { Trace } from '../orms/differential/same-behaviour.js'
import type { Account } from './shop.js'
import type { Target } from './targets.js'

/** Accounts that were loaded or made before the transaction. */
export type Outside = readonly Account[]

export interface Place {
  readonly manager: EntityManager
  readonly outside: Outside
  readonly trace: Trace
  readonly system: Target['system']
  /** Runs transactions side by side. Resolves to their results, or their errors. */
  transactions(bodies: readonly ((own: EntityManager) => Promise<unknown>)[]): Promise<unknown[]>
  describeError(error: unknown): unknown
}

type Call = (place: Place, n: number) => Promise<unknown>

const NAMES = ['Ann', 'Bob', 'Cy', 'Di', 'Ed', 'Flo']
const nameOf = (n: number): string => NAMES[n % NAMES.length]!
export const SHOW = `select coalesce(nullif(current_setting('app.tenant', true), ''), 'none') as tenant`

/** Generated ids differ from one attempt to the next. */
export function shown({ id, orders, ...rest }: Partial<Account>): unknown {
  return { ...rest, hasId: id !== undefined, orders: orders?.map((order) => [order.item, order.id !== undefined]) }
}

/** A save from an old version is a conflict on purpose, which other tests show. */
function savingOutside(change: (account: Account, n: number) => unknown): Call {
  return async ({ manager, outside }, n) => {
    const account = outside[n % outside.length]!
    const stored = account.id && (await manager.findOneBy<Account>('Account', { id: account.id }))
    if (stored && stored.version !== account.version) return 'out of date'
    change(account, n)
    return shown(await manager.save('Account', account))
  }
}

const CALLS: Readonly<Record<string, Call>> = {
  'set outside': savingOutside((account, n) => (account.balance = n)),
  'add to outside': savingOutside((account, n) => (account.balance += n)),
  'give outside an order': savingOutside((account) => (account.orders = [{ item: 'tea' } as never])),
  'remove outside': async ({ manager, outside }, n) =>
    shown(await manager.remove('Account', outside[n % outside.length]!)),
  'save new': async ({ manager }, n) =>
    shown(await manager.save('Account', { name: nameOf(n), balance: n, orders: [{ item: `item ${n}` }] } as Account)),
  async 'save two at once'({ manager, describeError }, n) {
    const saves = [n, n + 1].map((each) =>
      manager.save('Account', { name: nameOf(each), balance: 0 }, { listeners: false }),
    )
    return Promise.all(saves.map((save) => save.then(shown, describeError)))
  },
  async 'load and save'({ manager, system }, n) {
    const lock = system === 'sqlite' ? {} : { lock: { mode: 'pessimistic_write' as const } }
    const account = await manager.findOne<Account>('Account', { where: { name: nameOf(n) }, ...lock })
    return (
      account && shown(await manager.save('Account', Object.assign(account, { balance: account.balance - 30 * n })))
    )
  },
  async 'soft-remove orders'({ manager }) {
    return (await manager.softRemove('Order', await manager.find('Order'))).length
  },
  increment: async ({ manager }, n) => (await manager.increment('Account', { name: nameOf(n) }, 'balance', 1)).affected,
  async stream({ manager, system }) {
    const query = manager.createQueryBuilder('Account', 'account').select('account.name', 'name').orderBy('name')
    const rows = await (system === 'sqlite' ? query.getRawMany() : (await query.stream()).toArray())
    return rows.map((row) => row.name)
  },
  async setting({ manager, system }, n) {
    if (system !== 'postgresql') return undefined
    return manager.query(n % 2 === 0 ? SHOW : `select set_config('app.tenant', 't${n}', true)`)
  },
}

type Step = { readonly call: string; readonly n: number; readonly isCaught: boolean } | readonly Program[]

/** The body of a transaction. A list among its steps is transactions side by side. */
export interface Program {
  readonly steps: readonly Step[]
  readonly throws: boolean
  /** Whether it ignores its handle, where that is the same thing. */
  readonly usesRoot: boolean
}

export function programs(depth = 3): fc.Arbitrary<Program> {
  const seldom = fc.constantFrom(false, false, false, true)
  const call = fc.record({ call: fc.constantFrom(...Object.keys(CALLS)), n: fc.nat(5), isCaught: fc.boolean() })
  const step: fc.Arbitrary<Step> =
    depth === 0 ? call : fc.oneof(call, call, fc.array(programs(depth - 1), { minLength: 1, maxLength: 2 }))
  return fc.record({ steps: fc.array(step, { minLength: 1, maxLength: 4 }), throws: seldom, usesRoot: seldom })
}

/** `placeOf` says where a transaction with that handle is. */
export async function perform(
  program: Program,
  manager: EntityManager,
  placeOf: (own: EntityManager, program: Program) => Place,
): Promise<void> {
  const place = placeOf(manager, program)
  for (const step of program.steps) {
    if ('call' in step) {
      const result = CALLS[step.call]!(place, step.n)
      place.trace.note(await (step.isCaught ? result.catch(place.describeError) : result))
    } else {
      const bodies = step.map((inner) => (own: EntityManager) => perform(inner, own, placeOf))
      place.trace.note(await place.transactions(bodies))
    }
  }
  if (program.throws) throw new RangeError('The program gave up on purpose.')
}

/** A program does not catch the conflict with which a retry is refused. */
export function describeError(error: unknown): unknown {
  if (error instanceof ForcedRetry) throw error
  const { name, code } = error as { name: string; code?: string }
  return { name, code }
}

/** Notes entity events, changes a new entity, and publishes inserts in the way that is right for nested transactions. */
export function subscriberOf(trace: Trace): EntitySubscriberInterface {
  const note = (kind: string) => (event: { metadata: { name: string } }) => trace.note([kind, event.metadata.name])
  const levels = (data: { levels?: string[][] }): string[][] => (data.levels ??= [])
  return {
    beforeInsert({ entity, metadata }) {
      if (metadata.name === 'Account') entity.note = `${entity.note ?? ''}+`
    },
    afterInsert: ({ queryRunner, entity }) =>
      void levels(queryRunner.data)
        .at(-1)!
        .push(entity.name ?? entity.item),
    afterUpdate: note('update'),
    afterRemove: note('remove'),
    afterSoftRemove: note('soft remove'),
    afterTransactionStart({ queryRunner }) {
      trace.note('start')
      levels(queryRunner.data).push([])
    },
    beforeTransactionCommit: () => trace.note('before commit'),
    afterTransactionRollback: ({ queryRunner }) => void levels(queryRunner.data).pop(),
    afterTransactionCommit({ queryRunner }) {
      const inserted = levels(queryRunner.data).pop()!
      const outer = levels(queryRunner.data).at(-1)
      if (outer) outer.push(...inserted)
      else for (const name of inserted) trace.noteOnce(name)
    },
  }
}
