import { Client } from '../transaction/client.js'
import { OwnCall } from '../transaction/pending-hooks.js'
import type { Scope, ScopeContext } from '../transaction/scope.js'

/** `Router.ownTransaction`. */
export function runOwnTransaction<T>(context: ScopeContext, run: () => PromiseLike<T>): Promise<T> {
  const { scope } = context
  return scope ? inScope(scope, run) : outsideScopes(context, run)
}

/** Its failure is its own, unlike a joined scope's: the ORM has rolled its work back. */
async function inScope<T>(parent: Scope, run: () => PromiseLike<T>): Promise<T> {
  // The ORM's first statement is refused, and it reports that in its own way.
  if (!parent.isOpen) return await run()

  const { unit, siblingTurns } = parent
  const client = new Client(parent.client)
  const scope = parent.child({ name: parent.name, role: 'join', deadline: undefined, readOnly: false, client })
  unit.hold()
  try {
    const turn = siblingTurns.take(client)
    if (turn) await turn
    return await scope.enter(() => Promise.resolve(run()))
  } finally {
    scope.markReturned()
    siblingTurns.pass(client)
    unit.release()
  }
}

async function outsideScopes<T>(context: ScopeContext, run: () => PromiseLike<T>): Promise<T> {
  const { origin, outside } = context
  const ownCall = new OwnCall(outside?.ownCall)
  const isStray = outside?.isStray ?? !context.isPlaced
  try {
    const value = await context.stepOut(origin, () => Promise.resolve(run()), { ...outside, ownCall, isStray })
    ownCall.settle(true)
    return value
  } catch (error) {
    ownCall.settle(false)
    throw error
  }
}
