import { mariadb, useMariadb } from '#support/mariadb'
import { describe, expect, test } from 'vitest'
import { contendersOf, workloads } from './transfers/workloads.js'
import { tryContender } from './try-contender.js'

const database = await useMariadb()

describe.skipIf(mariadb.missing)(mariadb.title('the benchmark on MySQL'), () => {
  test.each(contendersOf(workloads.mysql, true))('%s makes transfers that add up', async (name) => {
    expect(await tryContender(database.url, workloads.mysql, name)).toBeGreaterThan(0)
  })
})
