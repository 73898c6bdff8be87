import { checkFunction } from '../check.js'
import type { Engine } from '../engine.js'
import { PropagationError } from '../errors.js'
import type { CheckedOptions } from '../options/check-options.js'
import type { Transaction } from '../transaction.js'
import { runInner } from './inner.js'
import { runWithoutTransaction } from './no-transaction.js'
import { runOutermost } from './outermost.js'
import { roleOf } from './propagation.js'
import type { Scope } from './scope.js'

/** One call of a scope. */
export interface Request<T> {
  readonly name: string
  readonly options: CheckedOptions
  readonly fn: (tx: Transaction) => T
}

/** Runs `fn` as its `propagation` says. A refusal is thrown, not returned. */
export function runScope<T>(
  engine: Engine,
  options: CheckedOptions,
  fn: (tx: Transaction) => T,
  functionName?: string,
): Promise<Awaited<T>> {
  checkFunction(fn, 'A scope')
  const name = options.name ?? ((functionName ?? fn.name) || (engine.defaults.name ?? 'anonymous'))
  const request = { name, options, fn }
  const outer = engine.context.scope
  const propagation = options.propagation ?? engine.defaults.propagation ?? 'required'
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
      throw (outer as Scope).closedError(`scope "${name}"`)
  }

  if (options.retry === false) engine.context.ancestors.at(-1)?.beginUnrepeatable()
  if (role === 'begin') return runOutermost(engine, request)
  if (role === 'no-transaction') return runWithoutTransaction(engine, request)
  return runInner(outer as Scope, role, request)
}
