import { once } from 'node:events'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { startMongodbReplicaSet, type MongodbReplicaSet } from '@txscope/local-servers'
import type { TestProject } from 'vitest/node'

declare module 'vitest' {
  interface ProvidedContext {
    /** Where to ask for the URL of the run's replica set. */
    mongodbStarter: string | undefined
  }
}

/** Gives the run a replica set of one member, which starts when the first test file asks for it. */
export default async function setup(project: TestProject): Promise<() => Promise<void>> {
  let set: Promise<MongodbReplicaSet> | undefined
  const starter = createServer((_request, response) => {
    set ??= startMongodbReplicaSet()
    set.then(
      ({ url }) => response.end(url),
      (error) => response.writeHead(500).end(String(error)),
    )
  }).listen(0, '127.0.0.1')
  await once(starter, 'listening')
  project.provide('mongodbStarter', `http://127.0.0.1:${(starter.address() as AddressInfo).port}`)

  return async () => {
    starter.close().closeAllConnections()
    const started = await set?.catch(() => undefined) // The file that asked has failed with that error.
    await started?.close()
  }
}
