import fc from 'fast-check'
import { expect, test } from 'vitest'
import { Search } from '../src/explore/search.js'

const factorial = (n) => (n < 2 ? 1 : n * factorial(n - 1))

test('hands out every interleaving once, those with the fewest preemptions first', async () => {
  const anyLengths = fc.array(fc.integer({ min: 1, max: 3 }), { minLength: 1, maxLength: 3 })
  const property = fc.asyncProperty(anyLengths, async (lengths) => {
    const search = new Search()
    const orders = []
    while (!search.isExhausted) {
      await search.next(async (chooser) => {
        const left = new Map(lengths.map((length, index) => ['ABC'[index], length]))
        let order = ''
        for (let moves; (moves = [...left.keys()].filter((move) => left.get(move) > 0)).length > 0;) {
          order += chooser.choose(moves)
          left.set(order.at(-1), left.get(order.at(-1)) - 1)
        }
        orders.push(order)
      })
    }
    const expected = lengths.reduce((count, length) => count / factorial(length), factorial(orders[0].length))
    expect([orders.length, new Set(orders).size, search.schedules]).toEqual([expected, expected, expected])
    const stretches = orders.map((order) => order.match(/(.)\1*/g).length)
    expect(stretches).toEqual(stretches.toSorted((a, b) => a - b))
  })
  await fc.assert(property, { seed: 9, numRuns: 20 })
})
