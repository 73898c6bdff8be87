/** A model of Mongoose 8 or 9. */
export interface MongooseModelLike {
  /** The name that was given to `model()`. */
  readonly modelName: string
  /** Gives the type of the model's documents. */
  hydrate(stored: never): unknown
  /** Gives the type of the model's fields. */
  castObject(fields: never): unknown
}

/** The model's hydrated document. */
export type DocumentOf<M extends MongooseModelLike> = ReturnType<M['hydrate']>

/** The fields of the model's schema, with the `_id` and `__v` that Mongoose adds. */
export type FieldsOf<M extends MongooseModelLike> = ReturnType<M['castObject']> &
  Pick<DocumentOf<M>, Extract<keyof DocumentOf<M>, '_id' | '__v'>>

/** The name of one of the model's top-level fields. */
export type FieldOf<M extends MongooseModelLike> = keyof FieldsOf<M> & string

/** What Mongoose casts to a `T`: a string for an ObjectId, and plain data for an array, a map or a subdocument. */
export type Input<T> = T extends { toHexString(): string }
  ? T | string
  : T extends Date | Uint8Array | { readonly _bsontype: string }
    ? T
    : T extends readonly (infer Element)[]
      ? readonly Input<Element>[]
      : T extends ReadonlyMap<string, infer Value>
        ? ReadonlyMap<string, Input<Value>> | Readonly<Record<string, Input<Value>>>
        : T extends object
          ? T | { readonly [Key in keyof T]?: Input<T[Key]> }
          : T

/** Fields, and the values that they must equal. `undefined` is refused. */
export type WhereOf<M extends MongooseModelLike> = { readonly [F in FieldOf<M>]?: Input<FieldsOf<M>[F]> }

/** Fields, and their new values. One that is `undefined` is left as it is. */
export type ChangesOf<M extends MongooseModelLike> = { readonly [F in FieldOf<M>]?: Input<FieldsOf<M>[F]> | undefined }
