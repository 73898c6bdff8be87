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

/** What `attw --profile esm-only` says of an installed package. */
export async function attwProblems(application: Application, name: string): Promise<unknown[]> {
  const files = application.read(`node_modules/${name}`)
  const placed = Object.entries(files).map(([path, text]) => [`/node_modules/${name}/${path}`, text])
  const result = await checkPackage(
    new Package(Object.fromEntries(placed), name, JSON.parse(files['package.json']!).version),
  )
  if (!result.types) return [`${name} has no types`]
  return result.problems.filter(
    (problem) => !('resolutionKind' in problem && ['node10', 'node16-cjs'].includes(problem.resolutionKind)),
  )
}
