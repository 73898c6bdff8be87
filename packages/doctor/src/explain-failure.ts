import { printable } from './output/printable.js'

const BY_CODE: Record<string, string> = {
  ECONNREFUSED: 'nothing listens there. Check the host and port, and that the server runs.',
  ENOTFOUND: 'no such host is known.',
  EAI_AGAIN: "the host's name could not be looked up.",
  ETIMEDOUT: 'it did not answer in time.',
  '28P01': 'the user or password is wrong.',
  ER_ACCESS_DENIED_ERROR: 'the user or password is wrong.',
}

/** One printable line that says what went wrong, followed by its causes. */
export function explainFailure(error: unknown): string {
  if (!(error instanceof Error)) return printable(String(error))
  const { code = '', message, cause } = error as NodeJS.ErrnoException
  const own = BY_CODE[code] ?? printable(message.split('\n')[0] || code)
  return cause === undefined ? own : `${own}: ${explainFailure(cause)}`
}
