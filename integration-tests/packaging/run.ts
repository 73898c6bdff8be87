import { execFile } from 'node:child_process'

/** What the script that started the tests tells its children, and a user's shell would not. */
const INHERITED = /^(NODE_PATH|GIT_.*|npm_config_(call|package|local_prefix|user_agent))$/

/** Runs a command as a user would, and resolves to its output. A failure's message holds all that it printed. */
export function run(command: string, args: string[], cwd: string, env: NodeJS.ProcessEnv = {}): Promise<string> {
  const own = Object.entries(process.env).filter(([name]) => !INHERITED.test(name))
  return new Promise((resolve, reject) => {
    execFile(command, args, { cwd, env: { ...Object.fromEntries(own), ...env } }, (error, stdout) =>
      error ? reject(new Error(`${error.message}\n${stdout}`)) : resolve(stdout),
    )
  })
}
