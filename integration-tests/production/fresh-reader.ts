// A second process, which reads an account in a 'fresh' scope whenever it is asked to.
import { connect } from './connect.js'

const [primary, replica, port] = process.argv.slice(2)
const { txm, value, close } = connect(primary, [replica])

process.on('message', async () => {
  const answer = await txm.run({ readOnly: true, replica: 'fresh' }, async () => ({
    balance: await value('select balance from app.accounts where id = 1'),
    port: await value(port),
  }))
  process.send(answer)
})
process.on('disconnect', close)
process.send('ready')
