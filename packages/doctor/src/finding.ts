export type Severity = 'ok' | 'warn' | 'fail'

/** The outcome of one check. Its text may hold anything that the server said: the renderers make it printable. */
export interface Finding {
  check: string
  severity: Severity
  /** What was found, and why it matters. */
  message: string
  /** Lines that follow the message. */
  details?: string[]
  /** One SQL statement, or one SQL comment, for each line. */
  fix?: string[]
}

export interface Report {
  /** The server and database, without credentials. */
  subject: string
  findings: Finding[]
}

export function ok(check: string, message: string, details?: string[]): Finding {
  return { check, severity: 'ok', message, details }
}

export function warn(check: string, message: string, fix: string[], details?: string[]): Finding {
  return { check, severity: 'warn', message, fix, details }
}

export function fail(check: string, message: string, fix: string[], details?: string[]): Finding {
  return { check, severity: 'fail', message, fix, details }
}
