import { Check, Column, Entity, PrimaryColumn, PrimaryGeneratedColumn } from 'typeorm'

@Entity('nest_accounts')
@Check('balance >= 0')
export class Account {
  @PrimaryColumn()
  name: string

  @Column()
  balance: number
}

@Entity('nest_ledger')
export class LedgerEntry {
  @PrimaryGeneratedColumn()
  id: number

  @Column()
  account: string

  @Column()
  change: number
}
