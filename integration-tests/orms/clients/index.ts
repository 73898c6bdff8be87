import type pg from 'pg'
import type { Client } from '../conformance/client.js'
import { drizzleClient } from './drizzle.js'
import { knexClient } from './knex.js'
import { kyselyClient } from './kysely.js'
import { pgClient } from './pg.js'
import { prismaClient } from './prisma.js'
import { sequelizeClient } from './sequelize.js'
import { typeormClient } from './typeorm.js'

/** Every client that the manual names for PostgreSQL. */
export const postgresClients: Client<pg.Pool>[] = [
  pgClient,
  kyselyClient,
  prismaClient,
  drizzleClient,
  knexClient,
  typeormClient,
  sequelizeClient,
]
