import { types } from 'node:util'
import { InvalidOptionsError } from 'txscope'
import { copyParam, sqlOperations, type Dialect, type Operations } from 'txscope/driver'
import { bindValue } from './connection/bind-value.js'

/** The core's SQL. A buffered write keeps each parameter as the one value that `tx.query` would send. */
export function operations(dialect: Dialect): Operations {
  return {
    ...sqlOperations(dialect),
    copyParam(value, isBuilt) {
      if (!isBuilt || types.isDate(value) || types.isUint8Array(value)) return copyParam(bindValue(value))
      throw new InvalidOptionsError(
        'tx.bufferWrite() was given a query with an array or an object as a parameter, which mysql2 would write out ' +
          'as SQL. Pass JSON.stringify(value), or give each value a parameter of its own.',
      )
    },
  }
}
