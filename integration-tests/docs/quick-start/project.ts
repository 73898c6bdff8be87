import { execFile } from 'node:child_process'
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { tmpdir } from 'node:os'
import { delimiter, dirname, join, resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import { promisify } from 'node:util'
import { Sandbox } from '@txscope/local-servers'
import ts from 'typescript'
import { ROOT } from '../page.js'
import { linkPackages } from './link-packages.js'
import type { Step } from './steps.js'

const TSX = pathToFileURL(createRequire(import.meta.url).resolve('tsx')).href

interface Printed {
  stdout: string
  stderr: string
}

/** A reader's folder and terminal. It is outside the workspace, so it can import only what its page installs. */
export class Project {
  /** What the page has exported so far. */
  readonly variables: Record<string, string> = {}
  readonly #folder = realpathSync(mkdtempSync(join(tmpdir(), 'txscope-quick-start-')))
  readonly #signal: AbortSignal
  readonly #sources: string[] = []
  #secondTerminal: Sandbox | undefined

  constructor(signal: AbortSignal) {
    this.#signal = signal
  }

  /** Saves the files and runs the commands, in order. Resolves to what the last command printed. */
  async follow(steps: Step[]): Promise<Printed> {
    let printed: Printed = { stdout: '', stderr: '' }
    for (const step of steps) {
      if (step.kind === 'file') this.#save(step.path, step.text)
      if (step.kind !== 'commands') continue
      if (step.lines.at(-1)?.startsWith('mongod ')) this.#startMongod(step.lines)
      else for (const line of step.lines) printed = await this.#enter(line)
    }
    return printed
  }

  /** What an editor would underline in the saved files. tsx checks no types. */
  typeErrors(): string[] {
    const program = ts.createProgram(this.#sources, {
      module: ts.ModuleKind.Preserve,
      target: ts.ScriptTarget.ESNext,
      customConditions: ['txscope-source'],
      typeRoots: [join(ROOT, 'node_modules/@types')],
      types: ['node'],
      strict: true,
      noEmit: true,
    })
    return this.#sources.flatMap((path) =>
      program
        .getSemanticDiagnostics(program.getSourceFile(path))
        .map(({ messageText }) => `${path}: ${ts.flattenDiagnosticMessageText(messageText, '\n')}`),
    )
  }

  async remove(): Promise<void> {
    await this.#secondTerminal?.remove()
    rmSync(this.#folder, { recursive: true, force: true })
  }

  #save(name: string, text: string): void {
    const path = join(this.#folder, name)
    mkdirSync(dirname(path), { recursive: true })
    writeFileSync(path, text)
    if (path.endsWith('.ts')) this.#sources.push(path)
  }

  async #enter(line: string): Promise<Printed> {
    const installed = /^npm install (?:--save-dev )?(.+)$/.exec(line)?.[1]
    const [, name, value] = /^export (\w+)='?(.+?)'?$/.exec(line) ?? []
    if (installed) linkPackages(this.#folder, installed.split(' '))
    else if (name && value) this.variables[name] = value
    else return this.#run(line)
    return { stdout: '', stderr: '' }
  }

  #run(line: string): Promise<Printed> {
    // txscope is linked as source. tsx loads that by itself, and plain Node needs tsx's loader for it.
    const loader = line.startsWith('node ') ? `--import=${TSX}` : ''
    const env = {
      PATH: [dirname(process.execPath), process.env.PATH].join(delimiter),
      HOME: this.#folder,
      NODE_OPTIONS: `--conditions=txscope-source ${loader}`,
      // npx must not fetch a program that the page has failed to install, and Prisma must not fetch an engine.
      npm_config_offline: 'true',
      npm_config_update_notifier: 'false',
      CHECKPOINT_DISABLE: '1',
      PRISMA_SCHEMA_ENGINE_BINARY: 'package.json',
      ...this.variables,
    }
    const options = { cwd: this.#folder, env, signal: this.#signal, killSignal: 'SIGKILL' } as const
    return promisify(execFile)('sh', ['-c', `exec ${line}`], options).catch((error: Error & Partial<Printed>) => {
      throw new Error(`${error.message}\n${error.stdout}`, { cause: error })
    })
  }

  /** The added flags keep the server small, and leave no socket file behind. */
  #startMongod(lines: string[]): void {
    const server = `exec ${lines.at(-1)} --nounixsocket --wiredTigerCacheSizeGB 0.25`
    const bin = process.env.TXSCOPE_MONGODB_BIN
    const env = bin ? { PATH: [resolve(bin), process.env.PATH].join(delimiter) } : {}
    this.#secondTerminal = new Sandbox('quick-start-mongod')
    this.#secondTerminal.spawn('/bin/sh', ['-ec', [...lines.slice(0, -1), server].join('\n')], { env })
  }
}
