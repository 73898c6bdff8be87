import { noOptions, type CheckedOptions } from '../options/check-options.js'
import { resolveOptions } from '../options/resolve-options.js'
import type { ScopeInfo } from '../port/index.js'
import type { Scope } from '../transaction/scope.js'

/** One call of a scope that runs in a transaction. */
export interface Request<T> {
  readonly name: string
  readonly options: CheckedOptions
  /** The scope's function. It is called in the scope's async context, once for each attempt. */
  readonly body: (scope: Scope) => T
}

/** A scope as interceptors see it. Only one that begins a transaction has `defaults`. */
export function describeScope(
  { name, options }: Request<unknown>,
  role: ScopeInfo['role'],
  defaults = noOptions,
): ScopeInfo {
  return { name, role, options: resolveOptions(options, defaults).begin }
}
