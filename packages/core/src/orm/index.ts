export { offerSequelizeBackend, sequelizeBackendOf, type SequelizeBackend } from './sequelize/backend.js'
export { rawControlError, sequelizeRefusal } from './sequelize/refusals.js'
export { setUpSequelize } from './sequelize/set-up-sequelize.js'
export { managerOfSequelize } from './sequelize/managers.js'
