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

  request(footprint: Footprint): Ticket {
    return new AdmissionTicket(this.#resources, footprint)
  }
}

class AdmissionTicket implements Ticket {
  onAdmit: (() => void) | undefined
  /** How many of its stakes are still in a line. */
  blocked = 0
  readonly #resources: Map<string, Resource>
  readonly #stakes: Stake[] = []

  constructor(resources: Map<string, Resource>, footprint: Footprint) {
    this.#resources = resources
    for (const [name, demand] of footprint) {
      let resource = resources.get(name)
      if (!resource) resources.set(name, (resource = new Resource(name)))
      const stake: Stake = { ticket: this, resource, demand, place: undefined }
      this.#stakes.push(stake)
      resource.add(stake)
    }
  }

  get isAdmitted(): boolean {
    return this.blocked === 0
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
  /** How many granted stakes have each set of modes. There are only a few such sets. */
  readonly #granted: { readonly modes: number; count: number }[] = []
  #line: Line<Stake> | undefined

  constructor(name: string) {
    this.name = name
  }

  get isUnused(): boolean {
    return this.#granted.every(({ count }) => count === 0)
  }

  add(stake: Stake): void {
    if (!this.#line?.first && this.#allows(stake.demand)) return this.#count(stake.demand, 1)
    stake.place = (this.#line ??= new Line()).push(stake)
    stake.ticket.blocked++
  }

  remove(stake: Stake): void {
    if (stake.place) this.#line?.remove(stake.place)
    else this.#count(stake.demand, -1)

    for (let next; (next = this.#line?.first?.value) && this.#allows(next.demand);) {
      this.#line?.shift()
      next.place = undefined
      this.#count(next.demand, 1)
      if (--next.ticket.blocked === 0) next.ticket.onAdmit?.()
    }
  }

  #allows({ excludes }: Demand): boolean {
    return this.#granted.every(({ modes, count }) => count === 0 || (modes & excludes) === 0)
  }

  #count({ modes }: Demand, change: number): void {
    const entry = this.#granted.find((granted) => granted.modes === modes)
    if (entry) entry.count += change
    else this.#granted.push({ modes, count: change })
  }
}
