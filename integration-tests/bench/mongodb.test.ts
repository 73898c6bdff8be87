import { mongodb, useMongodb } from '#support/mongodb'
import { describe, expect, test } from 'vitest'
import { contendersOf, workloads } from './transfers/workloads.js'
import { tryContender } from './try-contender.js'

const database = await useMongodb()
const entries = ['mongodb', 'mongodb-hot'].flatMap((part) =>
  contendersOf(workloads[part], true).map((name) => [name, part] as const),
)

describe.skipIf(mongodb.missing)(mongodb.title('the benchmark on MongoDB'), () => {
  test.each(entries)('%s makes transfers that add up in the part %s', async (name, part) => {
    expect(await tryContender(database.url, workloads[part], name)).toBeGreaterThan(0)
  })
})
