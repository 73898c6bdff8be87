export { rowLock, type DocumentKey } from './locks/row-lock.js'
export { mongoDriver, type MongoClientLike, type MongoDriverOptions } from './mongo-driver.js'
export { scopedMongoose, type MongooseConnectionLike } from './mongoose/scoped-mongoose.js'
export { scopedBucket, type GridFSBucketLike } from './pool/scoped-bucket.js'
