import { Line, type Place } from '../line.js'
import type { Demand, Footprint } from '../locks/footprint.js'
import type { Ticket } from './ticket.js'

/** One ticket's demand on one resource. */
interface Stake {
  readonly ticket: AdmissionTicket
  readonly resource: Resource
  readonly demand: Demand
  /** Its place in the resource's line, until it is granted. */
  place: Place<Stake> | undefined
  isHandedOver: boolean
}

/**
 * Queues scopes whose declared locks collide. A ticket joins the lines of all its resources at one moment, so all lines
 * agree on who came first: nobody starves, and no two tickets wait for each other.
 */
export class Admission {
  readonly #resources = new Map<string, Resource>()

  /** How many resources are held or waited for. */
  get size(): number {
    return this.#resources.size
  }

  /** With `followsClosely`, it does not wait for holders that have handed over, but queues behind them at the database. */
  request(footprint: Footprint, followsClosely = false): AdmissionTicket {
    return new AdmissionTicket(this.#resources, footprint, followsClosely)
  }
}

/** One attempt's stakes. */
export class AdmissionTicket implements Ticket {
  onAdmit: (() => void) | undefined
  readonly followsClosely: boolean
  /** How many of its stakes are still in a line. */
  blocked = 0
  readonly #resources: Map<string, Resource>
  readonly #stakes: Stake[] = []

  constructor(resources: Map<string, Resource>, footprint: Footprint, followsClosely: boolean) {
    this.#resources = resources
    this.followsClosely = followsClosely
    for (const [name, demand] of footprint) {
      let resource = resources.get(name)
      if (!resource) resources.set(name, (resource = new Resource(name)))
      const stake: Stake = { ticket: this, resource, demand, place: undefined, isHandedOver: false }
      this.#stakes.push(stake)
      resource.add(stake)
    }
  }

  get isAdmitted(): boolean {
    return this.blocked === 0
  }

  /** For an admitted ticket, once its COMMIT is on its way. */
  handOver(): void {
    for (const stake of this.#stakes) stake.resource.handOver(stake)
  }

  leave(): void {
    for (const stake of this.#stakes) {
      stake.resource.remove(stake)
      if (stake.resource.isUnused) this.#resources.delete(stake.resource.name)
    }
  }
}

class Resource {
  readonly name: string
  /** How many granted stakes there are of each sort. There are only a few sorts. */
  readonly #granted: { readonly modes: number; readonly isHandedOver: boolean; count: number }[] = []
  #line: Line<Stake> | undefined

  constructor(name: string) {
    this.name = name
  }

  get isUnused(): boolean {
    return this.#granted.every(({ count }) => count === 0)
  }

  add(stake: Stake): void {
    if (!this.#line?.first && this.#allows(stake)) return this.#count(stake, 1)
    stake.place = (this.#line ??= new Line()).push(stake)
    stake.ticket.blocked++
  }

  /** Does nothing unless somebody waits, so that it costs an idle resource nothing. */
  handOver(stake: Stake): void {
    if (!this.#line?.first) return
    this.#count(stake, -1)
    stake.isHandedOver = true
    this.#count(stake, 1)
    this.#grantWaiting()
  }

  remove(stake: Stake): void {
    if (stake.place) this.#line?.remove(stake.place)
    else this.#count(stake, -1)
    this.#grantWaiting()
  }

  #grantWaiting(): void {
    for (let next; (next = this.#line?.first?.value) && this.#allows(next);) {
      this.#line?.shift()
      next.place = undefined
      this.#count(next, 1)
      if (--next.ticket.blocked === 0) next.ticket.onAdmit?.()
    }
  }

  #allows({ demand, ticket }: Stake): boolean {
    return this.#granted.every(
      ({ modes, isHandedOver, count }) =>
        count === 0 || (modes & demand.excludes) === 0 || (isHandedOver && ticket.followsClosely),
    )
  }

  #count({ demand: { modes }, isHandedOver }: Stake, change: number): void {
    const entry = this.#granted.find((granted) => granted.modes === modes && granted.isHandedOver === isHandedOver)
    if (entry) entry.count += change
    else this.#granted.push({ modes, isHandedOver, count: change })
  }
}
