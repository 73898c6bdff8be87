import { createHash } from 'node:crypto'
import { performance } from 'node:perf_hooks'
import { isDatabaseError, markCured } from '../classify.js'
import { isSteadyText } from './may-name.js'

const MAX_TEXTS = 1_000
const MAX_TEXT_LENGTH = 16_384

/** How long nothing is named after a spoiled plan, so that the retry, and the scopes beside it, meet no other. */
const PAUSE_MS = 1_000

/** The server keeps quiet about some changes, such as a parameter's old type, so each text is parsed afresh this often. */
const MAX_AGE_MS = 10_000

/** How the server refuses a statement whose parameters' old types no longer fit the tables. */
const TYPE_MISMATCHES: ReadonlySet<string> = new Set(['42804', '42883', '42846', '42725'])

/** A text and its name. Connections compare these objects by identity, so a new object has the text parsed again. */
export interface Named {
  readonly sql: string
  readonly name: string
  /** Turns `false` if its text or its parameters' types rule a name out. */
  isSteady: boolean
}

export function named(sql: string, isSteady = true): Named {
  return { sql, name: `txscope_${createHash('sha256').update(sql).digest('hex').slice(0, 40)}`, isSteady }
}

/** Decides for all connections of a pool which statements get a name, and learns from their errors. */
export class StatementNames {
  readonly #texts = new Map<string, Named>()
  #state: 'on' | 'paused' | 'off' = 'on'
  /** When the texts were last forgotten. */
  #clearedAt = performance.now()

  /** `undefined` if `sql` is to stay unnamed. */
  of(sql: string): Named | undefined {
    const ageMs = performance.now() - this.#clearedAt
    if (this.#state === 'paused' && ageMs > PAUSE_MS) this.#state = 'on'
    if (ageMs > MAX_AGE_MS) this.#clear()
    if (this.#state !== 'on' || sql.length > MAX_TEXT_LENGTH) return undefined
    const text = this.#texts.get(sql) ?? this.#add(sql)
    return text.isSteady ? text : undefined
  }

  /** A named statement has failed before it began to run. `wasKept` says that it was parsed in an earlier round trip. */
  noteFailure({ sql }: Named, wasKept: boolean, error: unknown): void {
    if (!isDatabaseError(error)) return
    const { code, routine } = error
    // A value may not fit the old type of a column that has been widened. The next call parses afresh, and finds out.
    if (wasKept && code.startsWith('22')) this.#texts.delete(sql)
    if (code === '26000' || code === '42P05') this.#turnOff()
    else if (routine === 'RevalidateCachedQuery' || (wasKept && TYPE_MISMATCHES.has(code))) this.#pause()
    else return
    markCured(error)
  }

  #add(sql: string): Named {
    const text = named(sql, isSteadyText(sql))
    if (this.#texts.size >= MAX_TEXTS) this.#texts.delete(this.#texts.keys().next().value as string)
    this.#texts.set(sql, text)
    return text
  }

  /** One change of the schema spoils many plans, on every connection. */
  #pause(): void {
    this.#clear()
    if (this.#state === 'on') this.#state = 'paused'
  }

  #clear(): void {
    this.#texts.clear()
    this.#clearedAt = performance.now()
  }

  #turnOff(): void {
    if (this.#state === 'off') return
    this.#state = 'off'
    this.#clear()
    process.emitWarning(
      'The server does not have the named statements that this connection gave it, as behind a pooler that cannot keep ' +
        'them, so pgDriver has turned prepare off. No work was lost. Leave prepare out, or connect directly.',
      { type: 'TxscopeWarning', code: 'TXSCOPE_PREPARE_OFF' },
    )
  }
}
