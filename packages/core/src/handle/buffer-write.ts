import { withPlace } from '../callers.js'
import { InvalidOptionsError, ReadOnlyError } from '../errors.js'
import type { Operations, Statement } from '../port/index.js'
import { copyParam } from '../copy-param.js'
import type { Scope } from '../transaction/scope.js'
import { textOf, type Text } from './built-query.js'

const NO_PARAMS: readonly unknown[] = []

/** `tx.bufferWrite`. */
export function bufferWrite(
  operations: Pick<Operations, 'controlsIn' | 'copyParam'>,
  scope: Scope,
  query: unknown,
  given: unknown,
): void {
  scope.assertOpen('a buffered write')
  if (scope.refusesWrites || scope.attempt.options.readOnly) throw new ReadOnlyError(scope.name)
  const isBuilt = typeof query !== 'string'
  const { sql, params } = checkText(query, given)
  const copy = operations.copyParam ?? copyParam
  const statement: Statement = {
    sql,
    params: params.map((value) => (typeof value === 'object' && value !== null ? copy(value, isBuilt) : value)),
    isBuffered: true,
  }
  if (operations.controlsIn(statement)) {
    throw new InvalidOptionsError(
      'tx.bufferWrite() takes a write, not transaction control. Leave COMMIT to the scope, and use tx.savepoint().',
    )
  }
  scope.attempt.writeBudget.check(scope.name, statement)
  scope.buffer(statement, (error) => withPlace(error, describe(sql)))
}

/** Stands in a stack for the call, whose real frame would cost a twentieth of a whole transaction to note. */
function describe(sql: string): string {
  return `tx.bufferWrite (${sql
    .slice(0, 200)
    .replaceAll(/[\s\p{Cc}]+/gu, ' ')
    .trim()})`
}

function checkText(query: unknown, params: unknown): Text {
  if (params !== undefined && (typeof query !== 'string' || !Array.isArray(params))) {
    throw new InvalidOptionsError('tx.bufferWrite() takes parameters as an array, and only beside SQL as a string.')
  }
  const text = typeof query === 'string' ? { sql: query, params: params ?? NO_PARAMS } : textOf(query)
  if (!/\S/.test(text.sql)) throw new InvalidOptionsError('tx.bufferWrite() was given an empty query.')
  return text
}
