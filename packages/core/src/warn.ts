/** How many different warnings `warnOnce` gives. Their messages name scopes, of which there can be any number. */
const MAX_WARNINGS = 100

const given = new Set<string>()

/** Emits a `TxscopeWarning`. docs/troubleshooting.md lists the codes. */
export function warn(code: string, message: string): void {
  process.emitWarning(message, { type: 'TxscopeWarning', code })
}

/** The same, unless this process has given that very message before. */
export function warnOnce(code: string, message: string): void {
  if (given.has(message) || given.size >= MAX_WARNINGS) return
  given.add(message)
  warn(code, message)
}
