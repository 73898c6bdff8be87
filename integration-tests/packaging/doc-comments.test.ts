import { describe, expect, test } from 'vitest'
import { packages } from '../../tools/scripts/packages.js'
import { DocProgram } from './doc-program.js'
import { undocumented } from './undocumented.js'

const program = new DocProgram()
const folders = packages.filter(({ entries }) => entries.length > 0).map(({ folder }) => folder)

describe.for(folders)('%s', (folder) => {
  test('every public name, member and overload has a doc comment', () => {
    const declarations = program.publicDeclarations(folder)
    expect(declarations).not.toEqual([])
    expect(declarations.flatMap(undocumented)).toEqual([])
  })

  test('the examples in doc comments compile', () => {
    expect(program.exampleErrors(folder)).toEqual([])
  })
})
