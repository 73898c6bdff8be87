import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, describe, expect, test } from 'vitest'
import { core, packages, root } from '../../tools/scripts/packages.js'
import { apiBreaks } from './api-breaks.js'
import { compile, typeErrorsBeneath } from './compiler.js'
import { useReleasedTree } from './released-tree.js'
import { releases } from './releases.js'

/** A bound for a hang: the compiler is slow on a loaded machine. */
const timeout = 300_000

const here = (path) => join(root, 'integration-tests/compatibility', path)
const currentFiles = new Map(
  packages
    .flatMap(({ entries }) => entries)
    .map(({ specifier, files }) => [specifier, join(root, files['txscope-source'])]),
)
const isOfCore = ({ specifier }) => specifier.split('/')[0] === core.manifest.name
const summarize = (breaks) => breaks.map(({ name, problem }) => `${name} ${problem}`)

test("code that a third party wrote for 0.1.0 compiles against today's core", { timeout }, () => {
  const files = readdirSync(here('third-party')).map((name) => here(`third-party/${name}`))
  expect(typeErrorsBeneath(compile(files), here('third-party'))).toBe('')
})

for (const release of releases) {
  describe.skipIf(release.missing)(release.title('its types hold'), { timeout }, () => {
    const tree = useReleasedTree(release)

    test("its packages compile against today's core", () => {
      const program = compile(tree.entries.filter((entry) => !isOfCore(entry)).map(({ file }) => file))
      expect(typeErrorsBeneath(program, tree.folder)).toBe('')
      expect(program.getSourceFile(currentFiles.get('txscope/driver'))).toBeDefined()
    })

    test('each of its entries is still there', () => {
      expect([...currentFiles.keys()]).toEqual(expect.arrayContaining(tree.entries.map(({ specifier }) => specifier)))
    })

    describe('the API', () => {
      let breaks
      let spoiled
      beforeAll(() => {
        const entries = tree.entries.filter(({ specifier }) => currentFiles.has(specifier))
        const pairs = entries.map(({ specifier, file }) => ({ released: file, current: currentFiles.get(specifier) }))
        const port = entries.find(({ specifier }) => specifier === 'txscope/driver')
        const spoiledPort = `
          import type { Driver as Real } from 'txscope/driver'
          export * from 'txscope/driver'
          export interface Driver<Pool = unknown> extends Real<Pool> { ping(): void }`
        const found = apiBreaks([...pairs, { released: port.file, current: here('spoiled.ts') }], {
          [here('spoiled.ts')]: spoiledPort,
        })
        spoiled = found.pop()
        breaks = entries.flatMap(({ specifier }, index) => found[index].map((one) => ({ specifier, ...one })))
      }, timeout)

      test('has only grown', () => {
        expect(breaks).toEqual([])
      })

      test('would not have, if Driver had one more required member', () => {
        expect(summarize(spoiled)).toContain('Driver refuses what users have made')
      })
    })
  })
}

describe('the check of the API', () => {
  const UNFIT = 'no longer fits its released type'
  const SECRETIVE = 'export class A { #a = 1; private b = 1; c = 1 }'
  const BRANDED = 'declare const brand: unique symbol; export interface A { [brand]: 1 }'
  const cases = [
    ['a value that is gone', 'export const a = 1, b = 1', 'export const a = 1', ['b is gone']],
    ['a type that is gone', 'export type A = 1; export type B = 1', 'export type A = 1', ['B is gone']],
    ['a class that is now only a type', 'export class A {}', 'class A {}; export type { A }', [`A ${UNFIT}`]],
    ['a new required parameter', 'export function f() {}', 'export function f(a: 1) {}', [`f ${UNFIT}`]],
    ['a narrower parameter', 'export function f(a: 1 | 2) {}', 'export function f(a: 1) {}', [`f ${UNFIT}`]],
    ['a wider result', 'export declare function f(): 1', 'export declare function f(): 1 | 2', [`f ${UNFIT}`]],
    ['a member of another type', 'export interface A { a: 1 }', 'export interface A { a: 2 }', [`A ${UNFIT}`]],
    [
      'an optional member that is gone',
      'export interface A { a: 1; b?: 1 }',
      'export interface A { a: 1 }',
      ['A has lost a member'],
    ],
    [
      'a new required member of what users implement',
      'export interface Exchange<R> { a: R }',
      'export interface Exchange<R> { a: R; b: 1 }',
      ['Exchange refuses what users have made'],
    ],
    ['a change beside private members', SECRETIVE, SECRETIVE.replace('c = 1', 'c = ""'), [`A ${UNFIT}`, `A ${UNFIT}`]],
    [
      'a new export and a new optional parameter',
      'export function f() {}',
      'export function f(a?: 1) {}; export const b = 1',
      [],
    ],
    [
      'a new optional member of what users implement',
      'export interface Driver { a: 1 }',
      'export interface Driver { a: 1; b?: 1 }',
      [],
    ],
    ['a new member of what users are given', 'export interface A { a: 1 }', 'export interface A { a: 1; b: 1 }', []],
    ['a class with private members', SECRETIVE, SECRETIVE, []],
    ['a key that is a unique symbol', BRANDED, BRANDED, []],
  ].map(([change, before, after, expected], index) => ({
    title: `${expected.length > 0 ? 'reports' : 'allows'} ${change}`,
    pair: { released: here(`released-${index}.ts`), current: here(`current-${index}.ts`) },
    before,
    after,
    expected,
    index,
  }))

  let found
  beforeAll(() => {
    const files = cases.flatMap(({ pair, before, after }) => [
      [pair.released, before],
      [pair.current, after],
    ])
    found = apiBreaks(
      cases.map(({ pair }) => pair),
      Object.fromEntries(files),
    )
  }, timeout)

  for (const { title, expected, index } of cases) {
    test(title, () => expect(summarize(found[index])).toEqual(expected))
  }
})
