import { quoteTable } from 'txscope/driver'

/** Backticks quote under every `sql_mode`. */
export function quote(identifier: string): string {
  return `\`${identifier.includes('`') ? identifier.replaceAll('`', '``') : identifier}\``
}

/** Quotes the name of a table, which may have its database in front. */
export function quoteName(table: readonly string[]): string {
  return quoteTable({ quote }, table)
}
