import type { IncomingMessage, ServerResponse } from 'node:http'
import {
  ConflictException,
  HttpException,
  InternalServerErrorException,
  NotFoundException,
  PreconditionFailedException,
  ServiceUnavailableException,
  UnprocessableEntityException,
} from '@nestjs/common'
import { CommitUnknownError, TransactionError, type TransactionManager } from 'txscope'
import { runRequest, type HttpError } from 'txscope/http'

const EXCEPTIONS: Partial<Record<number, new (message: string, options: { cause: unknown }) => HttpException>> = {
  404: NotFoundException,
  409: ConflictException,
  412: PreconditionFailedException,
  422: UnprocessableEntityException,
  500: InternalServerErrorException,
  503: ServiceUnavailableException,
}

const SERVER_MESSAGES: Partial<Record<number, string>> = {
  500: 'Internal server error',
  503: 'The request could not be completed now. Try again.',
}

/** The answer of txscope's HTTP policy to an error, or `undefined` if the error is the application's own. */
export async function httpErrorOf(
  error: Error,
  managers: readonly TransactionManager[],
  req: IncomingMessage,
  res: ServerResponse,
): Promise<HttpError | undefined> {
  // The errors of `checkIfMatch` come with their status.
  if (error instanceof TransactionError && 'status' in error) return error as unknown as HttpError
  const fail = (): never => {
    throw error
  }
  const exchange = { request: req, req, res, url: req.url ?? '/', handle: fail, handleWithoutScope: fail }
  let answer: HttpError | undefined
  for (const manager of managers) {
    // A request whose options throw opens no scope, and is rejected with the policy's answer to that error.
    const rejection = await runRequest(manager, fail, exchange).catch((reason: unknown) => reason)
    if (rejection !== error) answer = rejection as HttpError
    // Only a manager on the same kind of database can tell a driver's error from any other failure.
    if (answer && answer.status !== 500) break
  }
  return answer
}

/** Its message holds no SQL or row data. */
export function toHttpException(answer: HttpError, cause: Error): HttpException {
  const { status } = answer
  // The policy's messages for a 5xx say that nothing was saved, but here a request may have run several transactions.
  const message = cause instanceof CommitUnknownError ? answer.message : (SERVER_MESSAGES[status] ?? answer.message)
  const Exception = EXCEPTIONS[status]
  return Exception ? new Exception(message, { cause }) : new HttpException(message, status, { cause })
}
