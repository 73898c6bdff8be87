import { useDatabase } from '#support/database'
import { postgresClients } from './clients/index.js'
import { describeConformance } from './conformance/describe-conformance.js'
import { postgresTarget } from './postgres-target.js'

const target = postgresTarget(await useDatabase())

for (const client of postgresClients) describeConformance(client, target)
