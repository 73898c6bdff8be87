import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import ts from 'typescript'
import { run } from './run.js'

/** A user's project, which starts as an empty folder. */
export class Application {
  readonly folder: string
  /** The libraries' declarations are most of a compile, so each is parsed once. */
  readonly #declarations = new Map<string, ts.SourceFile | undefined>()

  constructor(folder: string) {
    this.folder = folder
    mkdirSync(folder, { recursive: true })
    // The first thing that node-gyp runs is Python.
    writeFileSync(`${folder}.python`, '#!/bin/sh\ntouch "$0.ran"\nexit 1\n', { mode: 0o755 })
  }

  /** Whether any install, also one that npm made to prepare a Git dependency, has started node-gyp. */
  get triedToCompile(): boolean {
    return existsSync(`${this.folder}.python.ran`)
  }

  /** The names of the packages in node_modules, at any depth. */
  get installed(): string[] {
    const { packages } = JSON.parse(readFileSync(join(this.folder, 'package-lock.json'), 'utf8'))
    return Object.keys(packages).flatMap((path) => path.split('node_modules/').slice(1).at(-1) ?? [])
  }

  async install(...specs: string[]): Promise<void> {
    if (!existsSync(join(this.folder, 'package.json'))) this.write('package.json', '{ "type": "module" }')
    await run('npm', ['install', ...specs], this.folder, this.#env)
  }

  /** Runs lines as if they were typed into a terminal, and resolves to what they printed. */
  shell(lines: string): Promise<string> {
    // Bash would take Node's pipes for a remote login, and read the developer's .bashrc.
    return run('bash', ['--norc', '-ec', lines], this.folder, this.#env)
  }

  get #env(): NodeJS.ProcessEnv {
    return {
      // Otherwise npm may pair a fresh list of one package's versions with a stale list of its dependency's, and fail.
      npm_config_prefer_offline: 'false',
      npm_config_audit: 'false',
      npm_config_fund: 'false',
      npm_config_package_lock: 'true',
      NODE_GYP_FORCE_PYTHON: `${this.folder}.python`,
      DATABASE_URL: undefined,
      FORCE_COLOR: undefined,
    }
  }

  write(name: string, text: string): string {
    const path = join(this.folder, name)
    mkdirSync(dirname(path), { recursive: true })
    writeFileSync(path, text)
    return path
  }

  /** The text of each file under one of its folders, by its path from there. */
  read(folder: string): Record<string, string> {
    const base = join(this.folder, folder)
    const files = readdirSync(base, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile())
    const paths = files.map(({ parentPath, name }) => join(parentPath, name))
    return Object.fromEntries(paths.map((path) => [path.slice(base.length + 1), readFileSync(path, 'utf8')]))
  }

  /** The compiler's complaints about these files and txscope's declarations, which `skipLibCheck` would hide. */
  typeErrors(files: string[], compilerOptions: object): string[] {
    const settings = { ...compilerOptions, target: 'es2022', lib: ['es2022'], types: ['node'], strict: true }
    const { options } = ts.convertCompilerOptionsFromJson({ ...settings, declaration: true, noEmit: true }, this.folder)
    const plain = ts.createCompilerHost(options)
    const host: ts.CompilerHost = {
      ...plain,
      getCurrentDirectory: () => this.folder,
      getSourceFile: (path, how) => {
        if (!path.includes('/node_modules/')) return plain.getSourceFile(path, how)
        const key = `${path} ${(how as ts.CreateSourceFileOptions).impliedNodeFormat}`
        if (!this.#declarations.has(key)) this.#declarations.set(key, plain.getSourceFile(path, how))
        return this.#declarations.get(key)
      },
    }
    const program = ts.createProgram(files, options, host)
    const checked = program
      .getSourceFiles()
      .filter(({ fileName }) => files.includes(fileName) || /\/node_modules\/@?txscope\//.test(fileName))
    return [
      ...program.getOptionsDiagnostics(),
      ...checked.flatMap((file) => [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)]),
      ...files.flatMap((path) => program.getDeclarationDiagnostics(program.getSourceFile(path))),
    ].map((diagnostic) => ts.formatDiagnostic(diagnostic, host))
  }

  node(file: string, env?: NodeJS.ProcessEnv): Promise<string> {
    return run(process.execPath, [file], this.folder, env)
  }
}
