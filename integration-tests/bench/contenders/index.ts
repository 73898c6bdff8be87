import type { Contender, Setup } from './contender.js'

/** Each is loaded only by the process that runs it. */
const modules = {
  txscope: () => import('./txscope.js'),
  'Kysely in a scope': () => import('./txscope-kysely.js'),
  'Prisma in a scope': () => import('./txscope-prisma.js'),
  'Drizzle in a scope': () => import('./txscope-drizzle.js'),
  'Knex in a scope': () => import('./txscope-knex.js'),
  'TypeORM in a scope': () => import('./txscope-typeorm.js'),
  'Sequelize in a scope': () => import('./txscope-sequelize.js'),
  'pg by hand': () => import('./pg-by-hand.js'),
  Kysely: () => import('./kysely.js'),
  Prisma: () => import('./prisma.js'),
  Drizzle: () => import('./drizzle.js'),
  Knex: () => import('./knex.js'),
  TypeORM: () => import('./typeorm.js'),
  Sequelize: () => import('./sequelize.js'),
  'postgres.js': () => import('./postgres-js.js'),
  Slonik: () => import('./slonik.js'),
}

export type ContenderName = keyof typeof modules

export const peers = ['pg by hand', 'Kysely', 'Prisma', 'Drizzle', 'postgres.js', 'Slonik'] as const

export async function openContender(name: ContenderName, setup: Setup): Promise<Contender> {
  return (await modules[name]()).open(setup)
}
