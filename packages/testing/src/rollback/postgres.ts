import type { BeginOptions, Result, Statement } from 'txscope/driver'
import { adjust, type Base, type Emulation, type System } from './emulation.js'
import { settingsIn } from './local-settings.js'

/** Defers the constraints that a new transaction would find deferred. */
const DEFER_AGAIN = `DO $$ DECLARE names text; BEGIN
  SELECT string_agg(format('%s.%I', connamespace::regnamespace, conname), ', ') INTO names FROM (
    SELECT connamespace, conname FROM pg_catalog.pg_constraint
    WHERE conname IN (SELECT conname FROM pg_catalog.pg_constraint WHERE condeferred)
    GROUP BY 1, 2 HAVING bool_and(condeferrable) AND bool_or(condeferred)
  ) AS deferred WHERE has_schema_privilege(connamespace, 'USAGE') AND NOT pg_is_other_temp_schema(connamespace);
  IF names IS NOT NULL THEN EXECUTE 'SET CONSTRAINTS ' || names || ' DEFERRED'; END IF;
END $$`

export const postgres: System = {
  syntax: {
    stringQuotes: "'",
    nameQuotes: '"',
    extendedStrings: true,
    nestedComments: true,
    carriageReturnEndsComment: true,
    bodyOpener: 'begin atomic',
  },
  // COMMIT has to read a held cursor to its end, so with this one the transaction cannot commit, whatever is sent.
  opening: 'DECLARE txscope_never_commit CURSOR WITH HOLD FOR SELECT 1 / floor(random())::int',
  cancelSql: (sessionId) => `SELECT pg_cancel_backend(${sessionId})`,
  emulate: (base, name) => new PostgresEmulation(base, name),
}

/**
 * Each statement has a savepoint of its own. That ends its read-only mode, and lets work that was started inside a
 * failed transaction run as if on another connection.
 */
class PostgresEmulation implements Emulation {
  readonly #base: Base
  readonly #name: string
  /** The earlier value of each setting that this transaction has changed. RELEASE would leave the change in place. */
  readonly #before = new Map<string, string>()
  #outer: PostgresEmulation | undefined
  #hasLiftedFailure = false

  constructor(base: Base, name: string) {
    this.#base = base
    this.#name = name
  }

  async begin(options: BeginOptions, outer: Emulation | undefined): Promise<void> {
    this.#outer = outer as PostgresEmulation | undefined
    if (this.#outer && this.#base.connection.state === 'failed') {
      await this.#send(`ROLLBACK TO SAVEPOINT ${this.#outer.#name}_statement`)
      this.#hasLiftedFailure = true
    }
    await this.#send(`SAVEPOINT ${this.#name}`)
    const inherited = this.#outer ? [...this.#outer.#before] : []
    for (const [setting, value] of [...inherited, ...Object.entries(options.settings ?? {})]) {
      await this.#note([setting.toLowerCase()])
      await this.#set(setting, String(value))
    }
    await adjust(this.#base.driver, (statement) => this.execute(statement, false), options)
  }

  async execute(statement: Statement, readOnly: boolean): Promise<Result> {
    const { connection } = this.#base
    if (connection.state === 'failed') return connection.execute(statement)
    await this.#note(settingsIn(this.#base.reader, statement))
    await this.#send(`SAVEPOINT ${this.#name}_statement${readOnly ? '; SET TRANSACTION READ ONLY' : ''}`)
    const result = await connection.execute(statement)
    await this.#send(`RELEASE SAVEPOINT ${this.#name}_statement`)
    return result
  }

  async commit(): Promise<void> {
    // Run the deferred checks, as COMMIT would. An inner transaction skips them, because they would also cover the
    // outer one's rows too early.
    if (!this.#outer) await this.#send('SET CONSTRAINTS ALL IMMEDIATE')
    for (const [setting, value] of [...this.#before].reverse()) await this.#set(setting, value)
    await this.#end(`${this.#outer ? '' : `${DEFER_AGAIN}; `}RELEASE SAVEPOINT ${this.#name}`)
  }

  rollBack(): Promise<void> {
    return this.#end(`ROLLBACK TO SAVEPOINT ${this.#name}; RELEASE SAVEPOINT ${this.#name}`)
  }

  async #end(sql: string): Promise<void> {
    await this.#send(sql)
    if (this.#hasLiftedFailure) await this.#send('SELECT 1 / 0').catch(() => {})
  }

  async #note(settings: readonly string[]): Promise<void> {
    for (const setting of settings) {
      if (this.#before.has(setting)) continue
      const { rows } = await this.#send('SELECT current_setting($1, true) AS value', [setting])
      const value = rows[0]?.value as string | null
      // A custom setting that was never set reads '' once it has been. Any other name was only text that looks like one.
      if (value !== null || setting.includes('.')) this.#before.set(setting, value ?? '')
    }
  }

  #set(setting: string, value: string): Promise<Result> {
    return this.#send('SELECT set_config($1, $2, true)', [setting, value])
  }

  #send(sql: string, params?: unknown[]): Promise<Result> {
    return this.#base.connection.execute({ sql, params, isInternal: true })
  }
}
