import type { StatementQueue } from '../connection/statement-queue.js'
import type { Failure } from '../errors.js'
import type { Operations, SavepointStatements } from '../port/index.js'
import { HARMLESS, type Client } from './client.js'
import type { SettingLayers, SettingsCheckpoint } from './setting-layers.js'
import type { Unit } from './unit.js'

type Queue = Pick<StatementQueue, 'send' | 'failure'>

/** A point that the transaction can go back to. */
export interface Savepoint {
  readonly statements: SavepointStatements
  /** The unit that it stands for, or in which an ORM made it. */
  readonly unit: Unit
  /** Whether the scope that made it is still open. */
  readonly isInUse: () => boolean
  isSent: boolean
  /** The failure of the transaction that kept the server from making it. */
  preventedBy?: Failure | undefined
  /** The local settings of ORM transactions as they were when it was sent. */
  settings?: SettingsCheckpoint | undefined
  /** Its owner is done with it, but the server may still have it. */
  isFinished: boolean
  /** Who has sent statements since it and before the next one: ORM transactions, and `undefined` for anyone else. */
  readonly senders: Set<Client | undefined>
}

/**
 * Mirrors the server's stack of savepoints. Making and releasing one are put off until a statement needs them, so they
 * share its round trip, and the owners of savepoints may finish in any order.
 */
export class SavepointStack {
  readonly #operations: Pick<Operations, 'savepoint'>
  readonly #queue: Queue
  readonly #settings: Pick<SettingLayers, 'checkpoint' | 'rollBackTo'> | undefined
  #stack: Savepoint[] = []
  #made = 0
  /** The lowest savepoint that has left the stack and that the server still has. */
  #unreleased: Savepoint | undefined

  constructor(operations: Pick<Operations, 'savepoint'>, queue: Queue, settings: SettingLayers | undefined) {
    this.#operations = operations
    this.#queue = queue
    this.#settings = settings
  }

  /** Throws if the database has no savepoints. */
  open(unit: Unit, isInUse: () => boolean): Savepoint {
    const statements = this.#operations.savepoint(`txscope_${++this.#made}`)
    const savepoint: Savepoint = { statements, unit, isInUse, isSent: false, isFinished: false, senders: new Set() }
    this.#dropFinished()
    this.#stack.push(savepoint)
    return savepoint
  }

  /** Brings the server's stack up to date, just before a statement from `sender` is queued. */
  prepareFor(sender: Client | undefined): void {
    if (this.#stack.length === 0) return
    this.#dropFinished()
    // It fails only in a transaction that has failed already, which the next statement or rollback reports.
    if (this.#unreleased) this.#queue.send(this.#unreleased.statements.release).catch(() => {})
    this.#unreleased = undefined
    for (const savepoint of this.#stack) {
      if (savepoint.isSent || savepoint.isFinished) continue
      savepoint.isSent = true
      savepoint.settings = this.#settings?.checkpoint()
      this.#create(savepoint)
    }
    if (sender !== HARMLESS.client) this.#stack.at(-1)?.senders.add(sender)
  }

  /** Counts a hook like a statement: unless it is an ORM transaction's own, nobody can tell whether it follows that one's work. */
  noteHookIn(unit: Unit, sender: Client | undefined): void {
    for (const savepoint of this.#stack) {
      if (savepoint.unit === unit && !savepoint.isFinished) savepoint.senders.add(sender)
    }
  }

  /** Keeps what was done since `savepoint`. */
  finish(savepoint: Savepoint): void {
    savepoint.isFinished = true
  }

  /** Whether going back to `savepoint` would undo a statement that is not `client`'s own. */
  coversOthers(savepoint: Savepoint, client: Client): boolean {
    return this.#from(savepoint).some(({ senders }) => [...senders].some((other) => !client.contains(other)))
  }

  /** Undoes what was done since `savepoint`, which stays open. */
  async rollBackTo(savepoint: Savepoint): Promise<void> {
    const undone = this.#from(savepoint)
    if (undone.length === 0) return
    // The server forgets the later savepoints. Those that are still in use are made again when they are next needed.
    const survivors = undone.slice(1).filter(({ isFinished, isInUse }) => !isFinished && isInUse())
    this.#stack.splice(-undone.length, undone.length, savepoint, ...survivors)
    for (const survivor of survivors) survivor.isSent = false
    for (const { senders } of undone) senders.clear()
    if (!savepoint.isSent) return
    // The transaction has run nothing since, and is for an earlier savepoint to mend.
    if (savepoint.preventedBy && savepoint.preventedBy === this.#queue.failure) return
    this.#unreleased = undefined
    this.#settings?.rollBackTo(savepoint.settings)
    await this.#queue.send(savepoint.statements.rollBack)
  }

  /** `savepoint` and all above it; nothing if the rollback of an earlier one has removed it. */
  #from(savepoint: Savepoint): Savepoint[] {
    const index = this.#stack.lastIndexOf(savepoint)
    return index === -1 ? [] : this.#stack.slice(index)
  }

  /** Sends nothing: COMMIT does not wait for a release, only for a statement behind it. */
  #dropFinished(): void {
    const released = this.#stack.splice(this.#stack.findLastIndex(({ isFinished }) => !isFinished) + 1)
    const below = this.#stack.at(-1)
    for (const { senders } of released) for (const sender of senders) below?.senders.add(sender)
    this.#unreleased = released.find(({ isSent }) => isSent) ?? this.#unreleased
  }

  #create(savepoint: Savepoint): void {
    this.#queue.send(savepoint.statements.create).catch(() => {
      savepoint.preventedBy = this.#queue.failure
    })
  }
}
