import { Inject } from '@nestjs/common'
import { InvalidOptionsError } from 'txscope'

export const DEFAULT_NAME = 'default'

/**
 * The token under which a manager is provided, for `inject` and `overrideProvider`.
 *
 * @example
 * Test.createTestingModule({ imports: [AppModule] }).overrideProvider(getTransactionManagerToken()).useValue(txm)
 */
export function getTransactionManagerToken(name: string = DEFAULT_NAME): string {
  return `TransactionManager(${checkName(name, "A manager's name")})`
}

/** Injects the manager with this name, or the one that has none, into a constructor's parameter or a property. */
export function InjectTransactionManager(name?: string): PropertyDecorator & ParameterDecorator {
  return Inject(getTransactionManagerToken(name))
}

/** The name that `name` stands for. */
export function checkName(name: unknown, subject: string): string {
  if (name === undefined) return DEFAULT_NAME
  if (typeof name === 'string' && name !== '') return name
  throw new InvalidOptionsError(`${subject} must be a string that is not empty, such as 'billing'.`)
}
