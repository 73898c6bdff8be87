import { UnsupportedError } from 'txscope'
import type { AttemptInfo, BeginOptions, Connection, ConnectionState, Outcome, Result, Statement } from 'txscope/driver'
import { AccessMode } from './access-mode.js'
import { controlsIn, isAboutSavepoint, type ClientControl, type SavepointControl } from './client-control.js'
import type { Emulation } from './emulation.js'
import type { SharedTransaction } from './shared-transaction.js'
import type { Party } from './turns.js'

const COMMITTED: Outcome = { status: 'committed' }
const ANSWERED: Result = { rows: [], rowCount: 0 }
const ENGINE_SAVEPOINT = /^txscope_\d+$/
const SAVEPOINT_SQL: Readonly<Record<SavepointControl['kind'], string>> = {
  savepoint: 'SAVEPOINT',
  release: 'RELEASE SAVEPOINT',
  'rollback to': 'ROLLBACK TO SAVEPOINT',
}

/** What the engine takes for a connection in a test: its transactions are savepoints in the shared one. */
export class SavepointConnection implements Connection, Party {
  readonly label: string
  readonly #shared: SharedTransaction
  readonly #attempt: AttemptInfo | undefined
  /** The attempts that its work was started in, detached or not. */
  readonly #lineage: readonly AttemptInfo[]
  /** Set from BEGIN, a scope's or a client's own, until the transaction's end. */
  #options: BeginOptions | undefined
  /** Whether that BEGIN was the engine's. */
  #isManaged = false
  /** What MySQL's SET TRANSACTION has announced for the next BEGIN. */
  #announced: BeginOptions = {}
  #mode = new AccessMode()
  /** Set while its savepoint exists. */
  #emulation: Emulation | undefined
  #state: ConnectionState = 'idle'
  #failure: unknown
  #isRunning = false
  #cancelling: Promise<void> | undefined

  constructor(shared: SharedTransaction, attempt: AttemptInfo | undefined, lineage: readonly AttemptInfo[]) {
    this.label = attempt ? `scope "${attempt.name}"` : "a client's own transaction"
    this.#shared = shared
    this.#attempt = attempt
    this.#lineage = lineage
  }

  get state(): ConnectionState {
    return this.#state
  }

  get native(): unknown {
    return this.#shared.connection.native
  }

  isInside(holder: Party): boolean {
    const attempt = (holder as SavepointConnection).#attempt
    return attempt !== undefined && attempt !== this.#attempt && this.#lineage.includes(attempt)
  }

  begin(options: BeginOptions): void {
    if (options.globalId !== undefined) {
      throw new UnsupportedError('A savepoint cannot be prepared. Test two-phase commit without rollbackAfter().')
    }
    this.#options = options
    this.#isManaged = true
  }

  async execute(statement: Statement): Promise<Result> {
    const controls = controlsIn(this.#shared.reader, statement.sql)
    const isControl = (control: ClientControl): boolean => control.kind !== 'other' && !isAboutSavepoint(control)
    if (!controls.some(isControl)) return this.#inTurn(() => this.#run(statement, controls))

    const isSetting = controls.every(({ kind }) => kind === 'set')
    const isUnsupported = controls.some(({ kind }) => kind === 'unsupported')
    if ((this.#isManaged && !isSetting) || !controls.every(isControl) || isUnsupported) {
      throw new UnsupportedError(
        'This statement would end the transaction of rollbackAfter(), so it was not sent. In a scope, leave ' +
          'transaction control to the scope. Outside one, send BEGIN, COMMIT and ROLLBACK each by itself.',
      )
    }
    for (const control of controls) await this.#control(control)
    return ANSWERED
  }

  async commit(): Promise<Outcome> {
    try {
      if (this.#state === 'failed' || this.#state === 'rolled-back') throw this.#failure
      if (this.#emulation) await this.#inTurn(() => this.#keep())
      this.#reset()
      return COMMITTED
    } catch (cause) {
      await this.rollback().catch(() => {})
      return { status: 'rolled-back', cause }
    }
  }

  async rollback(): Promise<void> {
    if (this.#emulation || this.#isRunning) await this.#inTurn(() => this.#undo())
    this.#reset()
  }

  async cancel(): Promise<void> {
    this.#shared.turns.withdraw(this, new Error('The statement was cancelled before its turn.'))
    if (!this.#isRunning) return
    this.#cancelling ??= this.#shared.cancel()
    await this.#cancelling
  }

  release(): void {
    void this.cancel()
    this.rollback().catch(() => {})
  }

  /** A client's own transaction control outside any scope, or anybody's SET TRANSACTION. */
  async #control(control: ClientControl): Promise<void> {
    const { kind } = control
    const modes: BeginOptions = 'readOnly' in control && control.readOnly ? { readOnly: true } : {}
    if (kind === 'rollback') return this.rollback()
    if (kind === 'commit') {
      // PostgreSQL answers the COMMIT of a failed transaction with a quiet ROLLBACK.
      const hadFailed = this.#state === 'failed'
      const outcome = await this.commit()
      if (outcome.status !== 'committed' && !hadFailed) throw outcome.cause
    } else if (kind === 'begin') {
      this.#options = { ...this.#announced, ...this.#options, ...modes }
      if (this.#state === 'idle' && !this.#isManaged) this.#state = 'open'
    } else if (this.#options) {
      // A failed transaction takes no SET, and has refused the savepoint that this one was to end with.
      if (modes.readOnly && this.#state !== 'failed') this.#mode.isReadOnly = true
    } else {
      this.#announced = modes
    }
  }

  #inTurn<T>(work: () => Promise<T>): Promise<T> {
    return this.#shared.turns.take(this, work)
  }

  /** A statement outside a transaction is one by itself. */
  async #run(statement: Statement, controls: readonly ClientControl[]): Promise<Result> {
    const options = this.#options
    const savepoints = controls.filter(isAboutSavepoint)
    this.#isRunning = true
    try {
      if (this.#state === 'rolled-back') throw this.#failure
      const emulation = this.#emulation ?? (await this.#open(options ?? {}))
      const result = await (savepoints.length > 0
        ? this.#shared.connection.execute(this.#renamed(statement, controls))
        : emulation.execute(statement, options?.readOnly === true || this.#mode.isReadOnly))
      if (options) {
        for (const control of savepoints) this.#mode.follow(control)
        this.#state = this.#shared.connection.state
      } else {
        await this.#keep()
      }
      return result
    } catch (error) {
      if (this.#state !== 'failed') this.#failure = error
      if (!options) await this.#undo().catch(() => {})
      else this.#state = this.#emulation ? this.#shared.connection.state : 'rolled-back'
      throw error
    } finally {
      this.#isRunning = false
    }
  }

  async #open(options: BeginOptions): Promise<Emulation> {
    const { turns } = this.#shared
    const outer = turns.holders.at(-1) as SavepointConnection | undefined
    const emulation = this.#shared.emulate()
    this.#emulation = emulation
    turns.hold(this)
    try {
      await emulation.begin(options, outer && outer.#emulation)
      return emulation
    } catch (error) {
      await this.#undo().catch(() => {})
      throw error
    }
  }

  async #keep(): Promise<void> {
    await this.#cancelling
    await this.#emulation?.commit()
    this.#letGo()
  }

  async #undo(): Promise<void> {
    try {
      // A cancel request that is still on its way would strike whatever comes next.
      await this.#cancelling
      await this.#emulation?.rollBack()
    } finally {
      this.#letGo()
    }
  }

  #letGo(): void {
    this.#emulation = undefined
    this.#cancelling = undefined
    this.#shared.turns.letGo(this)
  }

  #reset(): void {
    this.#options = undefined
    this.#isManaged = false
    this.#announced = {}
    this.#mode = new AccessMode()
    this.#state = 'idle'
  }

  /** Every transaction numbers its savepoints from 1, and in MySQL a savepoint replaces an older one of its name. */
  #renamed(statement: Statement, [control, second]: readonly ClientControl[]): Statement {
    if (!control || second || !isAboutSavepoint(control) || !ENGINE_SAVEPOINT.test(control.name)) return statement
    return { sql: `${SAVEPOINT_SQL[control.kind]} ${control.name}_${this.#shared.turns.holders.length}` }
  }
}
