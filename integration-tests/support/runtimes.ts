import { existsSync } from 'node:fs'
import { findBinary, type OptionalServer } from '@txscope/local-servers/find-binary'

/** A JavaScript runtime other than Node. For `describe.skipIf(runtime.missing)(runtime.title('…'), …)`. */
export interface Runtime extends OptionalServer {
  readonly name: 'Bun' | 'Deno'
  /** The path of the program, if it is installed. */
  readonly binary: string | undefined
  /** The arguments that come before a script's path. With them neither runtime installs anything. */
  readonly args: readonly string[]
  /** To add to the script's environment. */
  readonly env: Readonly<Record<string, string>>
}

export const bunRuntime: Runtime = findRuntime('Bun', ['run', '--no-install'], { DO_NOT_TRACK: '1' })

export const denoRuntime: Runtime = findRuntime(
  'Deno',
  ['run', '--allow-all', '--no-lock', '--no-check', '--node-modules-dir=manual'],
  { DENO_NO_UPDATE_CHECK: '1' },
)

export const runtimes: readonly Runtime[] = [bunRuntime, denoRuntime]

export const bun: string | undefined = bunRuntime.binary
export const deno: string | undefined = denoRuntime.binary

/** The program that `TXSCOPE_BUN` or `TXSCOPE_DENO` names, or else the one on the PATH. In CI it is an error to have none. */
function findRuntime(name: Runtime['name'], args: string[], env: Record<string, string>): Runtime {
  const program = name.toLowerCase()
  const variable = `TXSCOPE_${name.toUpperCase()}`
  const named = process.env[variable]
  if (named && !existsSync(named)) throw new Error(`${variable} names ${named}, which does not exist.`)
  const binary = named || findBinary(program)
  if (binary) return { name, binary, args, env, missing: false, title: (suite) => `${suite} (${name})` }

  const reason =
    `${name} is not installed. Install it with: ` +
    `micromamba create -y -p DIR -c conda-forge ${program}, and set ${variable}=DIR/bin/${program}`
  if (process.env.CI && process.env.CI !== 'false') throw new Error(reason)
  process.stderr.write(`Skipping the tests that need ${name}. ${reason}\n`)
  return { name, binary, args, env, missing: true, title: (suite) => `${suite} (${name}) [skipped: ${reason}]` }
}
