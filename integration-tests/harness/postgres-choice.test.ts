import { chmodSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { startPostgres } from '@txscope/local-servers'
import { installedFolders, majorVersion } from '@txscope/local-servers/installed-postgres'
import { afterEach, beforeEach, expect, onTestFinished, test, vi } from 'vitest'

const newestInstalled = Math.max(0, ...installedFolders().map((folder) => majorVersion(folder) ?? 0))
const printed: string[] = []

beforeEach(() => {
  vi.stubEnv('TXSCOPE_POSTGRES_BIN', '')
  printed.length = 0
  vi.spyOn(process.stderr, 'write').mockImplementation((text) => printed.push(String(text)) > 0)
})
afterEach(() => {
  vi.unstubAllEnvs()
  vi.restoreAllMocks()
})

/** A folder with a PostgreSQL that tells its version and cannot make a cluster. */
function brokenBuild(version: string): string {
  const folder = realpathSync(mkdtempSync('/tmp/txscope-broken-build-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  const programs = { postgres: `echo 'postgres (PostgreSQL) ${version}'`, initdb: `echo 'error: no ICU'; exit 1` }
  for (const [name, script] of Object.entries(programs)) {
    writeFileSync(join(folder, name), `#!/bin/sh\n${script}\n`)
    chmodSync(join(folder, name), 0o755)
  }
  chmodSync(folder, 0o755)
  return folder
}

async function start() {
  const server = await startPostgres()
  onTestFinished(() => server.close())
  const [{ server_version }] = await server.query('show server_version')
  return { name: server.build.name, major: parseInt(server_version) }
}

test('the newest installed PostgreSQL is preferred', async ({ skip }) => {
  skip(newestInstalled < 15, 'No PostgreSQL 15 or later is installed. Install it with: apt-get install postgresql')
  expect(await start()).toEqual({ name: expect.stringContaining('the PostgreSQL in /'), major: newestInstalled })
  expect(printed).toEqual([])
})

test('one that cannot start is passed over, with a line that says why', async () => {
  const folder = brokenBuild('99.1')
  vi.stubEnv('PATH', [process.env.PATH, folder].join(delimiter))
  expect((await start()).major).toBe(newestInstalled < 15 ? 18 : newestInstalled)
  expect(printed).toContain(`Not using the PostgreSQL in ${folder}: error: no ICU\n`)
})

test('the embedded one is the last that is asked for an extension', async ({ skip }) => {
  skip(newestInstalled < 15, 'No PostgreSQL 15 or later is installed. Install it with: apt-get install postgresql')
  await expect(startPostgres({ extensions: ['absent'] })).rejects.toThrow('The extension absent is not installed.')
  expect(printed[0]).toMatch(/^Not using the PostgreSQL in .*: The extension absent is not installed/)
})

test('the embedded one can be asked for', async () => {
  vi.stubEnv('TXSCOPE_POSTGRES_BIN', 'embedded')
  expect(await start()).toEqual({ name: 'the embedded PostgreSQL', major: 18 })
})

test('one that is named is never replaced by another', async () => {
  vi.stubEnv('TXSCOPE_POSTGRES_BIN', brokenBuild('14.9'))
  await expect(startPostgres()).rejects.toThrow('it is version 14, and 15 or later is needed')
  vi.stubEnv('TXSCOPE_POSTGRES_BIN', brokenBuild('99.1'))
  await expect(startPostgres()).rejects.toThrow('no ICU')
})
