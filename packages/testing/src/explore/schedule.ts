import { inspect } from 'node:util'

/** One entry of a timeline. */
export interface Step {
  /** Whose step it is, as an index into `actors`. */
  readonly actor: number
  /** What happened: a statement was sent with parameters, it answered, failed or had to wait, or the actor ended. */
  readonly kind: 'statement' | 'params' | 'result' | 'error' | 'wait' | 'end'
  /** A statement's SQL as it was sent; otherwise words for people. */
  readonly text: string
}

const WIDTH = 110
const MIN_COLUMN_WIDTH = 32
const MAX_LINES_PER_STEP = 12
const MARKS: Record<Step['kind'], string> = {
  statement: '',
  params: '  ',
  result: '  → ',
  error: '  ✗ ',
  wait: '  … ',
  end: '',
}

/** One order in which the actors ran. As a string it is a timeline, with a column for each actor. */
export class Schedule {
  /** Who moved when, such as `'ABBA'`. It is all that `replay` needs. */
  readonly order: string
  /** All that happened, in order. */
  readonly steps: readonly Step[]
  readonly #names: readonly string[]

  constructor(order: string, steps: readonly Step[], names: readonly string[]) {
    this.order = order
    this.steps = steps
    this.#names = names
  }

  /** The timeline as a table, with a column for each actor. */
  toString(): string {
    const widest = Math.max(MIN_COLUMN_WIDTH, Math.floor(WIDTH / this.#names.length) - 3)
    const titles = this.#names.map((name, index) => printable(letterOf({ index }) + (name && `: ${name}`)))
    const lines = this.steps.flatMap(({ actor, kind, text }) =>
      wrap(MARKS[kind], printable(text), widest).map((line) => ({ actor, line })),
    )
    const widths = titles.map((title, index) =>
      lines.reduce((width, { actor, line }) => (actor === index ? Math.max(width, line.length) : width), title.length),
    )
    const row = (cell: (index: number) => string): string =>
      widths
        .map((width, index) => cell(index).padEnd(width))
        .join(' │ ')
        .trimEnd()
    return [
      row((index) => titles[index] ?? ''),
      widths.map((width) => '─'.repeat(width)).join('─┼─'),
      ...lines.map(({ actor, line }) => row((index) => (index === actor ? line : ''))),
    ].join('\n')
  }

  /** Makes `console.log` print the timeline. */
  [inspect.custom](): string {
    return this.toString()
  }
}

export function letterOf({ index }: { readonly index: number }): string {
  return String.fromCharCode(65 + index)
}

/** On one line, with nothing in it that a terminal would obey. */
export function printable(text: string): string {
  const spell = (sign: string): string => `\\u{${sign.codePointAt(0)?.toString(16)}}`
  return text
    .trim()
    .replace(/\s+/g, ' ')
    .replace(/[\p{Cc}\p{Cf}]/gu, spell)
}

/** Breaks at spaces where it can, and indents the lines after the first. */
function wrap(mark: string, text: string, width: number): string[] {
  const indent = ' '.repeat(mark.length || 2)
  const lines: string[] = []
  let rest = mark + text
  while (rest.length > width) {
    if (lines.length === MAX_LINES_PER_STEP - 1) return [...lines, `${rest.slice(0, width - 1)}…`]
    const space = rest.lastIndexOf(' ', width)
    const end = space > indent.length ? space : width
    lines.push(rest.slice(0, end))
    rest = indent + rest.slice(end).trimStart()
  }
  return [...lines, rest]
}
