export { bindTransactionManager } from './find-manager.js'
export { getTransactionManagerToken, InjectTransactionManager } from './token.js'
export { Transactional, type TransactionalOptions } from './transactional.js'
export { TxscopeModule, type TxscopeModuleAsyncOptions, type TxscopeModuleOptions } from './txscope-module.js'
