/** Picks one of the moves that are possible, each named as in `Schedule.order`. */
export interface Chooser {
  choose(moves: readonly string[]): string
}

/** A state that a run has been in, known by the moves that led there and those that were possible on the way. */
interface Node {
  readonly parent: Node | undefined
  /** The move that led here. */
  readonly via: string | undefined
  readonly preemptions: number
  readonly moves: readonly string[]
  readonly tried: Set<string>
  readonly children: Map<string, Node>
}

/** A move that no run has made yet. */
interface Target {
  readonly node: Node
  readonly move: string
  misses: number
}

/** How often a state that does not come back is sought, as when two waiters raced for one lock. */
const MAX_MISSES = 2

/**
 * Hands out every order of moves once, those with the fewest preemptions first: most races need an actor to be
 * interrupted only once or twice, so they are found early, and in their simplest form.
 */
export class Search {
  /** How many different orders have been run to their end. */
  schedules = 0
  /** How many runs did not go as an earlier one with the same moves had. */
  diverged = 0
  readonly #root = newNode(undefined, undefined, [])
  /** By the number of preemptions. */
  readonly #targets: Target[][] = []

  get isExhausted(): boolean {
    for (const targets of this.#targets) {
      while (targets?.[0]?.node.tried.has(targets[0].move)) targets.shift()
    }
    return this.schedules > 0 && this.#targets.every((targets) => targets.length === 0)
  }

  /** Has `run` follow the next order. */
  async next<T>(run: (chooser: Chooser) => Promise<T>): Promise<T> {
    const target = this.#targets.find((targets) => targets?.length > 0)?.shift()
    const plan = new Map<Node, string>()
    if (target) plan.set(target.node, target.move)
    for (let node = target?.node; node?.parent && node.via; node = node.parent) plan.set(node.parent, node.via)

    let node = this.#root
    let last: string | undefined
    const result = await run({
      choose: (moves) => {
        node = this.#child(node, last, moves)
        last = plan.get(node) ?? leastDisruptive(moves, last)
        node.tried.add(last)
        return last
      },
    })
    this.#child(node, last, [])
    if (target && !target.node.tried.has(target.move)) {
      this.diverged++
      target.misses++
      if (target.misses < MAX_MISSES) this.#add(target)
    }
    return result
  }

  #child(parent: Node, via: string | undefined, moves: readonly string[]): Node {
    const key = `${via} ${moves.join()}`
    const known = parent.children.get(key)
    if (known) return known
    const node = newNode(parent, via, moves)
    parent.children.set(key, node)
    if (moves.length === 0) this.schedules++
    for (const move of moves) this.#add({ node, move, misses: 0 })
    return node
  }

  #add(target: Target): void {
    const preemptions = preemptionsAfter(target.node, target.move)
    this.#targets[preemptions] ??= []
    this.#targets[preemptions].push(target)
  }
}

/** Follows a given order as far as it can be followed. */
export class Replay implements Chooser {
  readonly #rest: string[]
  #last: string | undefined
  #hasStrayed = false

  constructor(order: string) {
    this.#rest = order.match(/[A-Z]\d*/g) ?? []
  }

  get wasFaithful(): boolean {
    return !this.#hasStrayed && this.#rest.length === 0
  }

  choose(moves: readonly string[]): string {
    const index = this.#rest.findIndex((move) => moves.includes(move))
    this.#hasStrayed ||= index !== 0
    const planned = index === -1 ? undefined : this.#rest.splice(index, 1)[0]
    this.#last = planned ?? leastDisruptive(moves, this.#last)
    return this.#last
  }
}

function newNode(parent: Node | undefined, via: string | undefined, moves: readonly string[]): Node {
  const preemptions = parent && via ? preemptionsAfter(parent, via) : 0
  return { parent, via, preemptions, moves, tried: new Set(), children: new Map() }
}

/** A preemption is a move of another actor while the one that moved last could go on. */
function preemptionsAfter({ preemptions, moves, via }: Node, move: string): number {
  const couldGoOn = via !== undefined && moves.includes(via.charAt(0))
  return preemptions + Number(couldGoOn && move !== via.charAt(0))
}

function leastDisruptive(moves: readonly string[], last: string | undefined): string {
  return moves.find((move) => move === last?.charAt(0)) ?? (moves[0] as string)
}
