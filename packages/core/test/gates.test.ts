import { performance } from 'node:perf_hooks'
import { afterEach, expect, test, vi } from 'vitest'
import { Gates } from '../src/admission/gates.js'

const lock = (table) => [
  { kind: 'row', table: [table], columns: ['id'], keys: [[1]], mode: 'no key update', wait: 'wait' },
]
const [accounts, orders] = [lock('accounts'), lock('orders')]
const sharing = (gates, locks) => gates.of(locks, () => '', 1)?.map(({ shared }) => shared)

/** Gates at which `count` first attempts on accounts have passed, of which each `every`th clashed. */
function afterPassages(count, every) {
  const gates = new Gates()
  gates.noteLostRace([...accounts, ...orders])
  for (let passage = 1; passage <= count; passage++) {
    const passed = gates.of(accounts, () => '', 1)
    gates.notePassage(accounts, passed, passage % every === 0)
  }
  return gates
}

afterEach(() => vi.restoreAllMocks())

test('rare clashes leave scopes on different rows running side by side', () => {
  expect(sharing(afterPassages(1_000, 10), accounts)).toEqual([true, false])
})

test('frequent clashes give first attempts that table to themselves, for ten seconds', () => {
  const now = vi.spyOn(performance, 'now').mockReturnValue(1)
  const gates = afterPassages(20, 2)
  expect([sharing(gates, accounts), sharing(gates, orders)]).toEqual([[false], [true, false]])

  now.mockReturnValue(10_002)
  expect(sharing(gates, accounts)).toBeUndefined()
  gates.noteLostRace(accounts)
  expect(sharing(gates, accounts)).toEqual([true, false])
})
