import type { Control } from '../port/index.js'

/** The `afterCommit` hooks of an ORM's real transaction outside any scope. It follows that transaction's control. */
export class PendingHooks {
  #hooks: (() => void)[] = []
  readonly #savepoints: { readonly name: string; readonly hooks: number }[] = []
  #state: 'open' | 'committed' | 'rolled-back' = 'open'

  /** `hook` must not throw. */
  add(hook: () => void): void {
    if (this.#state === 'open') this.#hooks.push(hook)
    else if (this.#state === 'committed') hook()
  }

  /** For a savepoint's statement that has succeeded. */
  follow({ kind, name }: Extract<Control, { name: string }>): void {
    const savepoints = this.#savepoints
    const index = savepoints.findLastIndex((savepoint) => savepoint.name === name)
    if (kind === 'savepoint') savepoints.push({ name, hooks: this.#hooks.length })
    else if (index === -1) return
    else if (kind === 'release') savepoints.splice(index)
    else {
      this.#hooks.splice(savepoints[index]?.hooks ?? 0)
      savepoints.splice(index + 1)
    }
  }

  end(state: 'committed' | 'rolled-back'): void {
    const hooks = this.#hooks
    this.#hooks = []
    this.#state = state
    if (state === 'committed') for (const hook of hooks) hook()
  }
}

/** One call of an ORM's that runs a transaction or savepoint outside any scope, as its async context holds it. */
export class OwnCall {
  readonly #parent: OwnCall | undefined
  /** The hooks that came before its BEGIN. */
  readonly #early: (() => void)[] = []
  #hooks: PendingHooks | undefined
  #hasSettled = false

  constructor(parent: OwnCall | undefined) {
    this.#parent = parent && parent.#nearestRunning()
  }

  /** `hook` must not throw. What outlives the call, such as a timer, is in no transaction of its. */
  add(hook: () => void): void {
    if (this.#hasSettled) this.#passOn(hook)
    else if (this.#hooks) this.#hooks.add(hook)
    else this.#early.push(hook)
  }

  /** The first transaction or savepoint that is begun in its context is its own. */
  claim(hooks: PendingHooks): void {
    if (this.#hasSettled || this.#hooks) return
    this.#hooks = hooks
    for (const hook of this.#early.splice(0)) hooks.add(hook)
  }

  /** If it has begun nothing, its hooks stand or fall with the call. */
  settle(hasSucceeded: boolean): void {
    const early = this.#early.splice(0)
    this.#hasSettled = true
    this.#hooks = undefined
    if (hasSucceeded) for (const hook of early) this.#passOn(hook)
  }

  #passOn(hook: () => void): void {
    if (this.#parent) this.#parent.add(hook)
    else hook()
  }

  #nearestRunning(): OwnCall | undefined {
    return this.#hasSettled ? this.#parent && this.#parent.#nearestRunning() : this
  }
}
