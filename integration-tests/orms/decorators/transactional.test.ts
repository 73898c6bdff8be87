import 'reflect-metadata'
import { join } from 'node:path'
import { InvalidOptionsError } from 'txscope'
import ts from 'typescript'
import { beforeAll, beforeEach, describe, expect, test } from 'vitest'
import { useDatabase } from '#support/database'
import { createManager } from '#support/manager'
import { entriesSql } from '../conformance/target.js'
import type * as fixture from './service.js'

const database = await useDatabase()
const txm = createManager(database)
const path = join(import.meta.dirname, 'service.ts')

beforeEach(() => database.query(entriesSql))

function compile(options: ts.CompilerOptions): { problems: string[]; code: string } {
  const program = ts.createProgram([path], {
    ...options,
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.NodeNext,
    lib: ['lib.es2023.d.ts', 'lib.esnext.disposable.d.ts'],
    types: ['node'],
    customConditions: ['txscope-source'],
    strict: true,
  })
  const source = program.getSourceFile(path)
  const problems = [...program.getSyntacticDiagnostics(source), ...program.getSemanticDiagnostics(source)]
  let code = ''
  program.emit(source, (_name, text) => (code = text))
  return { problems: problems.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n')), code }
}

describe.for([
  { kind: 'standard', options: {}, helper: '__esDecorate(' },
  {
    kind: 'experimental',
    options: { experimentalDecorators: true, emitDecoratorMetadata: true },
    helper: '__decorate(',
  },
])('as a $kind decorator', ({ options, helper }) => {
  let compiled: ReturnType<typeof compile>
  let module: typeof fixture
  let Service: ReturnType<typeof fixture.defineService>

  beforeAll(async () => {
    compiled = compile(options)
    module = await import(`data:text/javascript;base64,${btoa(compiled.code)}`)
    Service = module.defineService(txm)
  })

  test('tsc keeps the signatures, and refuses a synchronous method, a property and a bad option', () => {
    expect(compiled.problems).toEqual([])
    expect(compiled.code).toContain(helper)
  })

  test('a method runs in a scope, with its this, arguments and result', async () => {
    expect(await new Service(7).insert(1)).toBe(1)
    expect(await database.column('select amount from entries')).toEqual([7])
  })

  test('methods that call each other share a transaction', async () => {
    const error = await new Service(7).insertAll(1, 2, 1).catch((error: unknown) => error)
    expect(txm.classify(error)).toBe('unique-violation')
    expect(await database.column('select id from entries')).toEqual([])
  })

  test('options may be a function of this and the arguments', async () => {
    expect(await new Service(7).describe('serializable')).toEqual(['service 7', 'serializable'])
  })

  test("a static method works, and its scope has the method's name", async () => {
    class Derived extends Service {}
    expect(await Derived.scopeName()).toBe('Derived.scopeName')
  })

  test('a method keeps its name, its length and the metadata of decorators above and below', () => {
    const { echo } = Service.prototype
    expect([echo.name, echo.length]).toEqual(['echo', 1])
    expect(Reflect.getOwnMetadataKeys(echo).toSorted()).toEqual(['above', 'below'])
  })

  test('a property is refused when the class is defined', () => {
    expect(() => module.decorateProperty(txm)).toThrow(InvalidOptionsError)
  })
})
