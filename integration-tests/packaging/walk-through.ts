import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { createInterface } from 'node:readline'
import MarkdownIt from 'markdown-it'
import pg from 'pg'
import { root } from '../../tools/scripts/packages.js'
import type { Application } from './application.js'

const CLONE = '/path/to/txscope'
const ADDRESS = 'postgres://user:password@localhost:5432/database'

const readme = readFileSync(join(root, 'README.md'), 'utf8')
const fences = new MarkdownIt()
  .parse(readme.slice(0, readme.indexOf('\n## Run the demo and the tests')), {})
  .filter(({ type }) => type === 'fence')

/** The files that the README tells its reader to save. Each starts with its name, in a comment. */
export const readmeFiles = fences
  .filter(({ info }) => info === 'ts')
  .map(({ content }) => ({ name: nameOf(content), code: content }))

/** What the README says that those files print, in the same order. */
export const readmeOutputs = fences.filter(({ info }) => info === 'text output').map(({ content }) => content)

/** Types the README's first commands into a shell, in the application's empty folder. */
export async function installAsTold(application: Application, clone: string): Promise<void> {
  await application.shell(fences[0].content.replaceAll(CLONE, clone))
}

/** The line by which a page installs tarballs, for tarballs that are in `folder`. */
export function tarballCommand(page: string, folder: string): string {
  const line = /^npm install \S+\.tgz.*$/m.exec(readFileSync(join(root, page), 'utf8'))?.[0]
  if (!line) throw new Error(`${page} does not say how to install its tarball.`)
  return line.replace(`${CLONE}/tarballs`, folder)
}

/** Does all else that the README says, and resolves to what was printed wherever it shows an output. */
export async function continueAsTold(application: Application, databaseUrl: string): Promise<string[]> {
  const outputs: string[] = []
  let exported = ''
  let printed = ''
  for (const { info, content } of fences.slice(1)) {
    if (info === 'ts') application.write(nameOf(content), content)
    else if (info === 'text output') outputs.push(printed)
    else if (info !== 'sh') throw new Error(`The README's walk-through has a "${info}" block, which no test follows.`)
    else if (content.startsWith('export ')) exported += content.replaceAll(ADDRESS, databaseUrl)
    else printed = await application.shell(exported + content)
  }
  return outputs
}

/** Runs the command that the README gives to a reader without PostgreSQL, until it has printed its address. */
export async function startDatabaseAsTold(): Promise<{ url: string; pressCtrlC(): Promise<unknown> }> {
  const [, script] = /If you have no PostgreSQL[^`]*`npm run (\w+)`/.exec(readme)!
  // In a group of its own, as in a second terminal.
  const child = spawn('npm', ['run', script], { cwd: root, detached: true, stdio: ['ignore', 'pipe', 'inherit'] })
  const closed = once(child, 'close')
  for await (const line of createInterface(child.stdout)) {
    const url = /^export DATABASE_URL=(\S+)$/.exec(line)?.[1]
    if (!url) continue
    child.stdout.resume()
    return {
      url,
      pressCtrlC() {
        process.kill(-child.pid!, 'SIGINT')
        return closed
      },
    }
  }
  throw new Error(`"npm run ${script}" ended without printing an address.`)
}

/** The balances in the examples' table, as a second connection sees them. */
export async function balancesAt(url: string): Promise<number[]> {
  const client = new pg.Client(url)
  await client.connect()
  try {
    return (await client.query('select balance from demo_accounts order by id')).rows.map(({ balance }) => balance)
  } finally {
    await client.end()
  }
}

function nameOf(code: string): string {
  const name = /^\/\/ (\S+\.ts)\n/.exec(code)?.[1]
  if (!name) throw new Error(`An example in the README does not start with its file's name:\n${code}`)
  return name
}
