import { checkFunction } from '../check.js'
import { checkOptions } from '../options/check-options.js'
import type { ScopeRunner } from '../run/scope-runner.js'

export type AnyFunction = (this: unknown, ...args: unknown[]) => unknown

/** `fn` with its name and arity, running in a scope. Fixed options are checked now, and computed ones on each call. */
export function wrap(runner: Pick<ScopeRunner, 'run'>, options: unknown, fn: AnyFunction, name?: string): AnyFunction {
  checkFunction(fn, 'txm.wrap()')
  const label = name ?? fn.name
  const wrapped = { name: label, fn }
  const fixed = typeof options === 'function' ? undefined : checkOptions(options)

  // Not `async`: the caller must get the engine's own promise, which knows whether its failure is reported elsewhere.
  function scoped(this: unknown, ...args: unknown[]): Promise<unknown> {
    try {
      const checked = fixed ?? checkOptions((options as AnyFunction).apply(this, args))
      return runner.run(checked, () => fn.apply(this, args), wrapped)
    } catch (error) {
      return Promise.reject(error)
    }
  }
  return Object.defineProperties(scoped, { name: { value: label }, length: { value: fn.length } })
}
