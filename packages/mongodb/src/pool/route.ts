import type { ClientSession } from 'mongodb'
import type { Router } from 'txscope/driver'
import { statementOf, type Placement, type Work } from '../work.js'
import { checkSession, notInTransaction, warnIfGridFs } from './refusals.js'

export type Method = (...args: unknown[]) => unknown

/** How a method runs in a transaction. */
export interface Operation extends Pick<Work, 'writes' | 'hasFailed'> {
  /** Which of its arguments is the options. */
  readonly optionsAt: number
}

/** The methods that return no promise, and so throw their refusal. */
const SYNCHRONOUS = new Set(['watch', 'listCollections', 'listIndexes', 'listSearchIndexes'])

/** Calls a method of the client's: in its turn on the current scope's session, or as it is outside a scope. */
export async function route(
  router: Router,
  label: string,
  { optionsAt, writes = false, hasFailed }: Operation,
  call: Method,
  args: readonly unknown[],
): Promise<unknown> {
  const options = args[optionsAt] as { readonly session?: ClientSession } | undefined
  const run = (placement: Placement): Promise<unknown> => {
    const placed = [...args]
    placed[optionsAt] = Object.assign({}, options, placement)
    return Promise.resolve(call(...placed))
  }
  const statement = statementOf(label, { writes, run, hasFailed })
  if (!router.scope()) {
    router.checkOutside?.(statement)
    return await call(...args)
  }
  checkSession(options?.session)
  return (await router.execute(statement)).native
}

/** A method that is refused in a scope. `target` is the name of what it belongs to. */
export function outsideOnly(router: Router, target: string, name: string, call: Method): Method {
  return (...args) => {
    if (!router.scope()) return call(...args)
    warnIfGridFs(name, target)
    const refusal = notInTransaction(`${name}() on "${target}"`, name)
    if (SYNCHRONOUS.has(name)) throw refusal
    return Promise.reject(refusal)
  }
}
