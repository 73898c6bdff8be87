import { inspect } from 'node:util'
import { isError, type BeginOptions, type Result, type SqlReader } from 'txscope/driver'
import type { Actor, Operation } from './actor.js'
import { letterOf, type Step } from './schedule.js'

const ROWS_SHOWN = 3
const MAX_VALUE_LENGTH = 240
/** The columns that txscope adds to a lock's statement for its own use. */
const OWN_COLUMN = /^txscope_/
const COUNTING_VERBS: ReadonlySet<string> = new Set([
  'select',
  'insert',
  'update',
  'delete',
  'merge',
  'replace',
  'with',
])

/** Writes down what happens in a run. */
export class Journal {
  readonly steps: Step[] = []
  readonly moves: string[] = []
  readonly #waiting = new Set<Operation>()
  readonly #ended = new Set<Actor>()
  readonly #reader: SqlReader

  constructor(reader: SqlReader) {
    this.#reader = reader
  }

  started({ actor, work }: Operation): void {
    if (work.kind !== 'statement') return
    const { statement, begins } = work
    if (begins) this.#add(actor, 'statement', describeBegin(begins.scope, begins.options))
    this.#add(actor, 'statement', statement.sql)
    if (statement.params?.length) this.#add(actor, 'params', show(statement.params))
  }

  waits(operation: Operation, holders: readonly Actor[]): void {
    if (this.#waiting.has(operation)) return
    this.#waiting.add(operation)
    const what = operation.work.kind === 'admission' ? 'admission' : holders.map(letterOf).join(' and ') || 'a lock'
    this.#add(operation.actor, 'wait', `waits for ${what}`)
  }

  settled(operation: Operation): void {
    const { actor, work, result } = operation
    if (!result || work.kind === 'entry') return
    if (result.status === 'rejected') return this.#add(actor, 'error', describeError(result.reason))
    const text =
      work.kind === 'admission' ? 'admitted' : describeResult(this.#reader.verb(work.statement.sql), result.value)
    if (text || this.#waiting.has(operation)) this.#add(actor, 'result', text ?? 'done')
  }

  ended(actor: Actor, outcome: PromiseSettledResult<unknown>): void {
    if (this.#ended.has(actor)) return
    this.#ended.add(actor)
    if (outcome.status === 'rejected') this.#add(actor, 'end', `throws ${describeError(outcome.reason)}`)
    else if (outcome.value !== undefined) this.#add(actor, 'end', `returns ${show(outcome.value)}`)
  }

  #add({ index }: Actor, kind: Step['kind'], text: string): void {
    this.steps.push({ actor: index, kind, text })
  }
}

export function describeError(error: unknown): string {
  if (!isError(error)) return show(error)
  return /^error$/i.test(error.name) ? error.message : `${error.name}: ${error.message}`
}

function describeBegin(scope: string | undefined, { isolation, readOnly }: BeginOptions): string {
  const name = scope !== 'anonymous' && `-- ${scope}`
  return ['BEGIN', isolation?.toUpperCase(), readOnly && 'READ ONLY', name].filter(Boolean).join(' ')
}

function describeResult(verb: string, value: unknown): string | undefined {
  const { rows = [], rowCount, native } = (value ?? {}) as Partial<Result>
  const count = `${rowCount} ${rowCount === 1 ? 'row' : 'rows'}`
  if (rows.length === 0) {
    // A driver's own routine, such as MySQL's for a lock, has a result that is not its rows.
    const hasCount = COUNTING_VERBS.has(verb) && isReply(native)
    return hasCount ? count : undefined
  }
  const shown = rows.slice(0, ROWS_SHOWN).map((row) => {
    if (Array.isArray(row)) return show(row)
    return show(Object.fromEntries(Object.entries(row).filter(([column]) => !OWN_COLUMN.test(column))))
  })
  return shown.join(', ') + (rows.length > ROWS_SHOWN ? ` … ${count}` : '')
}

/** pg answers with a command tag, and mysql2 with a pair of a result and its fields. */
function isReply(native: unknown): boolean {
  if (!Array.isArray(native)) return typeof native === 'object' && native !== null && 'command' in native
  return Array.isArray(native[0]) || (native[0] as { affectedRows?: number } | undefined)?.affectedRows !== undefined
}

function show(value: unknown): string {
  const text = inspect(value, {
    breakLength: Infinity,
    compact: true,
    depth: 2,
    maxArrayLength: 20,
    maxStringLength: 60,
  })
  return text.length > MAX_VALUE_LENGTH ? `${text.slice(0, MAX_VALUE_LENGTH)}…` : text
}
