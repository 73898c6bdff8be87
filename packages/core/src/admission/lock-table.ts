import { Line, type Place } from '../line.js'
import type { Demand, Footprint } from '../locks/footprint.js'
import type { Ticket } from './ticket.js'

/** One attempt's place in the lines of all its resources. */
export interface LockTicket extends Ticket {
  /** For an admitted ticket, once its COMMIT is on its way: those who follow closely may go. */
  handOver(): void
}

/**
 * Queues scopes whose declared locks collide. A ticket joins the lines of all its resources at one moment, so all lines
 * agree on who came first: nobody starves, and no two tickets wait for each other.
 */
export class LockTable {
  readonly #resources = new Map<string, Resource>()

  /** How many resources are held or waited for. */
  get size(): number {
    return this.#resources.size
  }

  /** With `followsClosely`, it does not wait for holders that have handed over, but queues behind them at the database. */
  request(footprint: Footprint, followsClosely = false): LockTicket {
    return new Requester(this.#resources, footprint, followsClosely)
  }
}

/** One requester's demand on one resource. */
interface Request {
  readonly requester: Requester
  readonly resource: Resource
  readonly demand: Demand
  /** Its place in the resource's line, until it is granted. */
  place: Place<Request> | undefined
  isHandedOver: boolean
  /** The requester's next. */
  readonly next: Request | undefined
}

/** How many granted requests of one sort a resource has. There are only a few sorts. */
interface Grants {
  readonly modes: number
  readonly isHandedOver: boolean
  count: number
  readonly next: Grants | undefined
}

class Requester implements LockTicket {
  onAdmit: (() => void) | undefined
  readonly followsClosely: boolean
  /** How many of its requests are still in a line. */
  #blocked = 0
  readonly #resources: Map<string, Resource>
  #requests: Request | undefined

  constructor(resources: Map<string, Resource>, footprint: Footprint, followsClosely: boolean) {
    this.#resources = resources
    this.followsClosely = followsClosely
    for (const [name, demand] of footprint) {
      let resource = resources.get(name)
      if (!resource) {
        resource = new Resource(name)
        resources.set(name, resource)
      }
      this.#requests = {
        requester: this,
        resource,
        demand,
        place: undefined,
        isHandedOver: false,
        next: this.#requests,
      }
      if (!resource.add(this.#requests)) this.#blocked++
    }
  }

  get isAdmitted(): boolean {
    return this.#blocked === 0
  }

  /** One of its requests has left its line, granted. */
  unblock(): void {
    if (--this.#blocked === 0) this.onAdmit?.()
  }

  handOver(): void {
    for (let request = this.#requests; request; request = request.next) request.resource.handOver(request)
  }

  leave(): void {
    for (let request = this.#requests; request; request = request.next) {
      const { resource } = request
      resource.remove(request)
      if (resource.isUnused) this.#resources.delete(resource.name)
    }
  }
}

class Resource {
  readonly name: string
  #grants: Grants | undefined
  #line: Line<Request> | undefined

  constructor(name: string) {
    this.name = name
  }

  get isUnused(): boolean {
    for (let grants = this.#grants; grants; grants = grants.next) if (grants.count > 0) return false
    return true
  }

  /** Says whether the request was granted at once. */
  add(request: Request): boolean {
    if (!this.#line?.first && this.#allows(request)) {
      this.#count(request, 1)
      return true
    }
    this.#line ??= new Line()
    request.place = this.#line.push(request)
    return false
  }

  /** Does nothing unless somebody waits, so that it costs an idle resource nothing. */
  handOver(request: Request): void {
    if (!this.#line?.first) return
    this.#count(request, -1)
    request.isHandedOver = true
    this.#count(request, 1)
    this.#grantWaiting()
  }

  remove(request: Request): void {
    if (request.place) this.#line?.remove(request.place)
    else this.#count(request, -1)
    this.#grantWaiting()
  }

  #grantWaiting(): void {
    const line = this.#line
    while (line?.first && this.#allows(line.first.value)) {
      const request = line.shift() as Request
      request.place = undefined
      this.#count(request, 1)
      request.requester.unblock()
    }
  }

  #allows({ demand, requester }: Request): boolean {
    for (let grants = this.#grants; grants; grants = grants.next) {
      const collides = grants.count > 0 && (grants.modes & demand.excludes) !== 0
      if (collides && !(grants.isHandedOver && requester.followsClosely)) return false
    }
    return true
  }

  #count({ demand: { modes }, isHandedOver }: Request, change: number): void {
    let grants = this.#grants
    while (grants && (grants.modes !== modes || grants.isHandedOver !== isHandedOver)) grants = grants.next
    if (grants) grants.count += change
    else this.#grants = { modes, isHandedOver, count: change, next: this.#grants }
  }
}
