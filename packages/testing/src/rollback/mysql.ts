import type { BeginOptions, Result, Settings, Statement } from 'txscope/driver'
import { adjust, type Base, type Emulation, type System } from './emulation.js'
import { Overlays } from './mysql-overlays.js'

export const mysql: System = {
  syntax: {
    stringQuotes: `'"`,
    nameQuotes: '`',
    backslashEscapes: true,
    hashComments: true,
    bodyOpener: 'begin',
    codeMarks: ['!', 'M!'],
    // The server's version is not known, so every such comment counts as code: it could hide a COMMIT.
    runsComment: () => true,
  },
  opening: 'DO 0',
  cancelSql: (sessionId) => `KILL QUERY ${sessionId}`,
  emulate: (base, name) => new MysqlEmulation(base, name),
}

/** MySQL cannot make a running transaction read-only, and a rollback undoes no variable. */
class MysqlEmulation implements Emulation {
  readonly #base: Base
  readonly #name: string
  readonly #overlays: Overlays
  readonly #restores: string[] = []
  #options: BeginOptions = {}
  #outer: MysqlEmulation | undefined

  constructor(base: Base, name: string) {
    this.#base = base
    this.#name = name
    this.#overlays = new Overlays(base.connection)
  }

  async begin(options: BeginOptions, outer: Emulation | undefined): Promise<void> {
    this.#options = options
    this.#outer = outer as MysqlEmulation | undefined
    await this.#send(`SAVEPOINT ${this.#name}`)
    // In production this transaction has a connection of its own, without the settings of the one that started it.
    if (this.#outer) await this.#outer.#overlays.takeOff()
    if (options.settings) await this.#apply(options.settings)
    await adjust(this.#base.driver, (statement) => this.execute(statement), options)
  }

  execute(statement: Statement): Promise<Result> {
    return this.#overlays.execute(statement)
  }

  async commit(): Promise<void> {
    await this.#overlays.takeOff()
    for (const sql of this.#restores.splice(0)) await this.#send(sql)
    await adjust(this.#base.driver, (statement) => this.execute(statement), this.#options, true)
    if (this.#outer) await this.#outer.#overlays.putBack()
    await this.#send(`RELEASE SAVEPOINT ${this.#name}`)
  }

  async rollBack(): Promise<void> {
    await this.#send(`ROLLBACK TO SAVEPOINT ${this.#name}`)
    await this.commit()
  }

  /**
   * Applies settings through the driver if it has `overlay`, so that it knows which values a nested scope's settings
   * replace.
   */
  async #apply(settings: Settings): Promise<void> {
    const { driver } = this.#base
    if (driver.overlay) return void (await driver.overlay(settings, (statement) => this.execute(statement)))
    for (const [setting, value] of Object.entries(settings)) {
      const variable = (setting.includes('.') ? '@' : '@@SESSION.') + driver.dialect.quote(setting)
      const kept = `@${this.#name}_${this.#restores.length}`
      await this.#send(`SET ${kept} = ${variable}, ${variable} = ?`, [value])
      this.#restores.push(`SET ${variable} = ${kept}, ${kept} = NULL`)
    }
  }

  #send(sql: string, params?: unknown[]): Promise<Result> {
    return this.#base.connection.execute({ sql, params })
  }
}
