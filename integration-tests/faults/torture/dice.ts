import { createHash } from 'node:crypto'

/** Random choices that depend on nothing but the seed. */
export class Dice {
  readonly #seed: string
  #bytes: Buffer = Buffer.alloc(0)
  #blocks = 0

  constructor(...seed: (string | number)[]) {
    this.#seed = seed.join('/')
  }

  /** A whole number from 0 up to, and without, `limit`. */
  below(limit: number): number {
    if (this.#bytes.length === 0) this.#bytes = createHash('sha256').update(`${this.#seed}/${this.#blocks++}`).digest()
    const value = this.#bytes.readUInt32BE()
    this.#bytes = this.#bytes.subarray(4)
    return value % limit
  }

  pick<T>(items: readonly T[]): T {
    return items[this.below(items.length)] as T
  }

  /** Each name as often as its share says, in a random order. */
  deck<Name extends string>(shares: Partial<Record<Name, number>>): Name[] {
    const cards = Object.entries(shares).flatMap(([name, count]) => Array<Name>(count as number).fill(name as Name))
    return Array.from({ length: cards.length }, () => cards.splice(this.below(cards.length), 1)[0] as Name)
  }
}
