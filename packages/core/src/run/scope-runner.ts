import { checkFunction } from '../check.js'
import { PropagationError, scopeEndedError } from '../errors.js'
import { Handle, type HandleEnvironment } from '../handle/handle.js'
import { UnnamedKeys } from '../idempotency/unnamed-keys.js'
import type { CheckedOptions } from '../options/check-options.js'
import type { Router } from '../port/index.js'
import { Scope } from '../transaction/scope.js'
import type { ManualTransaction, Transaction } from '../transaction/transaction.js'
import { committingOn, refusingBesideKey } from './commit-on.js'
import { runInner, type InnerParts } from './inner.js'
import { beginManual } from './manual.js'
import { runWithoutTransaction, type NoTransactionParts } from './no-transaction.js'
import { runOutermost, type OutermostParts } from './outermost.js'
import { roleOf } from './propagation.js'

export type RunnerParts = OutermostParts & InnerParts & { readonly router: Pick<Router, 'execute'> }

/** A function that `wrap` or the decorator was given, and the name that it goes by. */
export interface Wrapped {
  readonly name: string
  readonly fn: object
}

/** Where every scope starts: it looks up what the scope's propagation means here, and gives its function a handle. */
export class ScopeRunner {
  readonly #parts: RunnerParts
  readonly #handles: HandleEnvironment
  readonly #unnamedKeys = new UnnamedKeys()
  readonly #withoutTransaction: NoTransactionParts

  constructor(parts: RunnerParts) {
    const { context, defaults, driver, lifetime, operations, router } = parts
    const run = this.run.bind(this)
    this.#parts = parts
    this.#handles = { driver, operations, run }
    this.#withoutTransaction = { context, defaults, lifetime, router, run, afterCommit: (fn) => this.afterCommit(fn) }
  }

  /** Runs `fn` in a scope. Every failure is a rejection. `wrapped` is the user's function, if `fn` only calls that. */
  run<T>(options: CheckedOptions, fn: (tx: Transaction) => T, wrapped?: Wrapped): Promise<Awaited<T>> {
    try {
      checkFunction(fn, 'A scope')
      const { name, idempotencyKey: key } = options
      if (name !== undefined) return this.#dispatch(name, options, fn)
      const functionName = wrapped?.name ?? fn.name
      if (typeof key === 'object' && key.fingerprint === undefined)
        this.#unnamedKeys.note(functionName, wrapped?.fn ?? fn)
      return this.#dispatch(functionName || this.#defaultName, options, fn)
    } catch (error) {
      return Promise.reject(error)
    }
  }

  begin(options: CheckedOptions): Promise<ManualTransaction> {
    return beginManual(this.#parts, this.#handles, options.name ?? this.#defaultName, options)
  }

  /** The handle of the calling code's scope, if that is open. */
  current(): Transaction | undefined {
    const { scope } = this.#parts.context
    return scope?.isOpen ? this.#handleOf(scope) : undefined
  }

  /** Adds a hook to the calling code's scope, or to its ORM's own transaction. Outside both it runs at once. */
  afterCommit(fn: () => unknown): void {
    const { context, hookRunner, lifetime } = this.#parts
    if (context.scope) return context.scope.addHook('afterCommit', fn)
    checkFunction(fn, 'afterCommit()')
    const { origin, outside } = context
    const run = (): void => {
      const running = context.stepOut(origin, () => hookRunner.run(undefined, 'afterCommit', fn))
      if (running) void lifetime.trackHooks(running)
    }
    if (outside?.ownCall) outside.ownCall.add(run)
    else run()
  }

  get #defaultName(): string {
    return this.#parts.defaults.name ?? 'anonymous'
  }

  #dispatch<T>(name: string, options: CheckedOptions, fn: (tx: Transaction) => T): Promise<Awaited<T>> {
    const parts = this.#parts
    const { context, defaults } = parts
    const outer = context.scope
    const propagation = options.propagation ?? defaults.propagation ?? 'required'
    const role = roleOf(propagation, outer ? (outer.isOpen ? 'open' : 'ended') : 'none')

    switch (role) {
      case 'needs-scope':
        throw new PropagationError(
          `Scope "${name}" has propagation 'mandatory' but was called outside any scope. Call it from within one.`,
        )
      case 'forbids-scope':
        throw new PropagationError(
          `Scope "${name}" has propagation 'never' but was called inside "${outer?.name}". ` +
            "Call it after that scope, or use propagation: 'not-supported'.",
        )
      case 'too-late':
        throw scopeEndedError((outer as Scope).name, `scope "${name}"`)
    }

    if (options.retry === false) beginUnrepeatable(Scope.transactionsAround(context.origin))
    if (role === 'no-transaction') return runWithoutTransaction(this.#withoutTransaction, name, options, fn)
    const inheritsReadOnly = context.outside?.readOnlyScope !== undefined && propagation !== 'requires-new'
    const own = inheritsReadOnly ? { ...options, readOnly: options.readOnly ?? true } : options
    const start = <R>(body: (scope: Scope) => R): Promise<Awaited<R>> => {
      const request = { name, options: own, body }
      return role === 'begin' ? runOutermost(parts, request) : runInner(parts, outer as Scope, role, request)
    }
    const body = (scope: Scope): T => fn(this.#handleOf(scope))
    const commitOn = options.commitOn ?? defaults.commitOn
    if (!commitOn) return start(body)
    return committingOn(
      typeof options.idempotencyKey === 'object' ? refusingBesideKey(commitOn) : commitOn,
      body,
      start,
    )
  }

  #handleOf({ declared }: Scope): Transaction {
    declared.handle ??= new Handle(declared, this.#handles)
    return declared.handle
  }
}

/** Before work that must not happen twice. If a retry is due already, that work should not start at all. */
function beginUnrepeatable(transactions: readonly Scope[]): void {
  for (const { conflicts } of transactions) conflicts.throwIfSpoiled()
  for (const { conflicts } of transactions) conflicts.forbidRetry()
}
