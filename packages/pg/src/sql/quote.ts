import { InvalidOptionsError } from 'txscope'

/** Quotes one identifier. */
export function quoteIdentifier(identifier: string): string {
  refuseNul(identifier)
  return identifier.includes('"') ? `"${identifier.replaceAll('"', '""')}"` : `"${identifier}"`
}

/** Quotes a name that may have a schema or prefix in front. */
export function quoteName(parts: readonly string[]): string {
  return parts.map(quoteIdentifier).join('.')
}

/** Quotes a string for a statement that takes no parameters, whatever `standard_conforming_strings` says. */
export function quoteLiteral(text: string): string {
  refuseNul(text)
  const quoted = `'${text.replaceAll("'", "''")}'`
  return text.includes('\\') ? `E${quoted.replaceAll('\\', '\\\\')}` : quoted
}

function refuseNul(text: string): void {
  if (text.includes('\0')) {
    throw new InvalidOptionsError('PostgreSQL takes no NUL character in a name or a setting. Remove or encode it.')
  }
}
