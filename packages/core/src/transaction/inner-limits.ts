import type { Adjustment, ServerLimits } from '../port/index.js'

const LIMITS = ['lockTimeoutMs', 'statementTimeoutMs', 'idleTimeoutMs'] as const

export function hasLimits(limits: ServerLimits): boolean {
  return LIMITS.some((limit) => limits[limit] !== undefined)
}

/** The server-side limits of a transaction and of the inner scopes that are running. It has the shortest of each. */
export class InnerLimits {
  readonly #outer: ServerLimits
  readonly #byScope = new Map<object, ServerLimits>()

  constructor(outer: ServerLimits) {
    this.#outer = outer
  }

  /** Returns what the connection must be told. */
  add(scope: object, limits: ServerLimits): Adjustment {
    this.#byScope.set(scope, limits)
    return this.#shortest(limits)
  }

  /** Returns what the connection must be told; `undefined` if the scope had added nothing. */
  remove(scope: object): Adjustment | undefined {
    const limits = this.#byScope.get(scope)
    this.#byScope.delete(scope)
    return limits && this.#shortest(limits)
  }

  /** The value that should hold now for each limit that `changed` has. */
  #shortest(changed: ServerLimits): Adjustment {
    const sources = [this.#outer, ...this.#byScope.values()]
    const entries = LIMITS.filter((limit) => changed[limit] !== undefined).map((limit) => {
      const ms = sources.reduce((least, source) => Math.min(least, source[limit] ?? Infinity), Infinity)
      return [limit, ms === Infinity ? null : ms] as const
    })
    return Object.fromEntries(entries)
  }
}
