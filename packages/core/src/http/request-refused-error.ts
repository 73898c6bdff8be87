import { TransactionError } from '../index.js'

/** A request that is turned down for what it says itself. */
export class RequestRefusedError extends TransactionError {
  override readonly name = 'RequestRefusedError'
  readonly code: string
  readonly status: number
  readonly statusCode: number

  constructor(status: number, code: string, message: string) {
    super(message)
    this.code = code
    this.status = status
    this.statusCode = status
  }
}
