// txscope beside its peers, on a temporary PostgreSQL. Run it with `npm run bench`; docs/performance.md has the method.
import { writeFileSync } from 'node:fs'
import { availableParallelism } from 'node:os'
import { startPostgres } from '@txscope/local-servers'
import { readCommandLine, USAGE, type Choices } from './command-line.js'
import { measureGrowth } from './growth/measure-growth.js'
import { measureWaiting } from './growth/measure-waiting.js'
import { drawChart } from './report/chart.js'
import { findingsTable, standingsTable, type Finding } from './report/tables.js'
import { runWorkload } from './transfers/run-workload.js'
import { compare, standingsOf } from './transfers/summarize.js'
import { contendersOf, workloads, type Workload } from './transfers/workloads.js'

const choices = readChoices()
const { parts } = choices
const server = await startPostgres({ settings: { fsync: choices.fsync ? 'on' : 'off', max_connections: 150 } })
try {
  const [settings] = await server.query<{ server_version: string }>('show server_version')
  console.log(
    `Node ${process.versions.node}, PostgreSQL ${settings?.server_version} with fsync ${choices.fsync ? 'on' : 'off'}, ` +
      `${availableParallelism()} cores. Medians of ${choices.rounds} rounds, with the lowest and highest in brackets.`,
  )
  const findings: Finding[] = []
  for (const workload of parts.flatMap((part) => workloads[part] ?? [])) findings.push(...(await contest(workload)))
  if (findings.length > 0) console.log(`\nRatios\n\n${findingsTable(findings)}`)
  if (choices.chart) writeFileSync(choices.chart, drawChart(findings))
  if (parts.includes('growth')) console.log(`\nGrowth\n\n${await measureGrowth(server.url)}`)
  if (parts.includes('nesting')) console.log(`\nNesting\n\n${await measureGrowth(server.url, 1, 'nesting')}`)
  if (parts.includes('waiting')) console.log(`\nWaiting\n\n${await measureWaiting(server.url)}`)
  if (parts.includes('patterns')) await (await import('./patterns/main.js')).benchPatterns(server.url)
} finally {
  await server.close()
}

async function contest(workload: Workload): Promise<Finding[]> {
  const { title, targets } = workload
  console.log(`\n${title}\n`)
  const rounds = await runWorkload(server.url, workload, contendersOf(workload, choices.peers), choices)
  console.log(standingsTable(standingsOf(rounds, choices.roundMs)))
  return targets.map((target) => ({ title, ...compare(rounds, target) }))
}

function readChoices(): Choices {
  try {
    const read = readCommandLine(process.argv.slice(2))
    if (!read.help) return read
    console.log(USAGE)
    process.exit(0)
  } catch (error) {
    console.error(`${(error as Error).message}\n\n${USAGE}`)
    process.exit(2)
  }
}
