import fc from 'fast-check'
import type { Propagation } from 'txscope'

/** What a scope's function does, one step after another. */
export type Step =
  | { readonly kind: 'write' }
  /** A write that goes by `tx.bufferWrite`. */
  | { readonly kind: 'buffer'; readonly fails: boolean }
  /** A statement that the server refuses. */
  | { readonly kind: 'fail'; readonly caught: boolean }
  | { readonly kind: 'throw' }
  | { readonly kind: 'setRollbackOnly' }
  /** The hook writes a row too, which shows the transaction that it runs in, if any. */
  | { readonly kind: 'beforeCommit' | 'afterCommit' | 'afterRollback'; readonly throws: boolean }
  | ScopeStep

export interface ScopeStep {
  readonly kind: 'scope'
  readonly propagation: Propagation
  readonly steps: readonly Step[]
  /** Whether its caller catches its error and carries on. */
  readonly caught: boolean
}

/** What can be seen of a program. A step is named by its path in the tree, such as `0.2.1`. */
export interface Observation {
  /** The steps whose rows were committed, sorted. */
  readonly rows: string[]
  /** How each scope ended, and each hook that ran, in order. */
  readonly log: string[]
}

const rarely = fc.nat(4).map((n) => n === 4)
const mostly = rarely.map((isRare) => !isRare)

/** The modes that make a transaction or a savepoint come up most. */
const propagation = fc.constantFrom<Propagation>(
  ...(['required', 'required', 'required', 'nested', 'nested', 'nested', 'nested', 'requires-new'] as const),
  ...(['requires-new', 'mandatory', 'supports', 'not-supported', 'never'] as const),
)

const hook = fc.constantFrom('beforeCommit', 'afterCommit', 'afterRollback')

/** Trees of scopes, at most `depth` deep. */
export function anyScope(depth: number): fc.Arbitrary<ScopeStep> {
  const step = fc.oneof<fc.WeightedArbitrary<Step>[]>(
    { weight: 4, arbitrary: fc.constant({ kind: 'write' }) },
    { weight: 5, arbitrary: fc.record({ kind: fc.constant('buffer'), fails: rarely }) },
    { weight: 6, arbitrary: fc.record({ kind: hook, throws: rarely }) },
    { weight: 1, arbitrary: fc.constant({ kind: 'throw' }) },
    { weight: 1, arbitrary: fc.record({ kind: fc.constant('fail'), caught: fc.boolean() }) },
    { weight: 1, arbitrary: fc.constant({ kind: 'setRollbackOnly' }) },
    ...(depth > 1 ? [{ weight: 10, arbitrary: anyScope(depth - 1) }] : []),
  )
  const steps = fc.array(step, { minLength: 1, maxLength: 5 })
  return fc.record({ kind: fc.constant('scope'), propagation, steps, caught: mostly })
}
