import { readFileSync } from 'node:fs'
import * as txscope from 'txscope'
import { expect, test } from 'vitest'
import { optionNames } from '../../packages/core/src/options/check-options.js'
import { useLedger } from './ledger.js'

const { manager } = await useLedger()
const page = readFileSync(new URL('../../docs/reference.md', import.meta.url), 'utf8')

/** The names that start the rows of a section's tables. */
function namesUnder(heading: string) {
  const section = page.split(/^## /m).find((text) => text.startsWith(heading))
  return [...section.matchAll(/^\| \[?`(\w+)[`(]/gm)].map(([, name]) => name).sort()
}

test('the reference has every scope option', () => {
  expect(namesUnder('Scope options')).toEqual(optionNames.toSorted())
})

test('the reference has every error, with its code', () => {
  const names = Object.keys(txscope).filter((name) => name.endsWith('Error') && name !== 'TransactionError')
  expect(namesUnder('Errors')).toEqual(names.sort())
  for (const name of names)
    expect(page).toMatch(new RegExp(`\`${name}\`\\S* +\\| \`${new txscope[name]('x', []).code}\``))
})

test('the reference has every member of the manager and the handle', async () => {
  const { txm } = manager()
  expect(namesUnder('Manager')).toEqual(expect.arrayContaining(Object.keys(txm)))
  const members = await txm.run((tx) => [...Object.keys(tx), ...Object.getOwnPropertyNames(Object.getPrototypeOf(tx))])
  expect(namesUnder('The handle')).toEqual(members.filter((name) => name !== 'constructor').sort())
})
