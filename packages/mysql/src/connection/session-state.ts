import type { Isolation } from 'txscope'
import {
  SqlReader,
  type Adjustment,
  type BeginOptions,
  type Result,
  type Settings,
  type Statement,
} from 'txscope/driver'
import { classify } from '../classify.js'
import { Errno, errnoOf } from '../errno.js'
import { syntaxFor } from '../syntax.js'
import { TableLookup } from '../tables/table-lookup.js'
import type { Bindable } from './bind-value.js'
import { ClientCall } from './client-call.js'
import { killQuery } from './kill-query.js'
import { limitVariables, wholeSeconds } from './limit-variables.js'
import { UNCAST, type Command, type Link, type Reply } from './link.js'
import { Routine, type RoutineContext } from './routine.js'
import { forgetProfile, isolationNamed, type ServerProfile } from './server-profile.js'
import { relearnSyntax, syntaxOf } from './session-syntax.js'
import { SessionVariables, type Assignments } from './session-variables.js'
import { effectOf, hasRawSql, maySetSqlMode, setsSession, type Effect } from './statement-effect.js'
import { toInternalResult, toResult } from './to-result.js'

/** How long the answer to COMMIT or ROLLBACK is held back for the clean-up. Closing the connection cleans up too. */
const CLEANUP_MS = 1_000
/** The server starts its idle clock before its answer gets here. */
const IDLE_SLACK_MS = 500

/** Runs statements on a session, and keeps track of all that txscope has put on it and must take off again. */
export class SessionState implements RoutineContext {
  readonly link: Link
  readonly server: ServerProfile
  readonly namedLocks: string[] = []
  mayHaveRead = false
  /** Set when the session is in a state that the next user must not get. */
  isSpoiled = false
  readonly #variables: SessionVariables
  #isolation: Isolation | undefined
  #limits: Adjustment = {}

  constructor(link: Link, server: ServerProfile) {
    this.link = link
    this.server = server
    this.#variables = new SessionVariables(link)
  }

  /** Reads text as the server would at this moment. */
  get reader(): SqlReader {
    return new SqlReader(syntaxOf(this.link.native) ?? syntaxFor())
  }

  get isClean(): boolean {
    return !this.isSpoiled && this.namedLocks.length === 0 && !this.#variables.anyChanged
  }

  get isIdleTooLong(): boolean {
    const limitMs = wholeSeconds(this.#limits.idleTimeoutMs ?? Infinity) * 1000
    return performance.now() - this.link.answeredAt >= limitMs - IDLE_SLACK_MS
  }

  /** Sets all that must hold for a transaction with these options, except what its BEGIN says. */
  prepareFor(options: BeginOptions): Promise<void> | undefined {
    const settings = lowerCaseEntries(options.settings ?? {})
    const limits = limitVariables(options, this.server)
    this.#isolation = options.isolation
    this.#limits = options
    return settings.length + limits.size > 0 ? this.#assign(new Map([...settings, ...limits])) : undefined
  }

  async isolation(): Promise<Isolation> {
    if (this.#isolation) return this.#isolation
    const [row] = await this.link.read<{ name: unknown }>(`SELECT @@SESSION.${this.server.isolationVariable} AS name`)
    this.#isolation = isolationNamed(row?.name)
    return this.#isolation
  }

  setLimits(limits: Adjustment): Promise<void> {
    this.#limits = { ...this.#limits, ...limits }
    return this.#assign(limitVariables(limits, this.server))
  }

  async overlay(settings: Settings): Promise<() => Promise<void>> {
    const assignments = new Map(lowerCaseEntries(settings))
    const earlier = new Map([...assignments.keys()].map((name) => [name, this.#variables.get(name)]))
    await this.#assign(assignments)
    return () => this.#assign(earlier)
  }

  /** What the statement can do to the transaction that it runs in. */
  effectOf({ sql, native }: Statement): Effect {
    if (native instanceof Routine) return 'plain'
    const { maySplit } = this.link
    const effect = effectOf(this.reader, sql, maySplit)
    const mayHideMore = maySplit && effect !== 'commits' && native instanceof ClientCall && hasRawSql(native.values)
    return mayHideMore ? 'opaque' : effect
  }

  async run(statement: Statement): Promise<Result> {
    // MySQL's own limit covers SELECT alone.
    const limitMs = this.server.isMariadb ? undefined : this.#limits.statementTimeoutMs
    let killing: Promise<void> | undefined
    let timer: NodeJS.Timeout | undefined
    if (limitMs) {
      timer = setTimeout(() => {
        killing = this.kill()
      }, limitMs)
    }
    try {
      const { native } = statement
      if (native instanceof Routine) return { rows: [], rowCount: 0, native: await native.run(this) }
      const { link, reader } = this
      const verb = reader.verb(statement.sql)
      const maySet = verb === 'set' || link.maySplit
      if (maySet && setsSession(reader, statement.sql)) forgetProfile(link)
      const reply = await this.#send(statement)
      if (maySet && maySetSqlMode(reader, statement.sql, link.maySplit)) await relearnSyntax(link)
      return statement.isInternal ? toInternalResult(reply, verb) : toResult(reply)
    } catch (error) {
      // Drop the connection, as mysql2's own pool does: after a failover a new one may find the new primary.
      if (classify(error) === 'read-only' && errnoOf(error) !== Errno.readOnlyTransaction) this.isSpoiled = true
      throw error
    } finally {
      clearTimeout(timer)
      // A KILL that is still on its way could stop the next statement.
      if (killing) await killing
    }
  }

  kill(): Promise<void> {
    return killQuery(this.link.native, this.server.fingerprint)
  }

  /** Releases named locks and restores variables after a transaction. If that fails, it closes the connection. */
  cleanUp(): Promise<void> | undefined {
    this.mayHaveRead = false
    this.#isolation = undefined
    this.#limits = {}
    return this.isClean ? undefined : this.#restore()
  }

  async #restore(): Promise<void> {
    const timer = setTimeout(() => this.link.destroy(), CLEANUP_MS)
    try {
      const releases = this.namedLocks.splice(0).map((name) => `RELEASE_LOCK('${name}')`)
      if (releases.length > 0) await this.link.query(`DO ${releases.join(', ')}`)
      await this.#variables.restore()
    } catch {
      this.link.destroy()
    } finally {
      clearTimeout(timer)
    }
  }

  #send({ sql, params, native, isInternal }: Statement): Promise<Reply> {
    if (native instanceof TableLookup) return native.run(this)
    if (!(native instanceof ClientCall)) return this.link.query(sql, params, isInternal ? UNCAST : undefined)

    const ours = this.#variables.get('time_zone')
    const { command, timeZone } = native
    if (timeZone === undefined || timeZone === (ours ?? this.server.timeZone)) return this.link.run(command)
    return this.#runInZone(command, timeZone, ours)
  }

  async #runInZone(command: Command, timeZone: string, ours: Bindable | undefined): Promise<Reply> {
    await this.#assign(new Map([['time_zone', timeZone]]))
    try {
      return await this.link.run(command)
    } finally {
      // The statement's own outcome stands, but nothing more may run in the wrong zone.
      await this.#assign(new Map([['time_zone', ours]])).catch(() => this.link.destroy())
    }
  }

  async #assign(assignments: Assignments): Promise<void> {
    try {
      await this.#variables.assign(assignments)
    } catch (error) {
      this.isSpoiled = true
      throw error
    }
  }
}

/** MySQL ignores case in the name of a variable. */
function lowerCaseEntries(settings: Settings): (readonly [string, Settings[string]])[] {
  return Object.entries(settings).map(([name, value]) => [name.toLowerCase(), value] as const)
}
