// Builds the packages for `npm install git+…`, where the root's own dependencies are all that is installed.
//
// The host libraries are missing there, so it checks no types. The packaging tests show that it still writes the same
// files as `npm run build`.
import { statSync } from 'node:fs'
import { basename, join } from 'node:path'
import { core, packages, root } from './packages.js'

// pnpm runs this whenever it installs the workspace, which needs no build.
const isWorkspaceInstall =
  basename(process.env.npm_execpath ?? '').startsWith('pnpm') && process.env.npm_lifecycle_event === 'prepare'
if (isWorkspaceInstall) process.exit()

const { default: ts } = await import('typescript')

const paths = Object.fromEntries(core.entries.map(({ specifier, files }) => [specifier, [join(root, files.types)]]))
const projects = packages.map(({ folder }) =>
  ts.getParsedCommandLineOfConfigFile(
    join(root, 'packages', folder, 'tsconfig.json'),
    { noCheck: true, ...(folder !== core.folder && { paths }) },
    { ...ts.sys, onUnRecoverableConfigFileDiagnostic: (diagnostic) => fail([diagnostic]) },
  ),
)

// npm runs this twice in one install.
if (!projects.every(isBuilt)) {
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
