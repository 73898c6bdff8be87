import ts from 'typescript'

/** The compiler's errors in `file`, with the module `name` read from the file `types`. Empty if it compiles. */
export function typeErrorsIn(file: string, name: string, types: string): string {
  const program = ts.createProgram([file], {
    strict: true,
    noUncheckedIndexedAccess: true,
    target: ts.ScriptTarget.ES2023,
    lib: ['lib.es2023.d.ts', 'lib.esnext.disposable.d.ts'],
    module: ts.ModuleKind.NodeNext,
    customConditions: ['txscope-source'],
    paths: { [name]: [types] },
  })
  if (!program.getSourceFile(types)) throw new Error(`The compiler did not take ${name} from ${types}.`)
  return ts.formatDiagnostics(program.getSemanticDiagnostics(program.getSourceFile(file)), ts.createCompilerHost({}))
}
