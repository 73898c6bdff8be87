import { pgDriver } from '@txscope/pg'
import pg from 'pg'
import * as txscope from 'txscope'
import bank from './bank.cjs'

console.log(JSON.stringify(await bank.runBank({ txscope, pgDriver, pg })))
