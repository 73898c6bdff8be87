import { copyFileSync, existsSync, mkdirSync, readFileSync, realpathSync, symlinkSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { ROOT } from '../page.js'

const GIT_URL = 'git+file:///path/to/txscope'

/** The tests need no build, so the compiler reads txscope's source, which uses newer built-ins than its types do. */
const EXTRA_FLAGS: Record<string, string> = { tsc: '--customConditions txscope-source --lib esnext' }

/**
 * Stands in for `npm install`, without the registry: it links the workspace's copy of each package that is named.
 * Throws if the workspace has none, or has another version than the one asked for.
 */
export function linkPackages(folder: string, specs: string[]): void {
  for (const spec of specs) {
    if (spec === GIT_URL) linkTxscope(folder)
    else linkPackage(folder, spec)
  }
}

function linkTxscope(folder: string): void {
  const installed = join(folder, 'node_modules/txscope')
  mkdirSync(installed, { recursive: true })
  copyFileSync(join(ROOT, 'package.json'), join(installed, 'package.json'))
  symlinkSync(join(ROOT, 'packages'), join(installed, 'packages'))
  // txscope depends on it, so npm puts it where the project finds it too.
  linkPackage(folder, '@types/pg')
}

function linkPackage(folder: string, spec: string): void {
  const [name, wanted] = spec.split(/(?<!^)@/) as [string, string?]
  const copy = ['integration-tests', '.'].map((owner) => join(ROOT, owner, 'node_modules', name)).find(existsSync)
  if (!copy) throw new Error(`The page installs ${name}, which the workspace does not have.`)

  const manifest = readFileSync(join(copy, 'package.json'), 'utf8')
  const { version, bin = {} } = JSON.parse(manifest) as { version: string; bin?: string | Record<string, string> }
  if (wanted && !`${version}.`.startsWith(`${wanted}.`)) {
    throw new Error(`The page installs ${spec}, but the workspace has ${version}.`)
  }

  const link = join(folder, 'node_modules', name)
  mkdirSync(dirname(link), { recursive: true })
  symlinkSync(realpathSync(copy), link)

  mkdirSync(join(folder, 'node_modules/.bin'), { recursive: true })
  for (const [command, path] of Object.entries(typeof bin === 'string' ? { [name]: bin } : bin)) {
    const script = `#!/bin/sh\nexec node "${join(link, path)}" "$@" ${EXTRA_FLAGS[command] ?? ''}\n`
    writeFileSync(join(folder, 'node_modules/.bin', command), script, { mode: 0o755 })
  }
}
