// txscope beside its peers, on a temporary PostgreSQL. Run it with `npm run bench`; docs/performance.md has the method.
import { availableParallelism } from 'node:os'
import { startPostgres } from '@txscope/local-servers'
import { readCommandLine, USAGE, type Choices } from './command-line.js'
import { measureGrowth } from './growth/measure-growth.js'
import { measureWaiting } from './growth/measure-waiting.js'
import { benchWorkloads, listContenders } from './transfers/bench-workloads.js'

const choices = readChoices()
const { parts } = choices
const server = await startPostgres({ settings: { fsync: choices.fsync ? 'on' : 'off', max_connections: 300 } })
try {
  const [settings] = await server.query<{ server_version: string }>('show server_version')
  console.log(
    `Node ${process.versions.node}, PostgreSQL ${settings?.server_version} with fsync ${choices.fsync ? 'on' : 'off'}, ` +
      `${availableParallelism()} cores. Medians of ${choices.rounds} rounds, with the lowest and highest in brackets.`,
  )
  await benchWorkloads(server.url, choices)
  if (parts.includes('growth')) console.log(`\nGrowth\n\n${await measureGrowth(server.url)}`)
  if (parts.includes('nesting')) console.log(`\nNesting\n\n${await measureGrowth(server.url, 1, 'nesting')}`)
  if (parts.includes('waiting')) console.log(`\nWaiting\n\n${await measureWaiting(server.url)}`)
  if (parts.includes('http')) await (await import('./http/main.js')).benchHttp(server.url, choices)
  if (parts.includes('worker') || parts.includes('relay')) {
    await (await import('./patterns/main.js')).benchPatterns(server.url, choices)
  }
} finally {
  await server.close()
}

function readChoices(): Choices {
  try {
    const read = readCommandLine(process.argv.slice(2))
    if (!read.help && !read.list) return read
    console.log(read.help ? USAGE : listContenders(read.parts))
    process.exit(0)
  } catch (error) {
    console.error(`${(error as Error).message}\n\n${USAGE}`)
    process.exit(2)
  }
}
