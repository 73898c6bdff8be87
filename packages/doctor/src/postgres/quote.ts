import { printable } from '../output/printable.js'

/** A name as SQL that is safe to print, and still means the same when it is pasted. */
export function quoteName(name: string): string {
  const quoted = `"${name.replaceAll('"', '""')}"`
  return printable(name) === name ? quoted : `U&${printable(quoted.replaceAll('\\', '\\\\'), '\\')}`
}

/** Text as SQL that is safe to print, and still means the same when it is pasted. */
export function quoteText(text: string): string {
  const quoted = `'${text.replaceAll("'", "''")}'`
  const escaped = printable(quoted.replaceAll('\\', '\\\\'))
  return escaped === quoted ? quoted : `E${escaped}`
}
