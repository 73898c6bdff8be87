import type { Queued } from '../connection/queued.js'
import { UnsupportedError } from '../errors.js'
import type { LocalSettings } from '../port/index.js'
import type { Client } from './client.js'

/** A setting's value, which the server has been asked for. */
interface Reading {
  value?: string
  error?: Error
}

type Readings = ReadonlyMap<string, Reading>

/** The values that each ORM transaction had for its settings when a savepoint was made. */
export type SettingsCheckpoint = ReadonlyMap<Client, Readings>

type OnError = (error: unknown) => void

/**
 * Keeps a local setting to the ORM transaction that made it. The server would keep it until the scope ends, and for
 * everybody. So at most one transaction's settings are on the connection, and they are taken off before anybody else's
 * statement and before every savepoint. A rollback to a savepoint therefore leaves the scope's own.
 */
export class SettingLayers {
  readonly #settings: LocalSettings
  readonly #push: (queued: Queued) => void
  /** Whose settings are on the connection, and the scope's values under them. */
  #active: { readonly client: Client; readonly under: Map<string, Reading> } | undefined
  /** The values of those whose settings are off it. */
  #parked = new Map<Client, Readings>()

  constructor(settings: LocalSettings, push: (queued: Queued) => void) {
    this.#settings = settings
    this.#push = push
  }

  /** Queues what gives the next statement the settings of `client`, or the scope's. `names` are those that it will set. */
  switchTo(client: Client | undefined, names: readonly string[], onError: OnError): void {
    if (this.#active?.client !== client) this.#park(onError)
    const own = client && this.#parked.get(client)
    if (!client || (!own && names.length === 0)) return

    this.#active ??= { client, under: new Map() }
    const { under } = this.#active
    for (const name of [...(own?.keys() ?? []), ...names])
      if (!under.has(name)) under.set(name, this.#read(name, onError))
    for (const [name, reading] of own ?? []) this.#write(name, reading, onError)
    this.#parked.delete(client)
  }

  /** The settings that `client` has made. */
  namesOf(client: Client): string[] {
    const readings = this.#active?.client === client ? this.#active.under : this.#parked.get(client)
    return [...(readings?.keys() ?? [])]
  }

  /**
   * Whose settings a lock, claim or versioned call runs under, so that it obeys the same row-level security: those of the
   * transaction in whose function it is made, or else of one that is ended by hand.
   */
  ownerFor(context: Client | undefined): Client | undefined {
    const around = context?.begun
    if (around && this.namesOf(around).length > 0) return around
    const owners = [...this.#parked.keys(), this.#active?.client].filter((client) => client?.isByHand)
    if (owners.length <= 1) return owners[0]
    throw new UnsupportedError(
      'Several transactions that are ended by hand have local settings, so a lock, claim or versioned call cannot tell ' +
        'whose to run under. End one before the next begins, or give the scope settings.',
    )
  }

  /** Ends the settings of a transaction whose work is kept. `onDone` is called once the server has taken them off. */
  end(client: Client, onDone: () => void): void {
    this.#parked.delete(client)
    if (this.#active?.client === client) this.#takeOff(ignore, onDone)
    else onDone()
  }

  /** Call it just before a savepoint is queued. */
  checkpoint(): SettingsCheckpoint {
    this.#park(ignore)
    return new Map(this.#parked)
  }

  rollBackTo(checkpoint: SettingsCheckpoint | undefined): void {
    this.#active = undefined
    this.#parked = new Map(checkpoint)
  }

  #park(onError: OnError): void {
    if (!this.#active) return
    const { client, under } = this.#active
    this.#parked.set(client, new Map([...under.keys()].map((name) => [name, this.#read(name, onError)])))
    this.#takeOff(onError, ignore)
  }

  /** Last first: a role that was set later may lack the right to put an earlier setting back. */
  #takeOff(onError: OnError, onDone: () => void): void {
    const under = [...(this.#active?.under ?? [])].reverse()
    this.#active = undefined
    for (const [index, [name, reading]] of under.entries()) {
      this.#write(name, reading, onError, index === under.length - 1 ? onDone : ignore)
    }
  }

  #read(name: string, onError: OnError): Reading {
    const reading: Reading = {}
    this.#push({
      statement: this.#settings.read(name),
      resolve: (result) => {
        reading.value = this.#settings.valueIn(result)
      },
      reject(error) {
        reading.error = error as Error
        onError(error)
      },
    })
    return reading
  }

  #write(name: string, reading: Reading, onError: OnError, onDone = ignore): void {
    const settings = this.#settings
    this.#push({
      get statement() {
        return settings.write(name, reading.value as string)
      },
      get needsEarlierAnswers() {
        return reading.value === undefined
      },
      refusal: () => reading.error,
      resolve: onDone,
      reject(error) {
        onError(error)
        onDone()
      },
    })
  }
}

/** A statement of these fails the whole transaction, so the scope learns of it. */
function ignore(): void {}
