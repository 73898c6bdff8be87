import * as roles from './roles.js'

process.on('disconnect', () => process.exit())
process.on('message', async ({ call, role, args }) => {
  try {
    await roles[role](...args)
    process.send({ call })
  } catch (error) {
    process.send({ call, error: error.stack })
  }
})
