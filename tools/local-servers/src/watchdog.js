// Clears a sandbox away once standard input ends, which the system sees to however the parent dies.
// Each line of input is `<pid> <signal>` for a process group to end, or `<pid>` for one that has ended.
// Plain JavaScript, so that it starts without a loader.
import { readFileSync, rmSync } from 'node:fs'
import { createInterface } from 'node:readline'
import { setTimeout } from 'node:timers/promises'

const PATIENCE_MS = 10_000
const folder = process.argv[2]
const running = new Map()

for await (const line of createInterface({ input: process.stdin })) {
  const [pid, signal] = line.split(' ')
  if (signal) running.set(Number(pid), signal)
  else running.delete(Number(pid))
}

await Promise.all([...running].map(([pid, signal]) => end(pid, signal)))
rmSync(folder, { recursive: true, force: true, maxRetries: 10 })

async function end(pid, signal) {
  send(-pid, signal)
  const deadline = Date.now() + PATIENCE_MS
  while (isAlive(pid) && Date.now() < deadline) await setTimeout(10)
  send(-pid, 'SIGKILL')
}

function send(pid, signal) {
  try {
    return process.kill(pid, signal)
  } catch {
    return false
  }
}

function isAlive(pid) {
  try {
    // An orphan stays a zombie for good in a container whose first process reaps nothing.
    return !readFileSync(`/proc/${pid}/stat`, 'utf8').includes(') Z ')
  } catch {
    return send(pid, 0)
  }
}
