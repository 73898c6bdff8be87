import { existsSync, readFileSync } from 'node:fs'
import { setTimeout } from 'node:timers/promises'
import { HELP, parseCommand, type Command } from './command.js'
import { examine } from './examine.js'
import { explainFailure } from './explain-failure.js'
import type { Report } from './finding.js'
import { renderJson } from './output/render-json.js'
import { renderText } from './output/render-text.js'
import { parseTarget } from './target.js'

/** The parts of `process` that the command uses. */
export interface Host {
  env: NodeJS.ProcessEnv
  stdout: { isTTY?: boolean; write(text: string): unknown }
  stderr: { write(text: string): unknown }
}

const CLEAR_SCREEN = '\x1b[H\x1b[2J'

/** Runs the command and resolves to its exit code: 0, 1 if a finding fails, 2 if it could not look. */
export async function main(args: string[], host: Host): Promise<number> {
  try {
    const command = parseCommand(args)
    if (command.help || command.version) {
      host.stdout.write(command.help ? HELP : `${ownVersion()}\n`)
      return 0
    }
    const target = parseTarget(command.url ?? host.env.DATABASE_URL)
    const look = async (): Promise<Report> => {
      const report = await examine(target, command.olderThanMs)
      host.stdout.write(render(report, command, host))
      return report
    }
    const { findings } = await look()
    while (command.watchMs !== undefined) {
      await setTimeout(command.watchMs)
      // A watch outlasts a restart of the server.
      await look().catch((error) => complain(error, host))
    }
    return findings.some(({ severity }) => severity === 'fail') ? 1 : 0
  } catch (error) {
    complain(error, host)
    return 2
  }
}

function render(report: Report, { json, watchMs }: Command, { stdout, env }: Host): string {
  if (json) return renderJson(report)
  const isTerminal = stdout.isTTY === true && env.TERM !== 'dumb'
  const text = renderText(report, { colour: isTerminal && !env.NO_COLOR })
  if (watchMs === undefined) return text
  return `${isTerminal ? CLEAR_SCREEN : ''}${text}Looked at ${new Date().toISOString()}. Ctrl-C ends the watch.\n\n`
}

function complain(error: unknown, { stderr }: Host): void {
  stderr.write(`txscope-doctor: ${explainFailure(error)}\n`)
}

function ownVersion(): string {
  const own = new URL('../package.json', import.meta.url)
  // An install from Git has one manifest for all packages.
  const manifest = existsSync(own) ? own : new URL('../../package.json', own)
  return (JSON.parse(readFileSync(manifest, 'utf8')) as { version: string }).version
}
