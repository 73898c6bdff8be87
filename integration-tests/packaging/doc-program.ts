import { dirname, join, relative, resolve, sep } from 'node:path'
import ts from 'typescript'
import { packages, root } from '../../tools/scripts/packages.js'

interface Entry {
  readonly folder: string
  readonly path: string
}

/** An `@example`, as a file that exists only for the compiler. */
interface Example {
  readonly folder: string
  /** The file and line of its comment. */
  readonly place: string
  readonly source: string
}

/** An example leaves the reader's own names undeclared. The compiler takes them, and callbacks given to them, as `any`. */
const UNDECLARED = new Set([2304, 2552, 2503, 2582, 2593, 7006, 7031, 18004])

/** The reader's names that a package's examples need real types for, because other types are inferred from them. */
const GIVEN: Partial<Record<string, string>> = {
  core: `
    import * as z from 'zod'
    declare const pg: { Pool: new () => { query(sql: string, params?: unknown[]): Promise<unknown> } }
    declare function pgDriver<Pool>(pool: Pool): import('txscope/driver').Driver<Pool>`,
  express: `declare const app: import('express').Express`,
  fastify: `declare const app: import('fastify').FastifyInstance`,
  hono: `declare const app: import('hono').Hono`,
  kysely: `
    declare const db: import('kysely').Kysely<{
      accounts: { id: number; version: number; balance: number }
      documents: { id: number; version: number; title: string; body: string }
      jobs: { id: number; state: string }
    }>`,
  sequelize: `
    import { Model } from 'sequelize'
    declare class Account extends Model { id: number; balance: number }`,
}

const entries: Entry[] = packages.flatMap(({ folder, manifest, entries }) =>
  entries.map(({ subpath }) => ({
    folder,
    path: join(root, 'packages', folder, manifest.exports[subpath]['txscope-source']),
  })),
)

/** The source of all packages and the examples in its doc comments. Each file is parsed once. */
export class DocProgram {
  readonly #options = compilerOptions()
  readonly #host = ts.createCompilerHost(this.#options)
  readonly #examples = new Map<string, Example>()
  readonly #sources: ts.Program
  readonly #withExamples: ts.Program

  constructor() {
    const parsed = new Map<string, ts.SourceFile | undefined>()
    const parse = this.#host.getSourceFile.bind(this.#host)
    this.#host.getSourceFile = (path, version) => {
      const example = this.#examples.get(resolve(path))
      if (example) return ts.createSourceFile(path, example.source, version)
      if (!parsed.has(path)) parsed.set(path, parse(path, withoutLibraryComments(path, version)))
      return parsed.get(path)
    }
    const paths = entries.map(({ path }) => path)
    this.#sources = ts.createProgram(paths, this.#options, this.#host)
    this.#withExamples = this.#compileExamples()
  }

  /** The declarations of all that the package's entries export. */
  publicDeclarations(folder: string): ts.Declaration[] {
    const checker = this.#sources.getTypeChecker()
    return entries
      .filter((entry) => entry.folder === folder)
      .flatMap((entry) => this.#exportsOf(entry))
      .map((symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol))
      .flatMap((symbol) => symbol.declarations ?? [])
  }

  /** The compiler's complaints about the package's examples, each with the place of its comment. */
  exampleErrors(folder: string): string[] {
    const program = this.#withExamples
    return [...this.#examples]
      .filter(([, example]) => example.folder === folder)
      .flatMap(([path, { place }]) => {
        const file = program.getSourceFile(path)
        return [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)]
          .filter(({ code }) => !UNDECLARED.has(code))
          .map(({ code, messageText }) => `${place} TS${code} ${ts.flattenDiagnosticMessageText(messageText, '\n')}`)
      })
  }

  #exportsOf({ path }: Entry): ts.Symbol[] {
    const checker = this.#sources.getTypeChecker()
    return checker.getExportsOfModule(checker.getSymbolAtLocation(this.#sources.getSourceFile(path)!)!)
  }

  #compileExamples(): ts.Program {
    // Binding gives each node its parent, through which its comments are found.
    this.#sources.getTypeChecker()
    for (const file of this.#sources.getSourceFiles()) {
      const { fileName } = file
      const path = relative(root, fileName)
      const [top, folder] = path.split(sep)
      if (top !== 'packages' || folder === undefined) continue
      for (const { line, code } of examplesIn(file)) {
        const source = this.#complete(code, folder, resolve(fileName))
        this.#examples.set(resolve(`${fileName}.${line}.ts`), { folder, place: `${path}:${line}`, source })
      }
    }
    return ts.createProgram([...this.#examples.keys()], this.#options, this.#host)
  }

  /** Where an example's names come from: the nearest entry of its own package, then its others, then the core's. */
  #entriesFor(folder: string, file: string): Entry[] {
    const nearness = ({ path }: Entry): number => (file.startsWith(dirname(path)) ? dirname(path).length : 0)
    const own = entries.filter((entry) => entry.folder === folder).sort((a, b) => nearness(b) - nearness(a))
    return [...own, ...entries.filter((entry) => entry.folder === 'core')]
  }

  /** Puts the public names, the given ones, a manager and a handle around `code`. Its own declarations hide them. */
  #complete(code: string, folder: string, file: string): string {
    const words = new Set(code.match(/\w+/g))
    const imports = this.#entriesFor(folder, file).flatMap((entry) => {
      const specifier = `./${relative(dirname(file), entry.path).replaceAll(sep, '/').replace(/\.ts$/, '.js')}`
      return this.#exportsOf(entry)
        .filter(({ name }) => name !== 'default' && words.delete(name))
        .map(({ name }) => `import { ${name} } from '${specifier}'`)
    })
    const ownImport = /^import .*$/gm
    return [
      ...imports,
      GIVEN[folder] ?? '',
      ...(code.match(ownImport) ?? []),
      // A type that is not declared lets an example use the pool as that of its own driver.
      "declare const txm: import('txscope').TransactionManager<ThePoolOfAnyDriver>",
      "declare const tx: import('txscope').Transaction",
      `export async function example() {\n${code.replaceAll(ownImport, '').replaceAll(/^export /gm, '')}\n}`,
    ].join('\n')
  }
}

/** Each example as a hover shows it. An `@` after a space ends it there, so a decorator must follow its `{` directly. */
function examplesIn(file: ts.SourceFile): { line: number; code: string }[] {
  const tags = new Set<ts.JSDocTag>()
  const visit = (node: ts.Node): void => {
    for (const tag of ts.getJSDocTags(node)) if (tag.tagName.text === 'example') tags.add(tag)
    ts.forEachChild(node, visit)
  }
  if (file.text.includes('@example')) visit(file)
  return [...tags].map(({ pos, comment }) => ({
    line: file.getLineAndCharacterOfPosition(pos).line + 1,
    code: ts.getTextOfJSDocComment(comment) ?? '',
  }))
}

type ParseOptions = ts.ScriptTarget | ts.CreateSourceFileOptions

/** Libraries' types are mostly comments, and parsing those would only cost time. */
function withoutLibraryComments(path: string, options: ParseOptions): ParseOptions {
  if (typeof options !== 'object' || !path.includes('/node_modules/')) return options
  return { ...options, jsDocParsingMode: ts.JSDocParsingMode.ParseNone }
}

function compilerOptions(): ts.CompilerOptions {
  const { config } = ts.readConfigFile(join(root, 'tsconfig.json'), ts.sys.readFile)
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, root)
  return {
    ...options,
    declaration: false,
    declarationMap: false,
    verbatimModuleSyntax: false,
    experimentalDecorators: true,
  }
}
