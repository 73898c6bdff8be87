import type { Setup } from '../contenders/contender.js'
import { peers, type ContenderName } from '../contenders/index.js'

/** Callers that each make one transfer after another, between random accounts of a range. */
export interface Crowd {
  readonly callers: number
  readonly accounts: readonly [first: number, last: number]
  /** Whether it only gets in the way: its transfers are checked and its give-ups count, but it is not timed. */
  readonly background?: boolean
}

/** How much faster one contender should be than the fastest of some others. */
export interface Target {
  readonly contender: ContenderName
  readonly against: readonly ContenderName[]
  readonly ratio?: number
}

export interface Workload extends Pick<Setup, 'isolation' | 'locks'> {
  readonly title: string
  readonly crowds: readonly Crowd[]
  readonly targets: readonly Target[]
  /** Added to each round trip. */
  readonly latencyMs?: number
  /** How many processes each contender runs, each with all the crowds and a pool of its own. */
  readonly processes?: number
  /** Whether only the contenders that its targets name take part. */
  readonly withoutPeers?: boolean
}

const againstPg = (ratio?: number): Target => ({ contender: 'txscope', against: ['pg by hand'], ratio })

export const workloads: Record<string, Workload> = {
  spread: {
    title: '50,000 accounts, 8 callers, read committed, locks declared',
    isolation: 'read committed',
    locks: true,
    crowds: [{ callers: 8, accounts: [1, 50_000] }],
    targets: [
      againstPg(1),
      { contender: 'Kysely in a scope', against: ['Kysely'], ratio: 1 },
      { contender: 'Prisma in a scope', against: ['Prisma'], ratio: 1 },
    ],
  },
  orms: {
    title: '50,000 accounts, 8 callers, read committed, through an ORM',
    isolation: 'read committed',
    locks: true,
    crowds: [{ callers: 8, accounts: [1, 50_000] }],
    withoutPeers: true,
    targets: (['Drizzle', 'Knex', 'TypeORM', 'Sequelize'] as const).map((orm) => ({
      contender: `${orm} in a scope`,
      against: [orm],
      ratio: 0.95,
    })),
  },
  distant: {
    title: '50,000 accounts, 2 callers, 1 ms more each round trip',
    isolation: 'read committed',
    locks: true,
    crowds: [{ callers: 2, accounts: [1, 50_000] }],
    latencyMs: 1,
    targets: [{ contender: 'txscope', against: peers, ratio: 1.1 }],
  },
  hot: {
    title: '10 accounts, 64 callers, serializable, locks declared',
    isolation: 'serializable',
    locks: true,
    crowds: [{ callers: 64, accounts: [1, 10] }],
    targets: [againstPg(3)],
  },
  'hot-undeclared': {
    title: '10 accounts, 64 callers, serializable, nothing declared',
    isolation: 'serializable',
    locks: false,
    crowds: [{ callers: 64, accounts: [1, 10] }],
    targets: [againstPg(10)],
  },
  'spread-undeclared': {
    title: '5,000 accounts, 16 callers, serializable, nothing declared',
    isolation: 'serializable',
    locks: false,
    crowds: [{ callers: 16, accounts: [1, 5_000] }],
    targets: [againstPg(0.95)],
  },
  bystanders: {
    title: '8 callers on cold rows, while 64 fight over two hot ones',
    isolation: 'read committed',
    locks: true,
    crowds: [
      { callers: 8, accounts: [3, 50_000] },
      { callers: 64, accounts: [1, 2], background: true },
    ],
    targets: [againstPg(5)],
  },
  'one-pair': {
    title: '2 accounts, 64 callers, read committed, locks declared',
    isolation: 'read committed',
    locks: true,
    crowds: [{ callers: 64, accounts: [1, 2] }],
    targets: [againstPg()],
  },
  'four-processes': {
    title: '10 accounts, 4 processes of 16 callers, serializable, locks declared',
    isolation: 'serializable',
    locks: true,
    crowds: [{ callers: 16, accounts: [1, 10] }],
    processes: 4,
    targets: [againstPg()],
  },
  'four-processes-read-committed': {
    title: '10 accounts, 4 processes of 16 callers, read committed, locks declared',
    isolation: 'read committed',
    locks: true,
    crowds: [{ callers: 16, accounts: [1, 10] }],
    processes: 4,
    targets: [againstPg()],
  },
}

/** Several processes for each of six peers would be more connections than the server takes. */
export function contendersOf({ targets, processes, withoutPeers }: Workload, withPeers: boolean): ContenderName[] {
  const named = targets.flatMap(({ contender, against }) => [contender, ...against])
  return [...new Set([...named, ...(withPeers && !processes && !withoutPeers ? peers : [])])]
}
