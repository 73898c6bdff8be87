import { parseArgs } from 'node:util'

export const HELP = `Usage: txscope-doctor [url] [options]

Tells whether a database is safe, and what is stuck in it. It only reads.

  url                    postgres://…, mysql://… or an SQLite file. Default: $DATABASE_URL
  --json                 Print { findings: [{ check, severity, message, fix? }] } on one line
  -w, --watch [time]     Look again at this interval, until Ctrl-C. Default: 2s
  --older-than <time>    From what age a transaction, wait or lag is too long. Default: 30s
  -h, --help             Print this
  -v, --version          Print the version

A time is a number of seconds, or has a unit: 500ms, 5s, 2m, 1h.
The exit code is 0, or 1 if a finding fails, or 2 if the doctor could not look.
`

export interface Command {
  url?: string
  help?: boolean
  version?: boolean
  json?: boolean
  watchMs?: number
  olderThanMs: number
}

const OPTIONS = {
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
  json: { type: 'boolean' },
  watch: { type: 'boolean', short: 'w' },
  'older-than': { type: 'string' },
} as const

const TIME = /^(\d*\.?\d+)(ms|s|m|min|h)?$/
const UNIT_MS: Record<string, number> = { ms: 1, s: 1_000, m: 60_000, min: 60_000, h: 3_600_000 }

/** Reads the arguments. Its errors repeat no value, since any of them may hold a password. */
export function parseCommand(args: string[]): Command {
  const command: Command = { olderThanMs: 30_000 }
  const { tokens } = parseArgs({ args, options: OPTIONS, strict: false, tokens: true })
  for (const [index, token] of tokens.entries()) {
    if (token.kind === 'option-terminator') continue
    if (token.kind === 'positional') {
      const previous = tokens[index - 1]
      const followsWatch = previous?.kind === 'option' && previous.name === 'watch'
      if (followsWatch && TIME.test(token.value)) command.watchMs = parseInterval(token.value)
      else if (command.url === undefined) command.url = token.value
      else throw new Error('Give one URL, in quotes if it holds a space. See --help.')
    } else if (token.name === 'watch') {
      command.watchMs = parseInterval(token.value ?? '2s')
    } else if (token.name === 'older-than') {
      command.olderThanMs = parseTime('--older-than', token.value)
    } else if (token.name === 'help' || token.name === 'version' || token.name === 'json') {
      if (token.value !== undefined) throw new Error(`${token.rawName} takes no value. See --help.`)
      command[token.name] = true
    } else {
      throw new Error(`There is no option ${/^[\w-]*/.exec(token.rawName)?.[0]}. See --help.`)
    }
  }
  return command
}

function parseInterval(text: string): number {
  const ms = parseTime('--watch', text)
  if (ms < 200 || ms > 86_400_000) throw new Error('--watch takes a time from 200ms to 24h.')
  return ms
}

function parseTime(option: string, text = ''): number {
  const [, amount, unit = 's'] = TIME.exec(text) ?? []
  if (amount === undefined) throw new Error(`${option} takes a time, such as 500ms, 5s or 2m.`)
  return Number(amount) * UNIT_MS[unit]!
}
