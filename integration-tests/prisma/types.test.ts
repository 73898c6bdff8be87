import { fileURLToPath } from 'node:url'
import ts from 'typescript'
import { expect, test } from 'vitest'

const path = (relative) => fileURLToPath(new URL(relative, import.meta.url))

test.each([
  ['7', 'generated/postgres/client.ts'],
  ['6', '../../tools/prisma-6/generated/postgres/client.ts'],
])(
  'with Prisma %s, right calls compile and a wrong model, field or key type does not',
  (_release, client) => {
    const program = ts.createProgram([path('typed-calls.ts')], {
      strict: true,
      noUncheckedIndexedAccess: true,
      target: ts.ScriptTarget.ES2023,
      lib: ['lib.es2023.d.ts', 'lib.esnext.disposable.d.ts'],
      module: ts.ModuleKind.NodeNext,
      customConditions: ['txscope-source'],
      paths: { '#prisma/postgres': [path(client)] },
    })
    expect(program.getSourceFile(path(client))).toBeDefined()
    const diagnostics = program.getSemanticDiagnostics(program.getSourceFile(path('typed-calls.ts')))
    expect(ts.formatDiagnostics(diagnostics, ts.createCompilerHost({}))).toBe('')
  },
  180_000,
)
