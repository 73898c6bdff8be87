import { realpathSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import ts from 'typescript'
import { expect, test } from 'vitest'

const path = (relative) => fileURLToPath(new URL(relative, import.meta.url))

test.each([
  ['0.28', '../node_modules/kysely/dist/esm/index.d.ts'],
  ['0.29', '../node_modules/kysely-0.29/dist/index.d.ts'],
])(
  'with Kysely %s, right calls compile and a wrong table, column or key type does not',
  (_release, types) => {
    const program = ts.createProgram([path('typed-calls.ts')], {
      strict: true,
      noUncheckedIndexedAccess: true,
      target: ts.ScriptTarget.ES2023,
      lib: ['lib.es2023.d.ts', 'lib.esnext.disposable.d.ts'],
      module: ts.ModuleKind.NodeNext,
      customConditions: ['txscope-source'],
      paths: { kysely: [realpathSync(path(types))] },
    })
    expect(program.getSourceFile(realpathSync(path(types)))).toBeDefined()
    const diagnostics = program.getSemanticDiagnostics(program.getSourceFile(path('typed-calls.ts')))
    expect(ts.formatDiagnostics(diagnostics, ts.createCompilerHost({}))).toBe('')
  },
  180_000,
)
