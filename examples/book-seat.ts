// Five people want one seat. A free seat has no row to lock, so they lock its name.
import { pgDriver } from '@txscope/pg'
import { advisoryLock, createTransactionManager } from 'txscope'
import { openDatabase } from './support/open-database.js'

await using database = await openDatabase('create table bookings (seat text not null, guest text not null)')

const txm = createTransactionManager({ driver: pgDriver(database.pool) })

function book(seat: string, guest: string): Promise<boolean> {
  // Under read committed, the check sees what the lock's last holder committed.
  return txm.run({ isolation: 'read committed', locks: [advisoryLock(`seat:${seat}`)] }, async (tx) => {
    const { rowCount } = await tx.query('select from bookings where seat = $1', [seat])
    if (rowCount > 0) return false
    await tx.query('insert into bookings values ($1, $2)', [seat, guest])
    return true
  })
}

const booked = await Promise.all(['Ada', 'Ben', 'Cy', 'Di', 'Eve'].map((guest) => book('12A', guest)))
console.log(`${booked.filter(Boolean).length} of ${booked.length} guests got the seat`)

const { rowCount } = await database.pool.query('select from bookings')
console.log(`${rowCount} booking`)
