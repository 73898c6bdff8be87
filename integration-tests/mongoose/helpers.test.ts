import { randomUUID } from 'node:crypto'
import { mongodb, useMongodb } from '#support/mongodb'
import { deleteVersioned, modifyVersioned, rowLock, updateVersioned } from '@txscope/mongodb/mongoose'
import { InvalidOptionsError, RowNotFoundError, VersionConflictError } from 'txscope'
import { beforeEach, describe, expect, expectTypeOf, test } from 'vitest'
import { FIRST, openRig, versions, type OpenRig } from './rig.js'

const database = await useMongodb()
const stored = () => database.documents('accounts')

describe.skipIf(mongodb.missing).for(versions)(mongodb.title('the typed helpers on Mongoose %s'), ([name, library]) => {
  let rig: OpenRig

  beforeEach(async () => {
    rig = await openRig(database, library)
    await database.fill('accounts', FIRST)
  })

  /** On a database that is not the driver's. */
  async function defineUsers() {
    const login = new library.Schema({ name: String, hash: { type: String, select: false } })
    const fields = {
      email: { type: String, lowercase: true, get: (email: string) => `<${email}>` },
      secret: { type: String, select: false },
      login,
      token: library.Schema.Types.UUID,
      bytes: Buffer,
      boss: library.Schema.Types.ObjectId,
      limits: { type: Map, of: Number },
    }
    const toObject = { getters: true, flattenObjectIds: true }
    const schema = new library.Schema(fields, { timestamps: true, toObject })
    const User = rig.connection.useDb(`${database.name}_${name}`).model('User', schema)
    await User.init()
    await User.deleteMany()
    return User
  }

  test('rowLock gives documents that can be saved, and makes scopes take turns', async () => {
    const { txm, Account } = rig
    let attempts = 0
    const move = (from: number, to: number) =>
      txm.run({ locks: [rowLock(Account, [from, to], { required: true })] }, async (tx) => {
        attempts++
        expectTypeOf(tx.locked[0][0].balance).toEqualTypeOf<number>()
        const [[source, target]] = tx.locked
        source.balance -= 1
        target.balance += 1
        await Promise.all([source.save(), target.save()])
      })
    await Promise.all([move(1, 2), move(2, 1), move(1, 3), move(1, 2)])
    expect([attempts, ...(await stored()).map(({ balance }) => balance as number)]).toEqual([4, 8, 11, 11])
  })

  test('rowLock casts keys, and gives what find() would', async () => {
    const User = await defineUsers()
    const [a, b] = await User.create(
      ['a', 'b'].map((email) => ({
        ...{ email, secret: 's', login: { name: 'n', hash: 'h' } },
        ...{ token: randomUUID(), bytes: Buffer.from(email) },
      })),
    )
    if (!a || !b) throw new Error('No users')
    const found = (await User.find().sort('-email')).map((user) => user.toObject())
    expect(JSON.stringify(found)).not.toMatch(/secret|hash/)
    const locks = [
      rowLock(User, [b._id.toString(), a._id]),
      rowLock(User, ['B', 'missing', 'A'], { key: 'email' }),
      rowLock(User, [String(b.token), String(a.token)], { key: 'token' }),
      rowLock(User, [Buffer.from('b'), Buffer.from('a')], { key: 'bytes', required: true }),
      rowLock(User, [['B', b._id] as const, ['A', a._id] as const], { key: ['email', '_id'] }),
    ]
    for (const lock of locks) {
      const [users] = await rig.txm.run((tx) => tx.lock(lock))
      expect(users.map((user) => user.toObject())).toEqual(found)
    }
  })

  test("a discriminator's helpers see only its own documents", async () => {
    const { txm, Account, Savings } = rig
    const [all, own] = await txm.run((tx) => tx.lock(rowLock(Account, [1, 3]), rowLock(Savings, [1, 3])))
    expect([all.map((account) => account instanceof Savings), own.length]).toEqual([[false, true], 1])
    await expect(txm.run((tx) => tx.lock(rowLock(Savings, [1], { required: true })))).rejects.toThrow(RowNotFoundError)
    await expect(deleteVersioned(Savings, { where: { _id: 1 }, version: 0 })).rejects.toThrow(RowNotFoundError)
    expect(await updateVersioned(Savings, { where: { _id: 3 }, version: 0, set: { rate: 5 } })).toMatchObject({
      rate: 5,
    })
  })

  test('the versioned calls cast, validate, and share __v with optimisticConcurrency', async () => {
    const { Account } = rig
    const stale = await Account.findById(1).orFail()
    const set = { name: 'ANNA', lines: [{ item: 'jam' }], friend: undefined }
    const saved = await updateVersioned(Account, { where: { name: 'ANN' }, version: 0, set })
    expect([saved instanceof Account, saved.isModified(), saved.__v]).toEqual([true, false, 1])
    await expect(stale.set('balance', 1).save()).rejects.toThrow(library.Error.VersionError)
    const where = { _id: 1 }
    await expect(updateVersioned(Account, { where, version: 0, set })).rejects.toThrow(VersionConflictError)
    const invalid = updateVersioned(Account, { where, version: 1, set: { balance: -1 } })
    await expect(invalid).rejects.toThrow(library.Error.ValidationError)

    const deposit = () => modifyVersioned(Account, { where }, ({ balance }) => ({ balance: balance + 1 }))
    await Promise.all([deposit(), deposit(), deposit()])
    await modifyVersioned(Account, { where }, (account) => account.set('address.zip', '2'))
    const changed = { name: 'anna', lines: [{ item: 'jam', count: 1 }], address: { city: 'Oslo', zip: '2' } }
    expect((await stored())[0]).toEqual({ ...FIRST[0], ...changed, balance: 13, __v: 5 })
    expect(await deleteVersioned(Account, { where, version: 5 })).toBeInstanceOf(Account)
    expect(await stored()).toEqual(FIRST.slice(1))
  })

  test('a versioned call stores values as save() does, and keeps fields that are not selected', async () => {
    const User = await defineUsers()
    const { _id } = await User.create({ login: { name: 'n', hash: 'h' } })
    await User.collection.updateOne({ _id }, { $set: { updatedAt: new Date(0) } })
    const token = randomUUID()
    const set = { email: 'A', boss: _id.toString(), token, bytes: Buffer.from('a'), limits: { day: 1 } }
    await updateVersioned(User, { where: { _id: _id.toString() }, version: 0, set })
    const saved = await modifyVersioned(User, { where: { token } }, (user) => user.set('login.name', 'm'))
    expect(saved.login?.hash).toBeUndefined()
    const raw = await User.collection.findOne({ _id })
    const twin = await User.collection.findOne({ _id: (await User.create(set))._id })
    for (const field of Object.keys(set)) expect(raw?.[field]).toEqual(twin?.[field])
    expect(raw).toMatchObject({ login: { name: 'm', hash: 'h' }, __v: 2 })
    expect(raw?.updatedAt).not.toEqual(new Date(0))
  })

  test('bad input is named, and an operator stays data', async () => {
    const { Account, mongoose } = rig
    const update = (where: object, set: object) => updateVersioned(Account, { where, version: 0, set })
    await expect(update({ name: { $gt: '' } }, { balance: 0 })).rejects.toThrow(library.Error.CastError)
    await expect(update({ nmae: 'ann' }, {})).rejects.toThrow('no field "nmae"')
    await expect(update({ _id: 1 }, { blance: 0 })).rejects.toThrow('no field "blance"')
    await expect(update({ _id: 9 }, {})).rejects.toThrow(RowNotFoundError)
    for (const set of [{ $inc: { balance: 1 } }, { 'address.zip': '2' }, { __v: 7 }]) {
      await expect(update({ _id: 1 }, set)).rejects.toThrow(InvalidOptionsError)
    }
    for (const where of [{}, { _id: undefined }]) await expect(update(where, {})).rejects.toThrow(InvalidOptionsError)
    const removal = modifyVersioned(Account, { where: { _id: 1 } }, (account) => account.set('friend', undefined))
    await expect(removal).rejects.toThrow('cannot remove the field "friend"')
    // @ts-expect-error The key is a number.
    expect(() => rowLock(Account, [{ $gt: 0 }])).toThrow(library.Error.CastError)
    // @ts-expect-error The model has no such field.
    expect(() => rowLock(Account, ['a'], { key: 'nmae' })).toThrow('no field "nmae"')
    // @ts-expect-error The balance is a number.
    const wrong = updateVersioned(Account, { where: { _id: 1 }, version: 0, set: { balance: 'much' } })
    await expect(wrong).rejects.toThrow(library.Error.ValidationError)
    expect(() => rowLock(mongoose.model('Loose', new library.Schema({})), [])).toThrow(/scopedMongoose/)
    expect(await stored()).toEqual(FIRST)
  })
})
