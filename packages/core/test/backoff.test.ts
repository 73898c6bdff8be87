import fc from 'fast-check'
import { expect, test } from 'vitest'
import { backoffMs } from '../src/time/backoff.js'

test('a pause doubles from its base, within its jitter, and never passes its cap', () => {
  const ms = fc.nat(2 ** 31 - 1)
  const property = fc.property(fc.integer({ min: 1, max: 5_000 }), ms, ms, (failures, baseDelayMs, maxDelayMs) => {
    const pause = backoffMs(failures, { baseDelayMs, maxDelayMs })
    const grown = baseDelayMs === 0 ? 0 : baseDelayMs * 2 ** (failures - 1)
    expect(pause).toBeGreaterThanOrEqual(Math.min(grown, maxDelayMs / 2))
    expect(pause).toBeLessThanOrEqual(Math.min(2 * grown, maxDelayMs))
  })
  fc.assert(property, { seed: 1 })
})
