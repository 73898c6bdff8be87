import type { Contender, Setup, Tuning } from './contender.js'

interface Program {
  readonly title: string
  /** Each is loaded only by the process that runs it. */
  readonly load: () => Promise<{ open(setup: Setup): Contender | Promise<Contender> }>
}

const programs = {
  txscope: { title: 'txscope', load: () => import('./txscope.js') },
  'scoped-kysely': { title: 'Kysely in a scope', load: () => import('./txscope-kysely.js') },
  'scoped-prisma': { title: 'Prisma in a scope', load: () => import('./txscope-prisma.js') },
  'scoped-drizzle': { title: 'Drizzle in a scope', load: () => import('./txscope-drizzle.js') },
  'scoped-knex': { title: 'Knex in a scope', load: () => import('./txscope-knex.js') },
  'scoped-typeorm': { title: 'TypeORM in a scope', load: () => import('./txscope-typeorm.js') },
  'scoped-sequelize': { title: 'Sequelize in a scope', load: () => import('./txscope-sequelize.js') },
  pg: { title: 'pg by hand', load: () => import('./pg-by-hand.js') },
  kysely: { title: 'Kysely', load: () => import('./kysely.js') },
  prisma: { title: 'Prisma', load: () => import('./prisma.js') },
  drizzle: { title: 'Drizzle', load: () => import('./drizzle.js') },
  knex: { title: 'Knex', load: () => import('./knex.js') },
  typeorm: { title: 'TypeORM', load: () => import('./typeorm.js') },
  sequelize: { title: 'Sequelize', load: () => import('./sequelize.js') },
  'postgres.js': { title: 'postgres.js', load: () => import('./postgres-js.js') },
  slonik: { title: 'Slonik', load: () => import('./slonik.js') },
  'txscope-order': { title: 'txscope', load: () => import('./order/txscope.js') },
  'pg-order': { title: 'pg by hand', load: () => import('./order/pg-by-hand.js') },
  'txscope-mysql': { title: 'txscope', load: () => import('./mysql/txscope.js') },
  mysql2: { title: 'mysql2 by hand', load: () => import('./mysql/mysql2-by-hand.js') },
  'txscope-mongodb': { title: 'txscope', load: () => import('./mongodb/txscope.js') },
  mongodb: { title: "MongoDB's withTransaction", load: () => import('./mongodb/with-transaction.js') },
} satisfies Record<string, Program>

const tunings = {
  together: { title: 'updates together', tuning: { writes: 'together' } },
  prepare: { title: 'prepared', tuning: { prepare: true } },
  'prepare+together': { title: 'prepared, updates together', tuning: { prepare: true, writes: 'together' } },
  'prepare+buffered': { title: 'prepared and buffered', tuning: { prepare: true, writes: 'buffered' } },
} satisfies Record<string, { title: string; tuning: Tuning }>

type ProgramName = keyof typeof programs
type TuningName = keyof typeof tunings

/** A program, alone for its defaults or with a tuning, as in `txscope+prepare`. */
export type ContenderName = ProgramName | `${ProgramName}+${TuningName}`

export function titleOf(name: ContenderName): string {
  const [program, tuning] = partsOf(name)
  return tuning ? `${programs[program].title}, ${tunings[tuning].title}` : programs[program].title
}

export async function openContender(name: ContenderName, setup: Setup): Promise<Contender> {
  const [program, tuning] = partsOf(name)
  const loaded = await programs[program].load()
  return loaded.open({ ...setup, ...(tuning && tunings[tuning].tuning) })
}

function partsOf(name: ContenderName): [ProgramName, TuningName | undefined] {
  const [program, ...rest] = name.split('+')
  return [program as ProgramName, rest.length > 0 ? (rest.join('+') as TuningName) : undefined]
}
