import { InvalidOptionsError, type TransactionManager } from 'txscope'
import { engineOf } from 'txscope/driver'

/** Refuses a mock too: its `wrap` would skip the method, or run it without a transaction. */
export function checkManager(value: unknown, subject: string): TransactionManager {
  const manager = value as TransactionManager
  try {
    engineOf(manager)
  } catch (cause) {
    throw new InvalidOptionsError(
      `${subject} must be a manager from createTransactionManager(). In a test, use a real one: ` +
        'it does not connect until a statement is sent. If this is one, two copies of txscope are installed: keep one.',
      { cause },
    )
  }
  return manager
}
