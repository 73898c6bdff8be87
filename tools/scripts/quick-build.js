import { statSync } from 'node:fs'
import { join } from 'node:path'
import ts from 'typescript'
import { buildCommonjs } from './commonjs.js'
import { core, packages, root } from './packages.js'

/**
 * Builds all packages in this process, unless they are built. It checks no types, so it needs no host library. The
 * packaging tests show that its code and public types are those of `npm run build`.
 */
export function quickBuild() {
  const paths = Object.fromEntries(core.entries.map(({ specifier, files }) => [specifier, [join(root, files.types)]]))
  const projects = packages.map(({ folder }) =>
    ts.getParsedCommandLineOfConfigFile(
      join(root, 'packages', folder, 'tsconfig.json'),
      { noCheck: true, ...(folder !== core.folder && { paths }) },
      { ...ts.sys, onUnRecoverableConfigFileDiagnostic: (diagnostic) => fail([diagnostic]) },
    ),
  )

  if (!projects.every(isBuilt)) compile(projects)
  for (const owner of packages) buildCommonjs(owner)
}

function compile(projects) {
  const host = cachingHost(projects[0].options)
  for (const { fileNames, options } of projects) {
    const program = ts.createProgram(fileNames, options, host)
    const problems = [...program.getSyntacticDiagnostics(), ...program.emit().diagnostics]
    if (problems.length > 0) fail(problems)
  }
}

function isBuilt(project) {
  const changedAt = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? -Infinity
  return project.fileNames.every((source) =>
    ts.getOutputFileNames(project, source, false).every((output) => changedAt(output) > changedAt(source)),
  )
}

/** Parses the standard library, Node's types and the core's once for all packages. */
function cachingHost(options) {
  const host = ts.createCompilerHost(options)
  const files = new Map()
  return {
    ...host,
    getSourceFile(path, ...rest) {
      if (!files.has(path)) files.set(path, host.getSourceFile(path, ...rest))
      return files.get(path)
    },
  }
}

function fail(diagnostics) {
  console.error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost({})))
  process.exit(1)
}
