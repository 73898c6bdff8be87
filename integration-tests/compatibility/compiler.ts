import { join } from 'node:path'
import ts from 'typescript'
import { root } from '../../tools/scripts/packages.js'

export interface Sources {
  /** Files that exist only in memory, by path. */
  virtual?: Record<string, string>
  /** Changes a file of source as it is read. Declaration files are left alone. */
  rewrite?(file: ts.SourceFile): string
}

const { options } = ts.parseJsonConfigFileContent(
  ts.readConfigFile(join(root, 'tsconfig.json'), ts.sys.readFile).config,
  { ...ts.sys, readDirectory: () => [] },
  root,
)

/** The libraries' declarations, which take longer to parse than all else. */
const declarations = new Map<string, ts.SourceFile | undefined>()

/** A program of `files` with the project's own compiler options. */
export function compile(files: string[], { virtual = {}, rewrite }: Sources = {}): ts.Program {
  const host = ts.createCompilerHost(options)
  const { getSourceFile } = host
  host.getCurrentDirectory = () => root
  host.fileExists = (path) => path in virtual || ts.sys.fileExists(path)
  host.readFile = (path) => virtual[path] ?? ts.sys.readFile(path)
  host.getSourceFile = (path, format) => {
    if (/\.d\.[cm]?ts$/.test(path)) {
      if (!declarations.has(path)) declarations.set(path, getSourceFile(path, format))
      return declarations.get(path)
    }
    const file = getSourceFile(path, format)
    return file && rewrite ? ts.createSourceFile(path, rewrite(file), format) : file
  }
  return ts.createProgram(files, { ...options, rootDir: undefined, declaration: false, declarationMap: false }, host)
}

/** The compiler's errors in the program's files beneath `folder`. Empty if they compile. */
export function typeErrorsBeneath(program: ts.Program, folder: string): string {
  const files = program.getSourceFiles().filter(({ fileName }) => fileName.startsWith(folder))
  if (files.length === 0) throw new Error(`The program has no file beneath ${folder}.`)
  const errors = files.flatMap((file) => program.getSemanticDiagnostics(file))
  return ts.formatDiagnostics(errors, ts.createCompilerHost(options))
}
