import assert from 'node:assert/strict'
import { setImmediate } from 'node:timers/promises'
import { rowLock } from 'txscope'
import { figure } from '../report/format.js'
import { percentile } from '../statistics.js'
import { chains, runChain } from './chains.js'
import { heapMiB, KEYS, perItem, type Growth, type Manager, type Measure } from './measures.js'

/** Costs that must not grow with the scopes around or before a scope. */
export const nesting: readonly Measure[] = [
  depth,
  underLargeParent,
  ...Object.keys(chains).map(
    (name): Measure =>
      (txm, scale) =>
        chained(txm, scale, name),
  ),
]

function depth(txm: Manager, scale: number): Promise<Growth> {
  const descend = (levels: number): Promise<void> =>
    txm.run(async (tx) => {
      tx.afterCommit(() => {})
      await Promise.resolve()
      if (levels > 1) await descend(levels - 1)
    })
  return perItem('scope', 'joined inside each other', 10_000 * scale, descend)
}

async function underLargeParent(txm: Manager, scale: number): Promise<Growth> {
  const medianUnder = (count: number): Promise<number> => {
    const ids = Array.from({ length: count }, (_, index) => index + 2)
    return txm.run({ locks: [rowLock('accounts', ids)] }, async () => {
      const times: number[] = []
      while (times.length < 200) {
        const start = performance.now()
        const options = { propagation: 'requires-new', locks: [rowLock('accounts', [1])] } as const
        assert.equal(await txm.run(options, (tx) => tx.locked[0].length), 1)
        times.push((performance.now() - start) * 1000)
      }
      return percentile(times, 0.5)
    })
  }
  const many = KEYS * scale
  return {
    what: `µs for a 'requires-new' scope with a lock, under a parent with 10 and ${figure(many)} keys`,
    small: await medianUnder(10),
    large: await medianUnder(many),
  }
}

/** The heap is read from within the last link, whose context would keep all the others. */
async function chained(txm: Manager, scale: number, name: string): Promise<Growth> {
  const heapAfter = (count: number): Promise<number> =>
    runChain(txm, chains[name]!, count, () => setImmediate().then(heapMiB))
  const [few, many] = [1_000 * scale, 10_000 * scale]
  return {
    what: `MiB of heap after ${figure(few)} and ${figure(many)} scopes, each started from ${name}`,
    small: await heapAfter(few),
    large: await heapAfter(many),
  }
}
