import { InvalidOptionsError, UnsupportedError } from '../../index.js'

/** The error for a set-up that `scopedSequelize` does not accept. */
export function sequelizeRefusal(problem: string, remedy: string): InvalidOptionsError {
  return new InvalidOptionsError(`scopedSequelize() ${problem}. ${remedy}`)
}

/** The error for a lone BEGIN, COMMIT or SAVEPOINT that comes through `sequelize.query()`. */
export function rawControlError(): UnsupportedError {
  return new UnsupportedError(
    'Sequelize takes a connection anew for each statement, so it cannot send transaction control as raw SQL. ' +
      'Use txm.run(), tx.savepoint() or sequelize.transaction().',
  )
}
