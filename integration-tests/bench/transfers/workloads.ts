import type { BooksKind } from '../books/open-books.js'
import type { Setup } from '../contenders/contender.js'
import type { ContenderName } from '../contenders/index.js'

/** Callers that each make one transfer after another, between random accounts of a range. */
export interface Crowd {
  readonly callers: number
  readonly accounts: readonly [first: number, last: number]
  /** Whether it only gets in the way: its transfers are checked and its give-ups count, but it is not timed. */
  readonly background?: boolean
}

/** Two contenders whose speeds are reported as a ratio. */
export type Pair = readonly [contender: ContenderName, against: ContenderName]

export interface Workload extends Pick<Setup, 'isolation' | 'locks'> {
  readonly title: string
  readonly books: BooksKind
  readonly crowds: readonly Crowd[]
  readonly pairs: readonly Pair[]
  /** Further contenders, which no ratio needs. */
  readonly peers: readonly ContenderName[]
  /** Added to each round trip. */
  readonly latencyMs?: number
  /** How many processes each contender runs, each with all the crowds and a pool of its own. */
  readonly processes?: number
}

const BUFFERED = 'txscope+prepare+buffered'
const TOGETHER = 'txscope+together'
const LIBRARIES = ['pg', 'postgres.js', 'kysely', 'prisma', 'drizzle', 'slonik'] as const
const TUNINGS = ['txscope', TOGETHER, 'txscope+prepare', BUFFERED, 'pg', 'pg+prepare'] as const
const TYPED_ORMS = ['kysely', 'drizzle', 'prisma'] as const
const ORMS = [...TYPED_ORMS, 'knex', 'typeorm', 'sequelize'] as const

const calm = {
  books: 'ledger',
  isolation: 'read committed',
  locks: true,
  crowds: [{ callers: 8, accounts: [1, 50_000] }],
} as const

const hotPair = {
  ...calm,
  crowds: [{ callers: 32, accounts: [1, 2] }],
  pairs: [[BUFFERED, 'postgres.js']],
  peers: TUNINGS,
} as const

const contended = { ...calm, pairs: [[TOGETHER, 'pg']], peers: [BUFFERED, ...LIBRARIES] } as const

/** Four processes for each library would be more connections than the server takes. */
const fourProcesses = {
  ...contended,
  crowds: [{ callers: 16, accounts: [1, 10] }],
  processes: 4,
  peers: [BUFFERED],
} as const

const onMongodb = { ...calm, books: 'mongodb ledger', pairs: [['txscope-mongodb', 'mongodb']], peers: [] } as const

const main: Record<string, Workload> = {
  calm: {
    ...calm,
    title: '50,000 accounts, 8 callers',
    pairs: [
      ['txscope', 'pg'],
      ['txscope+prepare', 'pg'],
      ['pg+prepare', 'pg'],
      [BUFFERED, 'pg'],
      [BUFFERED, 'postgres.js'],
    ],
    peers: [TOGETHER, ...LIBRARIES],
  },
  distant: {
    ...calm,
    title: '50,000 accounts, 2 callers, 1 ms away',
    crowds: [{ callers: 2, accounts: [1, 50_000] }],
    latencyMs: 1,
    pairs: [[BUFFERED, 'postgres.js']],
    peers: [...TUNINGS, ...LIBRARIES],
  },
  'hot-pair': { ...hotPair, title: '2 accounts, 32 callers' },
  'hot-pair-distant': { ...hotPair, title: '2 accounts, 32 callers, 1 ms away', latencyMs: 1 },
  'orms-prepared': {
    ...calm,
    title: '50,000 accounts, 8 callers, through an ORM',
    pairs: TYPED_ORMS.map((orm) => [`scoped-${orm}+prepare`, orm]),
    peers: TYPED_ORMS.flatMap((orm) => [`scoped-${orm}`, `scoped-${orm}+prepare+together`] as const),
  },
  order: {
    ...calm,
    title: 'An order with a key and a message, 8 callers',
    books: 'shop',
    locks: false,
    pairs: [['txscope-order+prepare+buffered', 'pg-order']],
    peers: ['txscope-order', 'txscope-order+prepare', 'pg-order+prepare'],
  },
  'four-processes': {
    ...fourProcesses,
    title: '10 accounts, 4 processes of 16 callers, serializable',
    isolation: 'serializable',
  },
  'rare-conflicts': {
    ...contended,
    title: '5,000 accounts, 16 callers, serializable, nothing declared',
    isolation: 'serializable',
    locks: false,
    crowds: [{ callers: 16, accounts: [1, 5_000] }],
  },
  mysql: {
    ...calm,
    title: '50,000 accounts, 8 callers, on MySQL',
    books: 'mysql ledger',
    pairs: [['txscope-mysql', 'mysql2']],
    peers: [],
  },
}

/** Unless its title says otherwise, a workload is at read committed, with its locks declared. MongoDB reads a snapshot. */
export const workloads: Record<string, Workload> = {
  ...main,
  orms: {
    ...calm,
    title: '50,000 accounts, 8 callers, through an ORM, unprepared',
    pairs: ORMS.map((orm) => [`scoped-${orm}+together`, orm]),
    peers: ORMS.map((orm) => `scoped-${orm}` as const),
  },
  hot: {
    ...contended,
    title: '10 accounts, 64 callers, serializable',
    isolation: 'serializable',
    crowds: [{ callers: 64, accounts: [1, 10] }],
  },
  'hot-undeclared': {
    ...contended,
    title: '10 accounts, 64 callers, serializable, nothing declared',
    isolation: 'serializable',
    locks: false,
    crowds: [{ callers: 64, accounts: [1, 10] }],
  },
  bystanders: {
    ...contended,
    title: '8 callers on cold rows, while 64 fight over two hot ones',
    crowds: [
      { callers: 8, accounts: [3, 50_000] },
      { callers: 64, accounts: [1, 2], background: true },
    ],
  },
  'one-pair': { ...contended, title: '2 accounts, 64 callers', crowds: [{ callers: 64, accounts: [1, 2] }] },
  mongodb: { ...onMongodb, title: '50,000 accounts, 8 callers, on MongoDB, nothing declared', locks: false },
  'mongodb-hot': {
    ...onMongodb,
    title: '10 accounts, 64 callers, on MongoDB',
    crowds: [{ callers: 64, accounts: [1, 10] }],
  },
  'four-processes-read-committed': { ...fourProcesses, title: '10 accounts, 4 processes of 16 callers' },
}

export const MAIN_WORKLOADS: readonly string[] = Object.keys(main)

export function contendersOf({ pairs, peers }: Workload, withPeers: boolean): ContenderName[] {
  return [...new Set([...pairs.flat(), ...(withPeers ? peers : [])])]
}

export function lastAccount({ crowds }: Workload): number {
  return Math.max(...crowds.map(({ accounts: [, last] }) => last))
}
