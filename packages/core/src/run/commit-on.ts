import type { ErrorKind } from '../classify.js'
import { InvalidOptionsError, isError } from '../errors.js'
import type { Scope } from '../transaction/scope.js'

type Accepts = (error: unknown) => boolean

/** An error of one of these kinds says that the work was cut short, whatever `commitOn` makes of it. */
const NEVER_ACCEPTED: ReadonlySet<ErrorKind> = new Set<ErrorKind>([
  'serialization',
  'deadlock',
  'connection',
  'lock-unavailable',
  'timeout',
  'version-conflict',
])

/** An error that goes through the scope as its function's value would, and is thrown again at the end. */
class Accepted {
  readonly error: unknown

  constructor(error: unknown) {
    this.error = error
  }
}

/** Runs `body` by way of `run`, so that an error which `accepts` likes is as good as a return, and still comes out. */
export async function committingOn<T>(
  accepts: Accepts,
  body: (scope: Scope) => T,
  run: (body: (scope: Scope) => Promise<unknown>) => Promise<unknown>,
): Promise<Awaited<T>> {
  const value = await run(async (scope) => {
    try {
      return await body(scope)
    } catch (error) {
      if (isTheScopesFailure(scope, error) || !ask(accepts, error)) throw error
      return new Accepted(error)
    }
  })
  if (value instanceof Accepted) throw value.error
  return value as Awaited<T>
}

/**
 * The manager's `commitOn` in a scope that has a given key. To roll back and let a redirect out would report work as
 * done that is not.
 */
export function refusingBesideKey(accepts: Accepts): Accepts {
  return (cause) => {
    if (!ask(accepts, cause)) return false
    throw new InvalidOptionsError(
      'defaults.commitOn accepted an error in a scope with an idempotencyKey, which has no result to store then. ' +
        'Nothing was committed. Return a value, and throw outside the scope.',
      { cause },
    )
  }
}

function isTheScopesFailure({ conflicts, statementFailure, unit }: Scope, error: unknown): boolean {
  const own = [conflicts.first, statementFailure, unit.failedWrite]
  return own.some((failure) => failure && failure.cause === error) || NEVER_ACCEPTED.has(conflicts.classify(error))
}

/** A promise would count as a yes, and so would what a class such as `TypeError` returns when it is called. */
function ask(accepts: Accepts, cause: unknown): boolean {
  const answer: unknown = accepts(cause)
  if (isError(answer) && answer !== cause) {
    throw new InvalidOptionsError(
      'commitOn takes a function such as (error) => error instanceof Redirect, not a class. Nothing was committed.',
      { cause },
    )
  }
  if (typeof (answer as Partial<PromiseLike<unknown>> | null | undefined)?.then !== 'function') return Boolean(answer)
  throw new InvalidOptionsError('commitOn must return true or false, not a promise. Nothing was committed.', { cause })
}
