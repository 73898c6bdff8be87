import fc from 'fast-check'
import { expect, test } from 'vitest'
import { CommitUnknownError } from '../src/errors.js'
import { defaultPolicy } from '../src/options/retry-policy.js'
import { judge } from '../src/run/verdict.js'

const maybe = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 })

const evidence = fc.record({
  name: fc.constant('scope'),
  number: fc.integer({ min: 1, max: 3 }),
  outcome: fc.record({ status: fc.constantFrom('committed', 'rolled-back', 'unknown'), cause: fc.constant('cause') }),
  voluntary: fc.boolean(),
  conflict: maybe(fc.record({ cause: fc.constant('conflict'), kind: fc.constant('deadlock'), free: fc.boolean() })),
  policy: maybe(fc.constant({ ...defaultPolicy, maxAttempts: 3 })),
  expiry: maybe(fc.constant({ reason: 'late' })),
  key: fc.constant(undefined),
})

const always = (claim) =>
  fc.assert(
    fc.property(evidence, (seen) => void claim(seen, judge(seen))),
    { seed: 1, numRuns: 1_000 },
  )

test('a commit always resolves, and nothing else does unless the owner asked for the rollback', () => {
  always(({ outcome, voluntary }, { action }) => {
    if (outcome.status === 'committed') expect(action).toBe('resolve')
    else if (action === 'resolve') expect([outcome.status, voluntary]).toEqual(['rolled-back', true])
  })
})

test('an unknown outcome, and no other, is CommitUnknownError', () => {
  always(({ outcome }, { error }) => expect(error instanceof CommitUnknownError).toBe(outcome.status === 'unknown'))
})

test('only a certain rollback with a conflict and time left is retried, and past the limit only for free', () => {
  always(({ outcome, conflict, expiry, policy, number }, { action }) => {
    const isAllowed = Boolean(conflict && (conflict.free || (policy && number < 3)))
    expect(action === 'retry').toBe(outcome.status === 'rolled-back' && !expiry && isAllowed)
  })
})
