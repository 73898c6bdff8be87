import type { INestApplication } from '@nestjs/common'
import { Test } from '@nestjs/testing'
import { Pool } from 'pg'
import request from 'supertest'
import { AppModule } from '../src/app.module'

describe('The bank (e2e)', () => {
  // Not the application's pool, so it sees only what has been committed.
  const observer = new Pool({ connectionString: process.env.DATABASE_URL })
  let app: INestApplication

  const column = async (text: string) => (await observer.query({ text, rowMode: 'array' })).rows.flat()
  const balances = () => column('select balance from nest_accounts order by name')
  const ledger = () => column('select change from nest_ledger order by id')
  const get = (path: string, role = 'teller') =>
    request(app.getHttpServer()).get(`/accounts/${path}`).set('x-role', role)
  const post = (path: string, role = 'teller') =>
    request(app.getHttpServer()).post(`/accounts/${path}`).set('x-role', role)

  beforeEach(async () => {
    const module = await Test.createTestingModule({ imports: [AppModule] }).compile()
    app = module.createNestApplication()
    await app.listen(0, '127.0.0.1')
    await observer.query('update nest_accounts set balance = 100; delete from nest_ledger')
  })

  afterEach(() => app.close())
  afterAll(() => observer.end())

  it('commits the writes of two injected services together, and keeps the parameters and status of the route', async () => {
    await post('alice/pay/bob?amount=30').expect(204)
    expect(await balances()).toEqual([70, 130])
    expect(await ledger()).toEqual([-30, 30])
    await get('alice').expect(200, { balance: 70, changes: [-30] })
  })

  it("undoes one service's writes when the other throws, and answers 404 for a missing row", async () => {
    await post('alice/pay/bob?amount=101').expect(409)
    await post('alice/pay/nobody?amount=1').expect(404)
    expect(await balances()).toEqual([100, 100])
    expect(await ledger()).toEqual([])
  })

  it('keeps guards and pipes, whether the decorator stands above or below them', async () => {
    await post('alice/pay/bob?amount=30', 'guest').expect(403)
    await get('alice', 'guest').expect(403)
    await post('alice/pay/bob?amount=lots').expect(400)
    expect(await ledger()).toEqual([])
  })

  it('loses no update among concurrent requests', async () => {
    const paths = Array.from({ length: 20 }, (_, n) => (n % 2 ? 'alice/pay/bob?amount=3' : 'bob/pay/alice?amount=1'))
    await Promise.all(paths.map((path) => post(path).expect(204)))
    expect(await balances()).toEqual([80, 120])
  })
})
