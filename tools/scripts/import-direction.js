import { isBuiltin } from 'node:module'
import { dirname, join, resolve, sep } from 'node:path'
import { core, packages, root } from './packages.js'

/** Not read from the core's manifest, so that declaring a database client there does not get it past the rule. */
const CORE_LIBRARIES = ['zod']

const sourceOf = ({ folder }) => join(root, 'packages', folder, 'src') + sep

/** An ESLint rule for the packages' source. Unlike `no-restricted-imports`, it sees `import()` and follows `../`. */
export const importDirection = {
  meta: {
    type: 'problem',
    schema: [],
    messages: {
      outside: '"{{specifier}}" is outside this package. Import one of the core\'s public entries.',
      core: `The core imports no database client, ORM, framework or adapter: only ${CORE_LIBRARIES.join(' and ')}.`,
      sibling: '"{{specifier}}" is not a public entry of the core. A package imports those, and no sibling.',
      undeclared: '"{{specifier}}" is neither a dependency nor a peer of this package, so users would not have it.',
    },
  },
  create(context) {
    const owner = packages.find((candidate) => context.filename.startsWith(sourceOf(candidate)))
    if (!owner) return {}
    const check = (node) => {
      const specifier = node.value
      const messageId = typeof specifier === 'string' && faultOf(specifier, owner, context.filename)
      if (messageId) context.report({ node, messageId, data: { specifier } })
    }
    return {
      'ImportDeclaration, ImportExpression, TSImportType, ExportAllDeclaration, ExportNamedDeclaration[source]': (
        node,
      ) => check(node.source),
    }
  },
}

function faultOf(specifier, owner, importer) {
  if (/^[./]/.test(specifier)) {
    return resolve(dirname(importer), specifier).startsWith(sourceOf(owner)) ? undefined : 'outside'
  }
  const [name] = /^(@[^/]*\/)?[^/]*/.exec(specifier)
  if (owner === core) {
    return CORE_LIBRARIES.includes(name) || (isBuiltin(specifier) && name !== 'node:sqlite') ? undefined : 'core'
  }
  if (/^@?txscope(\/|$)/.test(name) && !core.entries.some((entry) => entry.specifier === specifier)) return 'sibling'
  const { dependencies, peerDependencies } = owner.manifest
  return name.startsWith('node:') || name in { ...dependencies, ...peerDependencies } ? undefined : 'undeclared'
}
