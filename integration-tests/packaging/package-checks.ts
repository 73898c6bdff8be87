import { join } from 'node:path'
import { checkPackage, Package } from '@arethetypeswrong/core'
import { publint } from 'publint'
import { formatMessage } from 'publint/utils'
import type { Application } from './application.js'

/** What publint says of an installed package, short of suggestions. */
export async function publintProblems({ folder }: Application, name: string): Promise<unknown[]> {
  const { messages, pkg } = await publint({ pkgDir: join(folder, 'node_modules', name), pack: false, level: 'warning' })
  return messages.map((message) => formatMessage(message, pkg))
}

/** What attw says of an installed package. */
export async function attwProblems(application: Application, name: string): Promise<unknown[]> {
  const files = application.read(`node_modules/${name}`)
  const placed = Object.entries(files).map(([path, text]) => [`/node_modules/${name}/${path}`, text])
  const { version, exports } = JSON.parse(files['package.json']!)
  // attw compiles the core again for each entry of the Git install. Its entries are derived like the packages' own, so
  // two stand for all: the main one, and the one with a default export.
  const entrypoints = './fastify' in exports ? ['.', './fastify'] : undefined
  const result = await checkPackage(new Package(Object.fromEntries(placed), name, version), { entrypoints })
  if (!result.types) return [`${name} has no types`]
  return result.problems
}
