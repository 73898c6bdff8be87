import type { Spread } from '../statistics.js'

/** A Markdown table that also reads well in a terminal. The first `textColumns` are aligned left. */
export function table(rows: readonly (readonly string[])[], textColumns = 1): string {
  const [head = [], ...body] = rows
  const widths = head.map((_, column) => Math.max(3, ...rows.map((row) => row[column]?.length ?? 0)))
  const rule = widths.map((width, column) => '-'.repeat(width - 1) + (column < textColumns ? '-' : ':'))
  const pad = (cell: string, column: number): string =>
    column < textColumns ? cell.padEnd(widths[column] as number) : cell.padStart(widths[column] as number)
  return [head, rule, ...body].map((row) => `| ${row.map(pad).join(' | ')} |`).join('\n')
}

/** Three significant digits, but every digit of a whole number. */
export function figure(value: number): string {
  return value.toLocaleString('en-US', value >= 100 ? { maximumFractionDigits: 0 } : { maximumSignificantDigits: 3 })
}

export function withSpread({ median, low, high }: Spread, unit = ''): string {
  return `${figure(median)}${unit} (${figure(low)}–${figure(high)})`
}
