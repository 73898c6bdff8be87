import { writeFileSync } from 'node:fs'
import { findMariadb, findMongodb, startMariadb, startMongodbReplicaSet } from '@txscope/local-servers'
import type { Choices } from '../command-line.js'
import type { ContenderName } from '../contenders/index.js'
import { drawChart } from '../report/chart.js'
import { findingsTable, standingsTable, type Finding } from '../report/tables.js'
import { runWorkload } from './run-workload.js'
import { compare, standingOf } from './summarize.js'
import { contendersOf, workloads, type Workload } from './workloads.js'

/** Runs the chosen workloads, and prints a table for each and one of all their ratios. */
export async function benchWorkloads(postgresUrl: string, choices: Choices): Promise<void> {
  const findings: Finding[] = []
  for (const workload of choices.parts.flatMap((part) => workloads[part] ?? [])) {
    if (chosenOf(workload, choices).length === 0) continue
    if (workload.books === 'mysql ledger') findings.push(...(await contestOnMysql(workload, choices)))
    else if (workload.books === 'mongodb ledger') findings.push(...(await contestOnMongodb(workload, choices)))
    else findings.push(...(await contest(postgresUrl, workload, choices)))
  }
  if (findings.length > 0) console.log(`\nRatios\n\n${findingsTable(findings)}`)
  if (choices.chart) writeFileSync(choices.chart, drawChart(findings))
}

/** A line for each workload among `parts`, with the names that `--only` takes. */
export function listContenders(parts: readonly string[]): string {
  return Object.entries(workloads)
    .filter(([part]) => parts.includes(part))
    .map(([part, workload]) => `${part}: ${contendersOf(workload, true).join(',')}`)
    .join('\n')
}

function chosenOf(workload: Workload, { peers, only }: Choices): ContenderName[] {
  return only ? contendersOf(workload, true).filter((name) => only.includes(name)) : contendersOf(workload, peers)
}

async function contest(url: string, workload: Workload, choices: Choices): Promise<Finding[]> {
  const { title, pairs } = workload
  const names = chosenOf(workload, choices)
  console.log(`\n${title}\n`)
  const rounds = await runWorkload(url, workload, names, choices)
  console.log(standingsTable(names.map((name) => standingOf(rounds, name, choices.roundMs))))
  return pairs
    .filter((pair) => pair.every((name) => names.includes(name)))
    .map((pair) => ({ title, ...compare(rounds, pair, choices.roundMs) }))
}

async function contestOnMysql(workload: Workload, choices: Choices): Promise<Finding[]> {
  const installed = findMariadb()
  if (installed.missing) {
    console.log(`\n${installed.title(workload.title)}`)
    return []
  }
  const settings: Record<string, number> = choices.fsync ? {} : { innodb_flush_log_at_trx_commit: 0, sync_binlog: 0 }
  const server = await startMariadb({ settings })
  try {
    await server.query('create database bench')
    const [row] = await server.query<{ version: string }>('select version() as version')
    const product = `${server.flavour.name} ${row?.version.split('-')[0]}`
    return await contest(
      `${server.url}bench`,
      { ...workload, title: workload.title.replace('MySQL', product) },
      choices,
    )
  } finally {
    await server.close()
  }
}

/** On a replica set of one. A majority's commit waits for the journal, so `--no-fsync` changes nothing here. */
async function contestOnMongodb(workload: Workload, choices: Choices): Promise<Finding[]> {
  const installed = findMongodb()
  if (installed.missing) {
    console.log(`\n${installed.title(workload.title)}`)
    return []
  }
  const set = await startMongodbReplicaSet()
  try {
    const { version } = await (await set.primary()).command({ buildInfo: 1 })
    const title = workload.title.replace('MongoDB', `MongoDB ${version}`)
    return await contest(set.url.replace('/?', '/bench?'), { ...workload, title }, choices)
  } finally {
    await set.close()
  }
}
