import { Inject } from '@nestjs/common'
import { InvalidOptionsError } from 'txscope'

export const DEFAULT_NAME = 'default'

/**
 * Returns the injection token of a manager, for use in `inject` and `overrideProvider`. Leave `name` out for the
 * manager that was registered without one.
 *
 * @throws `InvalidOptionsError` if `name` is empty or not a string.
 * @example
 * Test.createTestingModule({ imports: [AppModule] }).overrideProvider(getTransactionManagerToken()).useValue(txm)
 */
export function getTransactionManagerToken(name: string = DEFAULT_NAME): string {
  return `TransactionManager(${checkName(name, "A manager's name")})`
}

/**
 * Injects a manager into a constructor's parameter or a property. Leave `name` out for the manager that was registered
 * without one.
 *
 * @throws `InvalidOptionsError` if `name` is empty or not a string.
 * @example
 * class OrdersService {@InjectTransactionManager() private readonly txm!: TransactionManager
 * }
 */
export function InjectTransactionManager(name?: string): PropertyDecorator & ParameterDecorator {
  return Inject(getTransactionManagerToken(name))
}

/** The name that `name` stands for. */
export function checkName(name: unknown, subject: string): string {
  if (name === undefined) return DEFAULT_NAME
  if (typeof name === 'string' && name !== '') return name
  throw new InvalidOptionsError(`${subject} must be a string that is not empty, such as 'billing'.`)
}
