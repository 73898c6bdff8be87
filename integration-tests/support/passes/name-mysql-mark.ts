import { relative } from 'node:path'
import { expect } from 'vitest'
import { RunRecord } from './record.js'

const folder = process.env.TXSCOPE_TEST_RECORD
const { testPath } = expect.getState()
if (folder && testPath) process.env.TXSCOPE_MYSQL_MARK = new RunRecord(folder).mysqlMark(relative('.', testPath))
