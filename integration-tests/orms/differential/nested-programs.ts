import fc from 'fast-check'
import type { TransactionManager } from 'txscope'
import type { Subject, Trace } from './same-behaviour.js'

/** One use of an ORM's API. */
export type Call<Client> = (client: Client, id: number, amount: number) => PromiseLike<unknown>

/** A transaction that takes no function. */
export interface Batch<Client> {
  /** On the root client. */
  readonly scoped: Call<Client>
  /** The same work on the plain transaction's handle. */
  readonly own: Call<Client>
  /** Of transactions that are called together, the ORM begins those with a higher number later. Default: 0. */
  readonly lateness?: number
}

/** An ORM that keeps no instances, such as Kysely or Prisma, with a client on a plain pool and one on `txm`. */
export interface Api<Client> {
  readonly txm: TransactionManager
  readonly root: Client
  /** Calls that are made in the same way on both clients. */
  readonly calls: Readonly<Record<string, Call<Client>>>
  readonly batches: Readonly<Record<string, Batch<Client>>>
  /** The ways to run a function in a transaction. `current` is the root client or the enclosing transaction's handle. */
  readonly forms: Readonly<Record<string, (current: Client, fn: (own: Client) => Promise<unknown>) => Promise<unknown>>>
  /** The form that is a savepoint of the enclosing transaction when it gets a handle, and so shares its settings. */
  readonly nestedForm?: string | undefined
  /** Whether there are local settings, and a failed statement aborts its transaction. */
  readonly isPostgres: boolean
  /** The ORM's own transaction on the plain pool. */
  plainTransaction<T>(fn: (own: Client) => Promise<T>): Promise<T>
  /** The ORM's raw SQL. Only a SELECT needs to give its rows. */
  raw(client: Client, sql: string): Promise<unknown>
  /** What the ORM's transaction throws if its COMMIT finds that a statement had failed. */
  abortedError(): Error
  /** Sends the events and hook calls of both clients to `trace`. */
  listen(trace: Trace): void
  describeError(error: unknown): unknown
}

interface Named {
  readonly name: string
  readonly id: number
  readonly amount: number
}

type Inner =
  | ({ readonly kind: 'batch' } & Named)
  | {
      readonly kind: 'function'
      readonly form: string
      /** Whether its calls ignore its handle. */
      readonly usesRoot: boolean
      readonly program: Program
    }

type Step =
  | ({ readonly kind: 'call'; readonly isCaught: boolean } & Named)
  | { readonly kind: 'hook' | 'set' | 'show'; readonly id: number }
  | { readonly kind: 'side by side'; readonly inners: readonly Inner[] }

/** The body of a transaction. */
export interface Program {
  readonly steps: readonly Step[]
  readonly throws: boolean
}

const SHOW = `select coalesce(nullif(current_setting('app.tenant', true), ''), 'none') as tenant`
const setTenant = (tenant: string): string => `select set_config('app.tenant', '${tenant}', true)`

/** Calls, hooks, settings and caught errors, in transactions that are nested and side by side. */
export function programsOf<Client>(api: Api<Client>, depth = 2): fc.Arbitrary<Program> {
  const id = fc.integer({ min: 1, max: 6 })
  const seldom = fc.constantFrom(false, false, false, true)
  const named = (table: object) => ({
    name: fc.constantFrom(...Object.keys(table)),
    id,
    amount: fc.integer({ min: 0, max: 9 }),
  })
  const kinds = api.isPostgres ? (['hook', 'set', 'show'] as const) : (['hook'] as const)
  const steps: fc.Arbitrary<Step>[] = [
    fc.record({ kind: fc.constant('call' as const), isCaught: fc.boolean(), ...named(api.calls) }),
    fc.record({ kind: fc.constantFrom(...kinds), id }),
  ]
  if (depth > 0) {
    const inners: fc.Arbitrary<Inner>[] = [
      fc.record({
        kind: fc.constant('function' as const),
        form: fc.constantFrom(...Object.keys(api.forms)),
        usesRoot: seldom,
        program: programsOf(api, depth - 1),
      }),
    ]
    if (Object.keys(api.batches).length > 0) {
      inners.push(fc.record({ kind: fc.constant('batch' as const), ...named(api.batches) }))
    }
    const lateness = (inner: Inner): number => (inner.kind === 'batch' && api.batches[inner.name]?.lateness) || 0
    // In the order in which they begin, which is the one that `'own'` mode plays.
    const list = fc
      .array(fc.oneof(...inners), { minLength: 1, maxLength: 3 })
      .map((unsorted) => unsorted.toSorted((first, second) => lateness(first) - lateness(second)))
    steps.push(fc.record({ kind: fc.constant('side by side' as const), inners: list }))
  }
  return fc.record({ steps: fc.array(fc.oneof(...steps), { minLength: 1, maxLength: 4 }), throws: seldom })
}

/** Where a program is: its client, and what becomes of its hooks and inner transactions. */
interface Place<Client> {
  readonly client: Client
  /** Local settings are made and read through this. */
  readonly handle: Client
  afterCommit(hook: () => void): void
  sideBySide(inners: readonly Inner[]): Promise<unknown[]>
}

/**
 * Plays programs. In `'own'` mode the inner transactions are savepoints that are written by hand, one after another,
 * and the hooks are kept in a list: that is what a scope promises to do for them.
 */
export function playerOf<Client>(api: Api<Client>): Subject<Program>['play'] {
  const { txm, root, calls, batches, forms } = api
  const caught = (error: unknown): unknown => ({ caught: api.describeError(error) })
  let savepoints = 0

  async function perform({ steps, throws }: Program, place: Place<Client>, trace: Trace): Promise<unknown> {
    const results: unknown[] = []
    let hasSwallowed = false
    const swallow = (error: unknown): unknown => {
      hasSwallowed = true
      return caught(error)
    }
    for (const step of steps) {
      if (step.kind === 'call') {
        const result = Promise.resolve(calls[step.name]!(place.client, step.id, step.amount))
        results.push(await (step.isCaught ? result.catch(swallow) : result))
      } else if (step.kind === 'side by side') {
        // PostgreSQL has no savepoint to give after a failed statement. Kysely's habits have that case.
        if (!hasSwallowed || !api.isPostgres) results.push(await place.sideBySide(step.inners))
      } else if (step.kind === 'hook') place.afterCommit(() => trace.noteOnce(step.id))
      else results.push(await api.raw(place.handle, step.kind === 'set' ? setTenant(`t${step.id}`) : SHOW))
    }
    if (!throws) return results
    trace.note(results)
    throw new RangeError('The program gave up on purpose.')
  }

  function scopedPlace(client: Client, handle: Client, trace: Trace): Place<Client> {
    const start = (inner: Inner): PromiseLike<unknown> =>
      inner.kind === 'batch'
        ? batches[inner.name]!.scoped(root, inner.id, inner.amount)
        : forms[inner.form]!(client, (own) =>
            perform(inner.program, scopedPlace(inner.usesRoot ? root : own, own, trace), trace),
          )
    return {
      client,
      handle,
      afterCommit: (hook) => void txm.afterCommit(hook),
      sideBySide: (inners) => Promise.all(inners.map((inner) => Promise.resolve(start(inner)).catch(caught))),
    }
  }

  /** `outermost` is the tenant of the outermost transaction, with which each one that is not nested starts. */
  function ownPlace(
    client: Client,
    hooks: (() => void)[],
    trace: Trace,
    hasHandle = false,
    outermost?: string,
  ): Place<Client> {
    async function inSavepoint(inner: Inner): Promise<unknown> {
      savepoints++
      const name = `by_hand_${savepoints}`
      const earlierHooks = hooks.length
      await api.raw(client, `savepoint ${name}`)
      const isApart = !(hasHandle && inner.kind === 'function' && inner.form === api.nestedForm)
      const [before] = api.isPostgres && isApart ? ((await api.raw(client, SHOW)) as { tenant: string }[]) : []
      const first = outermost ?? before?.tenant
      if (before) await api.raw(client, setTenant(first!))
      try {
        const result = await (inner.kind === 'batch'
          ? batches[inner.name]!.own(client, inner.id, inner.amount)
          : perform(inner.program, ownPlace(client, hooks, trace, !inner.usesRoot, first), trace))
        await api.raw(client, `release savepoint ${name}`).catch(() => Promise.reject(api.abortedError()))
        if (before) await api.raw(client, setTenant(before.tenant))
        return result
      } catch (error) {
        hooks.length = earlierHooks
        await api.raw(client, `rollback to savepoint ${name}`)
        throw error
      }
    }

    return {
      client,
      handle: client,
      afterCommit: (hook) => void hooks.push(hook),
      async sideBySide(inners) {
        const results: unknown[] = []
        for (const inner of inners) results.push(await inSavepoint(inner).catch(caught))
        return results
      },
    }
  }

  return async (program, mode, trace, inScope) => {
    api.listen(trace)
    if (mode !== 'own') return inScope(() => perform(program, scopedPlace(root, root, trace), trace))
    const hooks: (() => void)[] = []
    const results = await api.plainTransaction((own) => perform(program, ownPlace(own, hooks, trace), trace))
    for (const hook of hooks) hook()
    return results
  }
}
