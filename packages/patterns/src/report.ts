import { isError } from 'txscope/driver'

/**
 * Called when background work fails. `subject` is the message, row or participant concerned, if there is one. If the
 * handler itself throws, that becomes a process warning.
 */
export type ErrorHandler<Subject> = (error: unknown, subject: Subject | undefined) => unknown

/** Passes failures to `onError`, or makes process warnings of them. It never throws, whatever `onError` does. */
export function reporter<Subject>(
  who: string,
  onError: ErrorHandler<Subject> | undefined,
): (error: unknown, subject?: Subject) => void {
  const warnOf = (cause: unknown, advice: string): void =>
    warn('TXSCOPE_PATTERN_FAILED', `${who} met an error: ${describe(cause)}. ${advice}`, { cause })
  if (!onError) return (error) => warnOf(error, 'Pass onError to handle this.')
  return (error, subject) => {
    new Promise((resolve) => resolve(onError(error, subject))).catch((second) =>
      warnOf(second, 'It came from onError.'),
    )
  }
}

export function warn(code: string, message: string, options?: ErrorOptions): void {
  process.emitWarning(Object.assign(new Error(message, options), { name: 'TxscopeWarning', code }))
}

/** A thrown value in a few words that every database can store, to go in the middle of a sentence. */
export function describe(cause: unknown): string {
  return String(wordsOf(cause))
    .slice(0, 1_000)
    .replace(/[\0\p{Surrogate}]/gu, '\uFFFD')
    .replace(/\.$/, '')
}

function wordsOf(cause: unknown): string {
  if (isError(cause)) return cause.message || cause.name
  return typeof cause === 'string' ? cause : `a thrown ${typeof cause}`
}
