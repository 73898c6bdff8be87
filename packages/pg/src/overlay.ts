import type { Result, Send, Settings } from 'txscope/driver'
import { settingStatements as local } from './sql/dialect.js'
import { settingSql } from './sql/setting.js'

/** See `Driver.overlay`. SET LOCAL survives the release of a savepoint, so the earlier values are read and set again. */
export async function overlay(settings: Settings, send: Send): Promise<(send: Send) => Promise<void>> {
  const names = Object.keys(settings).map((name) => name.toLowerCase())
  const writes = Object.entries(settings).map(([name, value]) => ({ sql: settingSql(name, value) }))
  const results = await Promise.all([...names.map((name) => local.read(name)), ...writes].map(send))
  // Restore in reverse order: a role that was set later may lack the right to put an earlier setting back.
  const restores = names.map((name, index) => local.write(name, local.valueIn(results[index] as Result))).reverse()
  return async (sendLater) => {
    await Promise.all(restores.map(sendLater))
  }
}
