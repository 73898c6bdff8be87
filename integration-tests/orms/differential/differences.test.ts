import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { differences } from './differences.js'

test('the manual lists the differences that the tests allow, and no other', () => {
  const page = readFileSync(new URL('../../../docs/orms.md', import.meta.url), 'utf8')
  const section = page.split(/^## /m).find((text) => text.startsWith('How a scope differs'))
  expect([...section.matchAll(/^- \*\*(.+?)\*\*/gm)].map(([, name]) => name)).toEqual(Object.values(differences))
})
