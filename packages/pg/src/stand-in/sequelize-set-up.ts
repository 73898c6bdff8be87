import pg from 'pg'
import { UnsupportedError, type TransactionManager } from 'txscope'
import type { Result, Router } from 'txscope/driver'
import { queryAside } from './query-aside.js'
import { isSameTimeZone } from './time-zone.js'

/** Sequelize asks for the server's version and types. */
const QUESTION = /^(?:SHOW SERVER_VERSION|WITH ranges AS \()/
/** The settings that Sequelize makes. `client_min_messages` is ignored, because nothing here listens for notices. */
const SETTINGS =
  /^(SET standard_conforming_strings=on;)?(?:SET client_min_messages TO \w+;)?(?:SET TIME ZONE ([^;]+);)?$/

const POOL_SETTINGS = `
  SELECT current_setting('TimeZone') AS zone, current_setting('standard_conforming_strings') AS conforming`
const TEXT: pg.CustomTypesConfig = { getTypeParser: () => String }

/**
 * Answers what Sequelize sends on connecting, and changes no connection. None of it runs in a scope: every caller waits
 * for the first one's set-up, so it must not fail with that caller's transaction, or wait for its connection.
 */
export class SequelizeSetUp {
  /** What follows `SET TIME ZONE`, if Sequelize wants another zone than the pool's connections have. */
  timeZone: string | undefined
  readonly #txm: TransactionManager<pg.Pool>
  readonly #router: Router
  readonly #answers = new Map<string, Promise<Result>>()

  constructor(txm: TransactionManager<pg.Pool>, router: Router) {
    this.#txm = txm
    this.#router = router
  }

  /** Asks the server once for each text, unless that fails. The caller's scope waits for the answer. */
  answer(sql: string): Promise<Result> {
    let answer = this.#answers.get(sql)
    if (!answer) {
      answer = this.#workOut(sql)
      this.#answers.set(sql, answer)
      // Types can be added at any time, so only the settings are remembered.
      const forget = (): boolean => this.#answers.delete(sql)
      answer.then(QUESTION.test(sql) ? forget : undefined, forget)
    }
    return this.#router.scope()?.track(answer) ?? answer
  }

  async #workOut(sql: string): Promise<Result> {
    if (QUESTION.test(sql)) {
      // Sequelize expects what its own connections would read, which the pool's `types` do not reach.
      const native = await queryAside(this.#txm, { text: sql, types: pg.types })
      return { rows: native.rows, rowCount: native.rows.length, native }
    }
    const [isKnown, needsConforming, timeZone] = SETTINGS.exec(sql) ?? []
    if (!isKnown) {
      throw new UnsupportedError(
        "A statement from Sequelize's afterConnect hook has no connection of its own to set up. " +
          "Send it from your pg.Pool's 'connect' event, or give the scope settings.",
      )
    }
    const { rows } = await queryAside(this.#txm, { text: POOL_SETTINGS, types: TEXT })
    const { zone, conforming } = rows[0] as { zone: string; conforming: string }
    if (needsConforming && conforming !== 'on') {
      throw new UnsupportedError(
        "Sequelize's quoting is safe only with standard_conforming_strings, which the pool's connections have off. " +
          "Give the pool options: '-c standard_conforming_strings=on'.",
      )
    }
    this.timeZone = timeZone === undefined || isSameTimeZone(timeZone, zone) ? undefined : timeZone
    return { rows: [], rowCount: 0 }
  }
}
