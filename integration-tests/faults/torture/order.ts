import { ACCOUNTS } from './books.js'
import { Dice } from './dice.js'

/** How a transfer guards its balances. It is also the scope's name, which back-pressure goes by. */
const STYLES = ['declared locks', 'declared locks', 'late locks', 'serializable', 'relative updates'] as const

/** After it has moved the money in its savepoint, a leg that is `undone` throws, and one that is `failed` buffers a bad write. */
const PLACES = ['plain', 'joined', 'savepoint', 'undone', 'undone', 'failed'] as const

const MISHAPS = ['throw', 'throw', 'abort', 'abort', 'rollback-only', 'failed write'] as const
const ENDINGS = [...Array<'return'>(44).fill('return'), ...MISHAPS] as const

export interface Leg {
  readonly source: number
  readonly target: number
  readonly amount: number
  readonly place: (typeof PLACES)[number]
  /** Whether its writes go by `tx.bufferWrite`. */
  readonly isBuffered: boolean
}

/** Whether a leg's writes commit with its transfer. */
export function isKept({ place }: Leg): boolean {
  return place !== 'undone' && place !== 'failed'
}

/** What one call is asked to do. */
export interface Order {
  readonly call: string
  /** Calls with one request have the same key and legs, and at most one of them may take effect. */
  readonly request: string
  readonly key: string | true | undefined
  /** MongoDB has `snapshot` in place of `serializable`. */
  readonly style: (typeof STYLES)[number] | 'snapshot'
  readonly legs: readonly Leg[]
  readonly ending: (typeof ENDINGS)[number]
  /** How long after the function's start an `abort` comes: in a statement, during COMMIT, or too late. */
  readonly abortAfterMs: number
}

/** A teller's order of that number. Tellers count alike, so their given keys meet, at once or a little later. */
export function orderFor(seed: number, teller: number, number: number): Order {
  const call = `${teller}.${number}`
  const dice = new Dice(seed, call)
  const key = dice.pick([undefined, undefined, true as const, `key ${number - dice.below(3)}`])
  const request = typeof key === 'string' ? key : call
  return { call, request, key, ...transferFor(seed, request), ending: dice.pick(ENDINGS), abortAfterMs: dice.below(20) }
}

function transferFor(seed: number, request: string): Pick<Order, 'style' | 'legs'> {
  const dice = new Dice(seed, 'transfer', request)
  const legs = Array.from({ length: dice.pick([1, 1, 1, 1, 2, 3]) }, (_, index): Leg => {
    const source = dice.below(ACCOUNTS)
    const target = (source + 1 + dice.below(ACCOUNTS - 1)) % ACCOUNTS
    const place = dice.pick(index === 0 ? (['plain', 'plain', 'joined'] as const) : PLACES)
    return { source, target, amount: 1 + dice.below(100), place, isBuffered: dice.pick([true, false]) }
  })
  return { style: dice.pick(STYLES), legs }
}
