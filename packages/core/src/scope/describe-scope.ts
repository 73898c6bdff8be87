import type { ScopeInfo } from '../port/index.js'
import { noOptions } from '../options/check-options.js'
import { resolveOptions } from '../options/resolve-options.js'
import type { Request } from './run-scope.js'

/** A scope as interceptors see it. Only one that begins a transaction has `defaults`. */
export function describeScope(
  { name, options }: Request<unknown>,
  role: ScopeInfo['role'],
  defaults = noOptions,
): ScopeInfo {
  return { name, role, options: resolveOptions(options, defaults).begin }
}
