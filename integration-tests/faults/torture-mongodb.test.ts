import { mongodb } from '#support/mongodb'
import { describe, expect, onTestFinished, test } from 'vitest'
import { startReplicaSet, startShards } from './torture/mongodb/deployments.js'
import { tortureMongodb } from './torture/mongodb/torture.js'

describe.skipIf(mongodb.missing)(mongodb.title('On MongoDB no caller is told wrong'), () => {
  test.for([
    ['while primaries step down and die', startReplicaSet, { 'step-downs': 1, 'primary kills': 1 }],
    ['while a shard dies and chunks move', startShards, { 'chunk moves': 2, 'shard kills': 1 }],
  ] as const)('%s, and commits are cut', { timeout: 300_000 }, async ([, start, faults]) => {
    const deployment = await start()
    onTestFinished(() => deployment.close())
    const { violations, counts } = await tortureMongodb(deployment, {
      seed: 1,
      tellers: 2,
      transfers: 300,
      faults: { ...faults, 'cuts at commit': 8 },
    })
    expect(violations).toEqual([])
    const mustOccur = ['replayed', 'retries', 'refused: thrown', 'refused: failed write']
    expect(Object.keys(counts)).toEqual(expect.arrayContaining([...mustOccur, 'commits cut again when repeated']))
  })
})
