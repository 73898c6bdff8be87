import { execFile } from 'node:child_process'
import { copyFileSync, mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { promisify } from 'node:util'
import ts from 'typescript'
import { chainBlocks } from './chain-blocks.js'
import { isPackagePage, ROOT, type Program } from './page.js'

/** Programs written out as files, in a place from which they can import all that the integration tests can. */
export class Workbench {
  readonly #folder: string
  readonly #files = new Map<Program, string[]>()
  #compiled: ts.Program | undefined

  constructor(programs: Program[]) {
    const parent = join(ROOT, 'integration-tests/docs/generated')
    mkdirSync(parent, { recursive: true })
    this.#folder = mkdtempSync(join(parent, 'run-'))
    linkGitInstall(join(this.#folder, 'from-git'))
    for (const program of programs) {
      const paths = [...chainBlocks(program.blocks)].map(([name, source]) => {
        const path = join(this.folderOf(program), name)
        mkdirSync(dirname(path), { recursive: true })
        writeFileSync(path, source)
        return path
      })
      this.#files.set(program, paths)
    }
  }

  /** Where the program's files are, and where it runs. */
  folderOf({ page, line }: Program): string {
    return join(this.#folder, isPackagePage(page) ? 'from-tarballs' : 'from-git', `${page}-${line}`)
  }

  /** The compiler's complaints, each with its line on the page. One compilation serves all programs. */
  typeErrors(program: Program): string[] {
    const compiled = (this.#compiled ??= ts.createProgram([...this.#files.values()].flat(), compilerOptions()))
    return (this.#files.get(program) ?? []).flatMap((path) => {
      const file = compiled.getSourceFile(path)!
      return [...compiled.getSyntacticDiagnostics(file), ...compiled.getSemanticDiagnostics(file)].map((error) => {
        const { line } = file.getLineAndCharacterOfPosition(error.start ?? 0)
        return `${program.page}:${line + 1}: ${ts.flattenDiagnosticMessageText(error.messageText, '\n')}`
      })
    })
  }

  /** Resolves to what the program printed, and rejects if it failed. */
  async run(program: Program, env: NodeJS.ProcessEnv, signal: AbortSignal): Promise<string> {
    const { stdout } = await promisify(execFile)(
      process.execPath,
      ['--conditions=txscope-source', '--import=tsx', 'main.ts'],
      { cwd: this.folderOf(program), env: { ...process.env, ...env }, signal, killSignal: 'SIGKILL' },
    )
    return stdout
  }

  remove(): void {
    rmSync(this.#folder, { recursive: true, force: true })
  }
}

/** Under `folder`, `txscope` is the root's package, as after an install from Git. Elsewhere it is the core. */
export function linkGitInstall(folder: string): void {
  const installed = join(folder, 'node_modules/txscope')
  mkdirSync(installed, { recursive: true })
  copyFileSync(join(ROOT, 'package.json'), join(installed, 'package.json'))
  symlinkSync(join(ROOT, 'packages'), join(installed, 'packages'), 'junction')
}

function compilerOptions(): ts.CompilerOptions {
  const { config } = ts.readConfigFile(join(ROOT, 'tsconfig.json'), ts.sys.readFile)
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, ROOT)
  return { ...options, declaration: false, declarationMap: false }
}
