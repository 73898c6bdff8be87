import { forceRetries, ForcedRetry } from '@txscope/testing'
import fc from 'fast-check'
import type { Transaction, TransactionManager } from 'txscope'
import { expect } from 'vitest'
import { prepareByTurns } from '#support/prepare-by-turns'
import { differences } from './differences.js'

/** How a program is run: in the ORM's own transaction on a plain pool, in a scope, or in a scope that is retried once. */
export type Mode = 'own' | 'scope' | 'retry'

/** Where a program writes what it sees. Entries are plain data, and are compared as they are. */
export interface Trace {
  /** A result, an error, an event or a hook call. A retry forgets those of the failed attempt, as it repeats them. */
  note(entry: unknown): void
  /** What must happen once however often the function runs, such as an after-commit hook. A retry forgets none. */
  noteOnce(entry: unknown): void
}

type InScope = <T>(body: (tx: Transaction) => Promise<T>) => Promise<T>

/** One ORM on one database, with a client on a plain pool and one on `txm`. */
export interface Subject<Program> {
  readonly txm: TransactionManager
  /** Puts the tables back to their first rows. */
  reset(): Promise<unknown>
  /** All that is committed, read from a second connection. */
  stored(): Promise<unknown>
  /**
   * Runs the program's part before the transaction, and then its body. In `'own'` mode that is in the ORM's own
   * transaction; otherwise it passes the body to `inScope`. Settles as that transaction does.
   */
  play(program: Program, mode: Mode, trace: Trace, inScope: InScope): Promise<unknown>
  /** An error as plain data, such as its class and code. */
  describeError(error: unknown): unknown
}

/** All that is compared. */
export interface Observation {
  readonly stored: unknown
  readonly outcome: { readonly value: unknown } | { readonly error: unknown }
  readonly notes: readonly unknown[]
  readonly once: readonly unknown[]
}

/** A difference that the manual names. It returns both observations with that difference taken out. */
export interface Allowance<Program> {
  readonly name: (typeof differences)[keyof typeof differences]
  apply(own: Observation, scoped: Observation, program: Program, mode: Mode): [Observation, Observation]
}

/**
 * Rejects with the smallest program that it finds to behave otherwise in a scope. `TXSCOPE_ORM_RUNS` tries more.
 * On PostgreSQL, half of the programs run with `prepare`.
 */
export async function expectSameBehaviour<Program>(
  subject: Subject<Program>,
  programs: fc.Arbitrary<Program>,
  { runs, allowed = [] }: { runs: number; allowed?: readonly Allowance<Program>[] },
): Promise<void> {
  expect(Object.values(differences)).toEqual(expect.arrayContaining(allowed.map(({ name }) => name)))
  const turns = prepareByTurns(subject.txm)
  const property = fc.asyncProperty(programs, async (program) => {
    const own = await observe(subject, program, 'own')
    for (const mode of ['scope', 'retry'] as const) {
      const scoped = await turns.run(program, () => observe(subject, program, mode))
      // The one other right answer to a retry: the conflict comes out, and nothing is stored.
      if (scoped === 'conflict' || own === 'conflict') continue
      const [expected, actual] = allowed.reduce<[Observation, Observation]>(
        (pair, allowance) => allowance.apply(...pair, program, mode),
        [own, scoped],
      )
      expect({ mode, ...actual }).toEqual({ mode, ...expected })
    }
  })
  const { TXSCOPE_ORM_SEED: seed = 1, TXSCOPE_ORM_RUNS: numRuns = runs } = process.env
  await fc.assert(property, { seed: Number(seed), numRuns: Number(numRuns) })
  turns.expectNamedStatements()
}

async function observe<Program>(
  subject: Subject<Program>,
  program: Program,
  mode: Mode,
): Promise<Observation | 'conflict'> {
  const { txm } = subject
  const notes: unknown[] = []
  const once: unknown[] = []
  const trace: Trace = { note: (entry) => void notes.push(entry), noteOnce: (entry) => void once.push(entry) }
  await subject.reset()
  let before: unknown

  const inScope = async <T>(body: (tx: Transaction) => Promise<T>): Promise<T> => {
    const outside = notes.length
    if (mode === 'retry') before = await subject.stored()
    const stop = mode === 'retry' ? forceRetries(txm) : undefined
    const attempt = (tx: Transaction): Promise<T> => {
      notes.length = outside
      return body(tx)
    }
    return txm.run({ retry: { baseDelayMs: 0 } }, attempt).finally(stop)
  }
  try {
    const value = await subject.play(program, mode, trace, inScope)
    return { stored: await subject.stored(), outcome: { value }, notes, once }
  } catch (error) {
    const stored = await subject.stored()
    if (!(error instanceof ForcedRetry))
      return { stored, outcome: { error: subject.describeError(error) }, notes, once }
    expect(stored).toEqual(before)
    return 'conflict'
  }
}
